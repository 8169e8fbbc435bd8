"""The analyst's pages: choosing or writing a bill, and its fiscal note."""
