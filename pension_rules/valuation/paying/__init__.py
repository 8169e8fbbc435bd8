"""Payments over the years, and what changes them after they start."""
