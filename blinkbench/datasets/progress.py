"""Tells the user how much will be downloaded, and how far it has got."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager

from rich import filesize
from rich import progress as bars
from rich.console import Console

from blinkbench.datasets.cache import cache_folder
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.transfer import Remote, Report


def summary(manifest: Manifest, files: Mapping[str, Remote]) -> str:
    total = _total(files)
    size = f"size not listed ({manifest.size})" if total is None else filesize.decimal(total)
    count = f"{len(files)} file{'' if len(files) == 1 else 's'}"
    return f"{manifest.name}: {count} to fetch, {size}, into {cache_folder(manifest)}"


@contextmanager
def showing(manifest: Manifest, files: Mapping[str, Remote]) -> Iterator[Callable[[str], Report]]:
    """Show one bar, or in a log one line a file. Call what this yields as each file starts."""
    console = Console(stderr=True, markup=False, highlight=False, soft_wrap=True)
    console.print(summary(manifest, files))
    columns = (
        bars.TextColumn("{task.description}", markup=False),
        bars.BarColumn(),
        bars.DownloadColumn(),
        bars.TransferSpeedColumn(),
        bars.TimeRemainingColumn(),
    )
    listed, done = _total(files), dict[str, int]()
    with bars.Progress(
        *columns, console=console, transient=True, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task("", total=listed)

        def start(path: str) -> Report:
            before, title = sum(done.values()), f"file {len(done) + 1} of {len(files)}"
            if not console.is_terminal:
                console.print(f"{title}: {path}")

            def report(have: int, size: int | None) -> None:
                # Without a listed total, the files to come are taken to be like this one.
                estimate = before + size * (len(files) - len(done) + 1) if size else None
                bar.update(
                    task, description=title, completed=before + have, total=listed or estimate
                )
                done[path] = have

            done[path] = 0
            return report

        yield start


def _total(files: Mapping[str, Remote]) -> int | None:
    sizes = [remote.size for remote in files.values() if remote.size is not None]
    return sum(sizes) if len(sizes) == len(files) else None
