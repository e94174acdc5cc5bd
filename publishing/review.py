"""Judges the entries that a change adds or alters: ``python -m publishing.review BASE``."""

import argparse
import json
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from blinkbench.core.errors import BlinkbenchError
from blinkbench.entries.entry import read_entry
from blinkbench.gate.verify import sample_of, verify
from blinkbench.report import boards
from blinkbench.report.tables import bullets, markdown_table, paragraph
from publishing.boards import rebuild

_PUBLISHED = "results/published"
_SUBJECTS = 3


def review(base: str, cores: int) -> tuple[bool, str]:
    """Return whether the checkout's entries may replace those of the commit `base`, and why."""
    changed = _git("diff", "--name-only", "--no-renames", "-z", base, "--", _PUBLISHED)
    changed += _git("ls-files", "--others", "--exclude-standard", "-z", "--", _PUBLISHED)
    paths = [Path(name) for name in changed.split("\0")]
    entries = sorted({Path(*path.parts[:5]) for path in paths if path.parts[3:4] == ("entries",)})
    blocks, is_sound = ["# Entries"], True
    for board in sorted({entry.parents[1] for entry in entries}):
        lines = []
        for entry in (entry for entry in entries if entry.parents[1] == board):
            problems = list(_problems(entry, base, cores)) if entry.exists() else []
            is_sound &= not problems
            outcome = "fails" if problems else "holds" if entry.exists() else "is removed"
            lines.append(" ".join([f"{entry.name} {outcome}.", *problems]))
        blocks += [f"## {paragraph([board.name])}", bullets(lines)]
        try:
            blocks += _tables(board)
        except BlinkbenchError as error:
            is_sound = False
            blocks.append(paragraph([f"The board cannot be built. {error}"]))
    return is_sound, "\n\n".join(blocks if entries else [*blocks, "No entry has changed."]) + "\n"


def _problems(folder: Path, base: str, cores: int) -> Iterator[str]:
    try:
        if _is_unexplained(folder, base):
            yield "It has changed, though neither its method nor the recipe of its cases has."
        else:
            yield from verify(folder, sample_of(folder, _SUBJECTS), Path(), cores)
    except BlinkbenchError as error:
        yield str(error)


def _is_unexplained(folder: Path, base: str) -> bool:
    now, name = read_entry(folder), (folder / "entry.json").as_posix()
    if not _git("ls-tree", base, "--", name):
        return False
    then = json.loads(_git("show", f"{base}:{name}"))
    before, after = (
        [one["made_with"]["files"], *map(one.get, ("recipe", "choice", "metrics", "limits"))]
        for one in (then, now)
    )
    return before == after


def _tables(board: Path) -> Iterator[str]:
    with TemporaryDirectory() as scratch:
        results = rebuild(board, Path(scratch))
        tables = boards.rankings(results)
        for _, title, cells, *_ in (*tables, boards.facts(results, tables)):
            yield f"### {title}"
            yield markdown_table(list(cells.columns.str.strip()), cells.to_numpy().tolist())


def _git(*words: str) -> str:
    done = subprocess.run(["git", *words], capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        sys.exit(f"Error: {done.stderr.strip()}")
    return done.stdout


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m publishing.review", description=__doc__)
    parser.add_argument("base", help="the commit that the change starts from")
    is_sound, summary = review(parser.parse_args().base, os.cpu_count() or 1)
    print(summary, end="")
    return 0 if is_sound else 1


if __name__ == "__main__":
    sys.exit(main())
