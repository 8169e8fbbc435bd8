"""What is said and logged when the program itself fails."""

import sys
import traceback

from pension_rules.errors import Problem

FAILED = Problem("the program failed", fix="Nothing was saved. The window that runs the server shows where.")


def log_failure(error: Exception) -> None:
    """An exception's message can quote a member's facts or a bill, so only its kind and place are logged."""
    frames = "".join(traceback.format_tb(error.__traceback__))
    print(f"A request failed with {type(error).__name__}:\n{frames}", file=sys.stderr)
