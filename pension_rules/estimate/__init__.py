"""What one member gets, in exact arithmetic, with the steps that explain it."""
