"""A fiscal note: what a bill or the removal of an act costs, for one plan or for all that it amends."""
