"""Collects policy fixtures under pytest."""
