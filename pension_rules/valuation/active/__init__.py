"""Working members: their careers, their ways of leaving, and what each is worth."""
