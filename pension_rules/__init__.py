"""A rules engine for New Jersey's public pensions."""
