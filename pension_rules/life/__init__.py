"""Life tables and annuities, for payment options and for the valuation."""
