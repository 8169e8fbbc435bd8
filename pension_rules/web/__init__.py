"""The counselor's page and the HTTP API."""
