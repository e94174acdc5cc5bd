"""A method's large files, which are fetched into the datasets' cache and checked by their hash."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from blinkbench.core.errors import BlinkbenchError, InputError
from blinkbench.core.files import cache_root, locked
from blinkbench.core.hashes import file_hash
from blinkbench.datasets.manifest import stays_inside
from blinkbench.datasets.transfer import Client, Remote, below, is_url


@dataclass(frozen=True)
class Download:
    """A file such as a network's weights. List it in `depends_on`, and a run fetches it first.

    Attributes
    ----------
    path : Its place in the cache and in a mirror, such as ``my-method/weights.pt``.
    url : Where it is published.
    sha256 : Its hash. A file with another is never used.
    """

    path: str
    url: str
    sha256: str

    def __post_init__(self) -> None:
        if not stays_inside(self.path):
            raise InputError(f"The path {self.path!r} would lead out of the cache.")
        if not is_url(self.url) or not re.fullmatch("[0-9a-f]{64}", self.sha256):
            raise InputError(f"{self.path} needs an http(s) url, and a SHA-256 in lower case.")

    def __fspath__(self) -> str:
        return str(cache_root() / self.path)

    def fetch(self) -> Path:
        """Return the file, having downloaded it unless the cache has it."""
        target, mirror = Path(self), os.environ.get("BLINKBENCH_MIRROR")
        remote = Remote(below(mirror, self.path) if mirror else self.url, digest=self.sha256)
        try:
            if file_hash(target) != self.sha256:
                with locked(target.with_name(f".{target.name}.lock")):
                    if file_hash(target) != self.sha256:  # another job may have fetched it
                        Client().download(remote, target, lambda have, size: None)
        except (OSError, BlinkbenchError) as error:
            raise BlinkbenchError(
                f"Cannot fetch {self.path}: {error} If a browser can get {self.url}, save it as "
                f"'{target}'."
            ) from None
        return target
