"""Later days: working on before leaving, and the pension after it has started."""
