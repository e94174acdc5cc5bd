"""One dataset's folder in the cache, with a record of which files were checked, and how."""

import csv
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from blinkbench.core.config import check_format
from blinkbench.core.errors import InputError
from blinkbench.core.files import cache_root, read_json, write_json
from blinkbench.core.hashes import digest_of, file_hash
from blinkbench.datasets.manifest import Manifest, manifest_files
from blinkbench.datasets.transfer import Remote, Voucher

FORMAT = 1


@dataclass(frozen=True)
class Checked:
    """A file's SHA-256, and who gave the hash that it, or its archive, was checked against."""

    sha256: str
    vouched_by: Voucher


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
        self._files = {
            path: Checked(facts["sha256"], facts["vouched_by"])
            for path, facts in stored["files"].items()
        }
        self._url = manifest.url
        listed = stored["listing"] if stored.get("url") == manifest.url else {}
        self.listing = {path: Remote(**facts) for path, facts in listed.items()}

    def checked(self, path: str) -> Checked | None:
        """Return the file's hash if it is here and right."""
        is_publishers = path in self._files and self._files[path].vouched_by == "publisher"
        if path in self.pinned and not is_publishers:
            expected = Checked(self.pinned[path].digest, "manifest")
        elif path in self._files:
            expected = self._files[path]
        else:
            return None
        return expected if file_hash(self.folder / path) == expected.sha256 else None

    def by_hand(self, path: str) -> Remote | None:
        """Describe a file that is here although nobody has given a hash for it."""
        vouched = path in self._files and self._files[path].vouched_by != "nobody"
        file = self.folder / path
        if vouched or path in self.pinned or not file.is_file():
            return None
        return Remote(str(file), digest=file_hash(file))

    def add(self, path: str, remote: Remote) -> None:
        """Record a file that has just been checked against `remote`."""
        known = remote.digest if remote.algorithm == "sha256" else ""
        self._files[path] = Checked(known or digest_of(self.folder / path), remote.vouched_by)
        self.save()

    def save(self) -> None:
        files = {path: vars(checked) for path, checked in self._files.items()}
        listing = {path: vars(remote) for path, remote in self.listing.items()}
        content = {"format": FORMAT, "files": files, "url": self._url, "listing": listing}
        write_json(self._record, content)
