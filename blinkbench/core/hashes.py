"""Seeds that depend on what is computed, never on when or where."""

import hashlib
import json


def derive_seed(*parts: str | int) -> int:
    """Return a 32-bit seed that is a function of `parts` alone."""
    return int.from_bytes(hashlib.sha256(json.dumps(parts).encode()).digest()[:4])
