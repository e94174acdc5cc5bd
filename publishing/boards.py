"""The committed boards: running each one's suite, and keeping its tables and main figures."""

import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from blinkbench.core.files import write_table, write_text
from blinkbench.ranking import audit
from blinkbench.ranking.results import Results
from publishing import subsets
from publishing.places import HERE, PUBLISHED


class Board(NamedTuple):
    """The `figures` to keep, and the subjects that gated-wiener was `developed_on`."""

    figures: tuple[str, ...] = ()
    developed_on: tuple[str, ...] = ()


_PICTURE = re.compile(r"\n(!\[.*\])\(figures/(.*)\.png\)\n")
_EEGMMIDB = tuple(f"S{number:03d}" for number in range(1, 11))
_MUSE = tuple(f"subject{number}" for number in range(101, 105))
BOARDS = {
    "eegmmidb-rest": Board(("evoked", "disagreement", "removal"), _EEGMMIDB),
    "eegmmidb": Board(("evoked", "removal"), _EEGMMIDB),
    "single-channel": Board(("evoked",), _EEGMMIDB),
    "muse-cueing": Board(("evoked",), _MUSE),
    "simulated": Board(("removal",)),
    "eeglab-sample": Board(),
    "estimator": Board(("estimator-spatial", "estimator-lab-spatial")),
    "variants": Board(),
    "gated-wiener-steps": Board(),
    "paper-armbr-small": Board(("fig-06", "fig-09", "fig-10")),
    "paper-cwt-tucker-small": Board(("fig-03", "fig-04")),
    "paper-kmeans-ssa-small": Board(("fig-02", "fig-04", "fig-07")),
    "paper-specter-small": Board(("fig-12", "fig-15", "fig-22")),
    "paper-specter2-small": Board(("fig-02", "fig-03")),
}


def set_up(name: str, workdir: Path) -> tuple[str, Path]:
    """Return a board's suite, and the folder in which it is run."""
    suite = HERE / "suites" / f"{name}.yaml"
    if name == "gated-wiener-steps":  # its plug-in must stay off the other boards
        workdir = workdir / "results" / "with-plug-in"
        (workdir / "methods").mkdir(parents=True, exist_ok=True)
        shutil.copy2(HERE / "gated_wiener_without.py", workdir / "methods")
    return str(suite) if suite.exists() else name, workdir


def publish(name: str, workdir: Path) -> None:
    """Bring a suite's results up to date, and replace its committed folder."""
    suite, workdir = set_up(name, workdir)
    command = ["run", suite, "--workdir", str(workdir)]
    subprocess.run([sys.executable, "-m", "blinkbench", *command], check=True)
    keep(Results(workdir / "results" / name), BOARDS[name], PUBLISHED / name)


def keep(results: Results, board: Board, folder: Path) -> None:
    """Write what is committed of `results` to `folder`."""
    pictures = [results.folder / "figures" / f"{name}.png" for name in board.figures]
    table = results.folder / (
        "claims.csv" if results.provenance["suite"].get("paper") else "leaderboard.csv"
    )
    contents = {path.name: path.read_bytes() for path in (table, *pictures)}
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for name, content in contents.items():
        (folder / name).write_bytes(content)
    if table.name == "claims.csv":
        return
    page = (results.folder / "leaderboard.md").read_text(encoding="utf-8")
    page = _PICTURE.sub(lambda m: f"\n{m[1]}({m[2]}.png)\n" * (m[2] in board.figures), page)
    write_text(folder / "leaderboard.md", page)
    if board.developed_on:
        write_table(folder / "unseen.csv", subsets.without(results, board.developed_on))
        write_table(folder / "halves.csv", subsets.agreement_of_halves(results))
    if len(agreement := audit.agreement(results)):
        write_table(folder / "agreement.csv", agreement)
