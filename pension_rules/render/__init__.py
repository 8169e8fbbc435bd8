"""Results as text, JSON, CSV and HTML."""

from typing import Any

Json = dict[str, Any]
