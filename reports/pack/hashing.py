"""The hash of plain data, the same however a database has stored it."""

import hashlib
import json
from collections.abc import Mapping


def content_hash(frozen: object) -> str:
    """SHA-256 in hex. Neither the order of keys nor the spelling of a number changes it."""
    text = json.dumps(_canonical(frozen), sort_keys=True, separators=(",", ":"), allow_nan=False)
    return hashlib.sha256(text.encode()).hexdigest()


def _canonical(data: object) -> object:
    if isinstance(data, Mapping):
        return {key: _canonical(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_canonical(value) for value in data]
    if isinstance(data, int | float) and not isinstance(data, bool):
        # PostgreSQL's jsonb gives 1e22 back as an integer, and −0.0 as 0.0.
        return float(data) + 0.0
    return data
