"""Fills the cache from the publisher or a mirror. A file is in place only if its hash is right."""

import hashlib
import logging
import shutil
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit
from zipfile import BadZipFile, ZipFile

from rich import filesize, progress
from rich.console import Console

from blinkbench.core.errors import BlinkbenchError, InputError
from blinkbench.core.files import atomic, cache_root, locked
from blinkbench.core.hashes import digest_of
from blinkbench.core.outputs import make_room
from blinkbench.datasets.cache import Cache, Checked, cache_folder
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.sources import Source
from blinkbench.datasets.transfer import Remote, Report, blanked, flaw

logger = logging.getLogger("blinkbench")


def available_subjects(manifest: Manifest, subjects: Sequence[str]) -> list[str]:
    """Return the `subjects` that can be had: all, unless a mirror holds only some."""
    source = Source(manifest)
    if not source.mirror:
        return list(subjects)

    def obtainable(pattern: str) -> bool:
        return bool(manifest.present(pattern, source.cache.folder)) or source.holds(pattern)

    if manifest.archive and (_as_saved(source).is_file() or obtainable(manifest.archive)):
        return list(subjects)
    return [subject for subject in subjects if all(map(obtainable, manifest.files(subject)))]


def is_cached(manifest: Manifest, subjects: Sequence[str]) -> bool:
    return not _take_stock(manifest, subjects, Cache(manifest))[1]


def pending(manifest: Manifest, subjects: Sequence[str]) -> dict[str, Remote]:
    """Return what `fetch` would download, by path. This asks the server for listings only."""
    source = Source(manifest)
    return _to_download(source, _locate(source, _take_stock(manifest, subjects, source.cache)[1]))


def summary(manifest: Manifest, files: Mapping[str, Remote]) -> str:
    """Say how much a download of `files` is."""
    sizes = [remote.size for remote in files.values() if remote.size is not None]
    is_listed = len(sizes) == len(files)
    size = filesize.decimal(sum(sizes)) if is_listed else f"size not listed ({manifest.size})"
    count = "1 file" if len(files) == 1 else f"{len(files)} files"
    return f"{manifest.name}: {count} to fetch, {size}, into {cache_folder(manifest)}"


def fetch(manifest: Manifest, subjects: Sequence[str]) -> dict[str, Checked]:
    """Put the files of `subjects` in the cache, and return the hash of each by its path.

    A cache that has them is only read: that takes no network, lock or right to write.
    """
    try:
        files, lacking = _take_stock(manifest, subjects, Cache(manifest))
        if lacking:
            # One process at a time uses a server, so that its limits hold for all jobs together.
            server = urlsplit(manifest.url).hostname or manifest.name
            with locked(cache_root() / f".{server}.lock"):
                source = Source(manifest)  # another job may have filled the cache meanwhile
                _fill(source, _take_stock(manifest, subjects, source.cache)[1])
                files, _ = _take_stock(manifest, subjects, source.cache)
    except OSError as error:
        raise BlinkbenchError(
            f"Cannot fill {cache_folder(manifest)}: {error}. BLINKBENCH_DATA moves the cache."
        ) from None
    return files


def _take_stock(
    manifest: Manifest, subjects: Sequence[str], cache: Cache
) -> tuple[dict[str, Checked], list[str]]:
    """Return the files that the cache has, and the patterns of those that it lacks."""
    files: dict[str, Checked] = {}
    lacking = []
    for pattern in dict.fromkeys(p for subject in subjects for p in manifest.files(subject)):
        paths = manifest.matches(pattern, cache.pinned | cache.listing)
        found = {path: checked for path in paths if (checked := cache.checked(path))}
        files |= found
        if not paths or len(found) < len(paths):
            lacking.append(pattern)
    return files, lacking


def _locate(source: Source, lacking: Sequence[str], with_token: bool = False) -> dict[str, Remote]:
    """Return the files that hold `lacking`: themselves, or their archive."""
    archive = source.manifest.archive
    if not lacking or not archive:
        return _listed_or_by_hand(source, lacking)
    if not (placed := source.cache.folder / archive).is_file():
        in_mirror = source.mirror and source.holds(archive)
        if not in_mirror and (unpacked := _by_hand(source.cache, lacking)):
            logger.warning("No hash is known for files unpacked by hand; they are not checked.")
            return unpacked
        if source.mirror and not in_mirror:
            return source.locate(lacking)  # a mirror may hold it unpacked
        if with_token:
            source.token(source.manifest.url)  # before anything else can fail
        return source.locate([archive])
    if checked := source.cache.checked(archive):
        return {archive: Remote(str(placed), digest=checked.sha256, vouched_by=checked.vouched_by)}
    try:
        return source.locate([archive])
    except BlinkbenchError as error:
        logger.warning("%s No hash is known for %s; only its CRCs are checked.", error, placed)
        return {archive: Remote(str(placed))}


def _listed_or_by_hand(source: Source, lacking: Sequence[str]) -> dict[str, Remote]:
    try:
        return source.locate(lacking)
    except BlinkbenchError as error:
        if saved := _by_hand(source.cache, lacking):
            logger.warning("%s The files that were saved by hand are used unchecked.", error)
            return saved
        absent = [path for path in lacking if not (source.cache.folder / path).is_file()]
        if absent and "*" not in absent[0]:  # without a listing, only the dataset's page is known
            raise source.with_advice(error, dict.fromkeys(absent, source.manifest.source)) from None
        raise


def _by_hand(cache: Cache, paths: Sequence[str]) -> dict[str, Remote]:
    """Return all of `paths` if the user has put them all in the cache, and else none."""
    found = {path: remote for path in paths if (remote := cache.by_hand(path))}
    return found if len(found) == len(paths) else {}


def _to_download(source: Source, located: dict[str, Remote]) -> dict[str, Remote]:
    """Leave out what is here already, perhaps put there by hand."""
    cache, wanted = source.cache, {}
    for path, remote in located.items():
        target = cache.folder / path
        if not target.is_file():
            wanted[path] = remote
        elif path == source.manifest.archive:  # it may be the user's, and is never replaced
            if not cache.checked(path) and (problem := flaw(target, remote)):
                raise InputError(f"{target} {problem}. Delete it, and get it again.")
        elif not remote.digest or flaw(target, remote):
            wanted[path] = remote
    return wanted


def _fill(source: Source, lacking: Sequence[str]) -> None:
    manifest, cache = source.manifest, source.cache
    _take_in(source, lacking)
    located = _locate(source, lacking, with_token=True)
    for path in located:  # what each * stood for
        cache.listing.setdefault(path, Remote(""))
    wanted = _to_download(source, located)
    for path in located.keys() - wanted.keys():
        if located[path].digest:
            cache.add(path, located[path])
    if wanted:
        cache.save()  # with the listing, which other jobs then need not ask for
        _download(source, wanted)
    if manifest.archive in located:
        _extract(cache, manifest.archive, lacking, located[manifest.archive])


def _as_saved(source: Source) -> Path:
    """Dryad gives a browser the archive's name with + for each space."""
    return source.cache.folder / source.manifest.archive.replace(" ", "+")


def _take_in(source: Source, lacking: Sequence[str]) -> None:
    """Give what a browser has saved in the cache the form that a download would have."""
    manifest, folder = source.manifest, source.cache.folder
    if _as_saved(source).is_file() and not (folder / manifest.archive).exists():
        _as_saved(source).rename(folder / manifest.archive)
    for path in lacking if manifest.blank_headers else ():
        if (file := folder / path).is_file() and path in source.cache.pinned:
            content = blanked(file.read_bytes())
            if hashlib.sha256(content).hexdigest() == source.cache.pinned[path].digest:
                with atomic(file) as draft:
                    draft.write_bytes(content)


def _download(source: Source, wanted: dict[str, Remote]) -> None:
    cache = source.cache
    console = Console(stderr=True, markup=False, highlight=False, soft_wrap=True)
    console.print(summary(source.manifest, wanted))
    for number, (path, remote) in enumerate(wanted.items(), 1):
        console.print(f"file {number} of {len(wanted)}: {path}")
        try:
            with _bar(console) as report:
                token = source.token(remote.source)
                source.client.download(remote, cache.folder / path, report, token)
        except BlinkbenchError as error:
            # The listing may be out of date: without addresses, it is asked for again.
            cache.listing = dict.fromkeys(cache.listing, Remote(""))
            cache.save()
            missing = {name: one.source for name, one in list(wanted.items())[number - 1 :]}
            raise source.with_advice(error, missing) from None
        cache.add(path, remote)


@contextmanager
def _bar(console: Console) -> Iterator[Report]:
    columns = progress.BarColumn(), progress.DownloadColumn(), progress.TimeRemainingColumn()
    hidden = not console.is_terminal
    with progress.Progress(*columns, console=console, transient=True, disable=hidden) as bar:
        task = bar.add_task("", total=None)
        yield lambda have, size: bar.update(task, completed=have, total=size)


def _extract(cache: Cache, archive: str, members: Sequence[str], remote: Remote) -> None:
    """Unpack `members`. Their places come from the manifest, never from the archive."""
    path = cache.folder / archive
    try:
        with ZipFile(path) as packed:
            names = {name.replace("\\", "/"): name for name in packed.namelist()}
            for member in members:
                if member not in names:
                    raise InputError(f"{path} does not hold {member}. Is it the right archive?")
                with (
                    atomic(cache.folder / member) as temporary,
                    packed.open(names[member]) as content,
                    temporary.open("wb") as file,
                ):
                    shutil.copyfileobj(content, file)
                    file.flush()
                    if problem := flaw(temporary, cache.pinned.get(member, Remote(archive))):
                        raise BlinkbenchError(f"{member} in {path} {problem}. It was not kept.")
                    make_room(cache.folder, {}, {member: digest_of(temporary)})
                cache.add(member, Remote(archive, vouched_by=remote.vouched_by))
    except (BadZipFile, zlib.error, EOFError, NotImplementedError) as error:
        raise InputError(f"Cannot unpack {path}: {error}. Delete it, and get it again.") from None
