"""One dataset's folder in the cache, with a record of which files were checked, and how."""

import csv
import os
import re
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import platformdirs

from blinkbench.core.config import check_format
from blinkbench.core.errors import InputError
from blinkbench.core.files import digest_of, read_json, write_json
from blinkbench.datasets.manifest import Manifest, manifest_files
from blinkbench.datasets.transfer import Remote, Voucher

FORMAT = 1


@dataclass(frozen=True)
class Checked:
    """A file's SHA-256, and who gave the hash that it, or its archive, was checked against."""

    sha256: str
    vouched_by: Voucher


def cache_root() -> Path:
    root = os.environ.get("BLINKBENCH_DATA") or platformdirs.user_cache_dir("blinkbench")
    return Path(root).expanduser()


def cache_folder(manifest: Manifest) -> Path:
    return cache_root() / (manifest.folder_name + (".stand-in" if manifest.stand_in else ""))


def pinned_files(manifest: Manifest) -> dict[str, Remote]:
    """Return the manifest's list of hashes by path; a source is empty unless the list has URLs."""
    if not manifest.hashes:
        return {}
    path = manifest_files()[manifest.name].parent / manifest.hashes
    try:
        rows = list(csv.DictReader(path.read_text("utf-8-sig").splitlines(), delimiter="\t"))
    except (OSError, UnicodeError) as error:
        raise InputError(f"Cannot read the list of hashes {path}: {error}") from None
    pinned = {}
    for number, row in enumerate(rows, 1):
        digest, size = (row.get("sha256") or "").strip().lower(), row.get("bytes") or "0"
        if not (row.get("path") and re.fullmatch("[0-9a-f]{64}", digest) and size.isdecimal()):
            raise InputError(
                f"{path}, row {number}: expected tab-separated path, bytes and sha256."
            )
        url = row.get("url") or ""
        pinned[row["path"]] = Remote(url, int(size) or None, digest, vouched_by="manifest")
    return pinned


class Cache:
    """What is known of a dataset's folder now. Change it only while holding the download lock."""

    def __init__(self, manifest: Manifest) -> None:
        self.folder = cache_folder(manifest)
        self.pinned = pinned_files(manifest)
        self._record = self.folder / ".record.json"
        stored: dict[str, Any] = {"format": FORMAT, "files": {}, "listing": {}}
        with suppress(OSError, ValueError, TypeError):  # then everything is checked again
            stored |= read_json(self._record)
        check_format(stored["format"], FORMAT)
        self._files: dict[str, dict[str, Any]] = stored["files"]
        self._url = manifest.url
        listed = stored["listing"] if stored.get("url") == manifest.url else {}
        self.listing = {path: Remote(**facts) for path, facts in listed.items()}

    def checked(self, path: str) -> Checked | None:
        """Return the file's hash if it is here and right. One that was touched is hashed again."""
        if not (self.folder / path).is_file():
            return None
        known = self._files.get(path, {})
        if path in self.pinned:
            expected = Checked(self.pinned[path].digest, "manifest")
        elif known:
            expected = Checked(known["sha256"], known["vouched_by"])
        else:
            return None
        untouched = known.get("stamp") == self._stamp(path)
        found = known["sha256"] if untouched else digest_of(self.folder / path)
        return expected if found == expected.sha256 else None

    def by_hand(self, path: str) -> Remote | None:
        """Describe a file that is here although nobody has given a hash for it."""
        vouched = (
            path in self.pinned or self._files.get(path, {}).get("vouched_by", "nobody") != "nobody"
        )
        if vouched or not (file := self.folder / path).is_file():
            return None
        return Remote(str(file), digest=digest_of(file))

    def add(self, path: str, remote: Remote) -> None:
        """Record a file that has just been checked against `remote`."""
        known = remote.digest if remote.algorithm == "sha256" else ""
        checked = Checked(known or digest_of(self.folder / path), remote.vouched_by)
        self._files[path] = asdict(checked) | {"stamp": self._stamp(path)}
        self.save()

    def save(self) -> None:
        listing = {path: asdict(remote) for path, remote in self.listing.items()}
        content = {"format": FORMAT, "files": self._files, "url": self._url, "listing": listing}
        write_json(self._record, content)

    def _stamp(self, path: str) -> list[int]:
        status = (self.folder / path).stat()
        return [status.st_size, status.st_mtime_ns]
