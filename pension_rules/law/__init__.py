"""The law as a fold of acts over the plans' base provisions."""
