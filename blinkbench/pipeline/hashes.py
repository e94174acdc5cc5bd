"""The SHA-256 of a file. That of a large one is kept until the system says that it was touched."""

import hashlib
import os
import re
import time
from contextlib import suppress
from pathlib import Path

from blinkbench.core.files import read_json, write_json
from blinkbench.core.hashes import digest, digest_of

_KEPT = Path(".snakemake", "hashes")
_PASSING = re.compile(r"[.#].*|.*~|__pycache__")
_LARGE = 2**20  # bytes
_SETTLED_SECONDS = 2  # a coarse clock could give a second change the time of the first


def file_hash(path: Path) -> str:
    """Return "" for a file that cannot be read; whatever needs it will say why."""
    try:
        stat = path.stat()
        # Unlike the time of modification, no program can set back the time of change.
        stamp = [stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns, stat.st_ino]
        kept = _KEPT / hashlib.sha256(os.fsencode(path.absolute())).hexdigest()
        with suppress(OSError, ValueError):
            if (known := read_json(kept))[:-1] == stamp:
                return known[-1]
        is_settled = time.time() - max(stat.st_mtime, stat.st_ctime) > _SETTLED_SECONDS
        found = digest_of(path)
    except OSError:
        return ""
    if stat.st_size > _LARGE and is_settled:
        with suppress(OSError):
            write_json(kept, [*stamp, found])
    return found


def hash_of(path: Path) -> str:
    """Hash a file, or all that a folder holds but for hidden files, backups and compiled code."""
    if not path.is_dir():
        return file_hash(path)[:16]
    parts = (part for part in sorted(path.iterdir()) if not _PASSING.fullmatch(part.name))
    real = (part for part in parts if not (part.is_symlink() and part.is_dir()))
    return digest([(part.name, hash_of(part)) for part in real])
