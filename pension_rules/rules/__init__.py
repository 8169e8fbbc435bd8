"""The vocabulary in which the law is written. Each rule has one evaluation, against a `Scope`."""
