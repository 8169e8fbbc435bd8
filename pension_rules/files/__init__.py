"""Reading and writing files. The core sees only the frozen objects made here."""
