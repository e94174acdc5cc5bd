"""Hashes of files and of settings, and seeds that depend only on what is computed."""

import hashlib
import json
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from blinkbench.core.files import cache_root, read_json, write_json

_LARGE_BYTES = 2**20
_SETTLED_SECONDS = 2  # a coarse clock could give a second change the time of the first


def derive_seed(*parts: str | int) -> int:
    """Return a 32-bit seed that is a function of `parts` alone."""
    return int(digest(parts)[:8], 16)


def file_hash(path: Path) -> str:
    """Return the SHA-256. That of a large file is kept until the system says that it was touched.

    A file that cannot be read gives ""; whatever needs it will say why.
    """
    kept = cache_root() / ".hashes" / digest(str(path.absolute()))
    try:
        stat = path.stat()
        # Unlike the time of modification, no program can set back the time of change.
        stamp = [stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns, stat.st_ino]
        with suppress(OSError, ValueError):
            *known_stamp, known = read_json(kept)
            if known_stamp == stamp:
                return known
        is_settled = time.time() - max(stat.st_mtime, stat.st_ctime) > _SETTLED_SECONDS
        found = digest_of(path)
    except OSError:
        return ""
    if stat.st_size > _LARGE_BYTES and is_settled:
        with suppress(OSError):
            write_json(kept, [*stamp, found])
    return found


def digest(content: Any) -> str:
    """Return a short hash of anything that JSON can hold."""
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:16]


def digest_of(path: Path, algorithm: str = "sha256") -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, algorithm).hexdigest()
