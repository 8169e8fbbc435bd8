"""What a plan owes: the law's own rule objects, evaluated on arrays for a whole census."""
