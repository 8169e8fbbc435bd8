"""The rules evaluated exactly, for one member on one day."""
