"""Fills the cache from the publisher or a mirror. A file is in place only if its hash is right."""

import hashlib
import os
import shutil
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from urllib.parse import quote

import platformdirs
import requests
from filelock import FileLock

from blinkbench.datasets.manifest import Manifest
from blinkbench.errors import BlinkbenchError, InputError
from blinkbench.files import atomic

_TIMEOUT_SECONDS = 60


def cache_folder(manifest: Manifest) -> Path:
    root = os.environ.get("BLINKBENCH_DATA") or platformdirs.user_cache_dir("blinkbench")
    return Path(root).expanduser() / manifest.name


def available_subjects(manifest: Manifest, subjects: Sequence[str]) -> list[str]:
    """Return the `subjects` that can be had: all, unless a mirror holds only some."""
    if not os.environ.get("BLINKBENCH_MIRROR"):
        return list(subjects)
    return [
        subject
        for subject in subjects
        if all(
            (cache_folder(manifest) / path).is_file() or _exists(_source(manifest, path))
            for path in manifest.files(subject)
        )
    ]


def fetch(manifest: Manifest, subjects: Sequence[str]) -> dict[str, str]:
    """Put the files of `subjects` in the cache, and return the SHA-256 of each by its path."""
    hashes = {p: manifest.sha256(p) for subject in subjects for p in manifest.files(subject)}
    for path, expected in hashes.items():
        target = cache_folder(manifest) / path
        if target.is_file() and _sha256(target) == expected:
            continue
        target.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(target.with_name(f".{target.name}.lock")):
            if not target.is_file() or _sha256(target) != expected:
                _download(_source(manifest, path), target, expected)
    return hashes


def _source(manifest: Manifest, path: str) -> str | Path:
    mirror = os.environ.get("BLINKBENCH_MIRROR")
    if not mirror:
        return f"{manifest.url.rstrip('/')}/{quote(path)}"
    if mirror.startswith(("http://", "https://")):
        return f"{mirror.rstrip('/')}/{quote(manifest.name)}/{quote(path)}"
    folder = Path(mirror).expanduser()
    if not folder.is_dir():
        raise InputError(f"BLINKBENCH_MIRROR is {mirror}, which is not a folder or an http(s) URL.")
    return folder / manifest.name / path


def _get(url: str) -> requests.Response:
    headers = {"User-Agent": f"blinkbench/{version('blinkbench')}"}
    return requests.get(url, headers=headers, stream=True, timeout=_TIMEOUT_SECONDS)


def _exists(source: str | Path) -> bool:
    if isinstance(source, Path):
        return source.is_file()
    try:
        with _get(source) as response:
            if response.status_code != requests.codes.not_found:
                response.raise_for_status()
            return response.ok
    except requests.RequestException as error:
        raise BlinkbenchError(f"Cannot reach {source}: {error}") from None


def _download(source: str | Path, target: Path, expected: str) -> None:
    with atomic(target) as temporary:
        try:
            if isinstance(source, Path):
                shutil.copyfile(source, temporary)
            else:
                with _get(source) as response, temporary.open("wb") as file:
                    response.raise_for_status()
                    file.writelines(response.iter_content(1 << 20))
        except OSError as error:
            raise BlinkbenchError(f"Cannot fetch {source}: {error}") from None
        if (found := _sha256(temporary)) != expected:
            raise BlinkbenchError(f"{source} has the SHA-256 {found}, not {expected}.")


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
