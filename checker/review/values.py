"""Values as plain data."""

from typing import Any


def to_json(value: object) -> Any:
    """Return a value as JSON holds it: whole numbers as integers, records as objects, tuples as lists."""
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) < 1e15 else value if value == value else None
    if isinstance(value, tuple):
        if names := getattr(value, "_fields", None):
            return dict(zip(names, map(to_json, value), strict=True))
        return [to_json(item) for item in value]
    return value
