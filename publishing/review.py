"""Judges the entries that a change adds, alters or outdates since the commit BASE."""

import argparse
import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from blinkbench.core.errors import BlinkbenchError
from blinkbench.leaderboard.entry import read_entry
from blinkbench.report import tables
from blinkbench.report.document import Block, Heading, Text, markdown
from blinkbench.verification.verify import sample_of, verify
from publishing.boards import rebuild

_PUBLISHED, _BASELINES = "results/published", "results/baseline"
_SUBJECTS = 3


def review(base: str, cores: int) -> tuple[bool, str]:
    """Return whether the checkout's entries may replace those of the commit `base`, and why."""
    altered = {
        Path(*p.parts[:5]) for p in _changed(base, _PUBLISHED) if p.parts[3:4] == ("entries",)
    }
    moved = {path.stem for path in _changed(base, _BASELINES)}
    outdated = {one for one in Path(_PUBLISHED).glob("*/entries/*/") if _method_of(one) in moved}
    entries = sorted(altered | outdated)
    blocks, is_sound = list[Block]([Heading("Entries", 1)]), True
    for board in sorted({entry.parents[1] for entry in entries}):
        lines = []
        for entry in (entry for entry in entries if entry.parents[1] == board):
            problems = _problems(entry, base, entry in outdated, cores) if entry.exists() else []
            is_sound &= not problems
            outcome = "fails" if problems else "holds" if entry.exists() else "is removed"
            lines.append(" ".join([f"{entry.name} {outcome}.", *problems]))
        blocks += [Heading(board.name), Text(lines, "list")]
        try:
            with TemporaryDirectory() as scratch:
                ranked = tables.rankings(results := rebuild(board, Path(scratch)))
                blocks += [*ranked, tables.facts(results, ranked)]
        except BlinkbenchError as error:
            is_sound = False
            blocks.append(Text([f"The leaderboard cannot be built. {error}"]))
    return is_sound, markdown(blocks if entries else [*blocks, Text(["No entry has changed."])])


def _changed(base: str, folder: str) -> list[Path]:
    names = _git("diff", "--name-only", "--no-renames", "-z", base, "--", folder)
    names += _git("ls-files", "--others", "--exclude-standard", "-z", "--", folder)
    return [Path(name) for name in names.split("\0") if name]


def _method_of(entry: Path) -> str | None:
    with suppress(BlinkbenchError):  # reviewing it will say what is wrong
        return read_entry(entry)["choice"].get("name")
    return None


def _problems(folder: Path, base: str, has_moved: bool, cores: int) -> list[str]:
    """`has_moved` says whether its method's baseline has."""
    try:
        if not has_moved and _is_unexplained(folder, base):
            return ["It has changed, though neither its method nor the recipe of its cases has."]
        return verify(folder, sample_of(folder, _SUBJECTS), Path(), cores)
    except BlinkbenchError as error:
        return [str(error)]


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
