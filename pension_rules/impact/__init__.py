"""What a change in the law costs, whom it touches, and what it does to the fund over time."""
