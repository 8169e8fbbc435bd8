"""The rules evaluated on arrays of many members."""
