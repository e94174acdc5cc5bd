"""The committed leaderboards: running each one's suite, and keeping its tables and main figures."""

import shutil
import subprocess
import sys
from collections.abc import Collection, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from pydantic_core import to_jsonable_python

from blinkbench.core.errors import InputError
from blinkbench.core.files import write_table, write_text
from blinkbench.leaderboard import validation
from blinkbench.leaderboard.agreement import read_tables
from blinkbench.leaderboard.entry import TABLES, read_entry
from blinkbench.leaderboard.results import Results
from blinkbench.pipeline.steps.results import run_collect, run_rank
from blinkbench.pipeline.suite import load_suite
from blinkbench.report import page
from blinkbench.report.figures import draw_all
from publishing import HERE, PUBLISHED

_COLLECTED = (*TABLES, "provenance.json", "scores.parquet", "waveforms.parquet")
BOARDS: dict[str, tuple[str, ...]] = {  # each with the figures to keep
    "eegmmidb-rest": ("evoked", "responses", "average", "estimator-real-audit"),
    "eegmmidb-lab": ("evoked", "responses"),
    "mumtaz": ("evoked",),
    "eegmmidb-online": ("delay", "responses"),
    "eegmmidb": ("evoked", "removal"),
    "single-channel": ("evoked",),
    "muse-cueing": ("evoked",),
    "simulated": ("removal",),
    "eeglab-sample": (),
    "estimator": ("estimator-spatial", "estimator-lab-spatial"),
    "variants": (),
    "gated-wiener-steps": (),
    "paper-armbr-small": ("fig-06", "fig-09", "fig-10"),
    "paper-cwt-tucker": ("fig-03", "fig-04"),
    "paper-kmeans-ssa-small": ("fig-02", "fig-04", "fig-07"),
    "paper-specter-small": ("fig-12", "fig-15", "fig-22"),
    "paper-specter2-small": ("fig-02", "fig-03"),
}


def set_up(name: str, workdir: Path) -> tuple[str, Path]:
    """Return a leaderboard's suite, and the folder in which it is run."""
    suite = HERE / "suites" / f"{name}.yaml"
    if name == "gated-wiener-steps":  # its plug-in must stay off the other leaderboards
        workdir = workdir / "results" / "with-plug-in"
        (workdir / "methods").mkdir(parents=True, exist_ok=True)
        shutil.copy2(HERE / "gated_wiener_without.py", workdir / "methods")
    return str(suite) if suite.exists() else name, workdir


def publish(name: str, workdir: Path, methods: Sequence[str] = ()) -> None:
    """Run a suite, or only these `methods` of it, and put the entries in its committed folder."""
    suite, workdir = set_up(name, workdir)
    only = ["--methods", ",".join(methods), "--with-published"] if methods else []
    command = ["run", suite, "--workdir", str(workdir), *only]
    subprocess.run([sys.executable, "-m", "blinkbench", *command], check=True)
    keep(workdir / "results" / name, PUBLISHED / name, methods)


def keep(run: Path, folder: Path, methods: Sequence[str] = ()) -> None:
    """Put what is committed of a `run` into `folder`; with `methods`, only their entries."""
    provenance = Results(run).provenance
    if not methods:
        shutil.rmtree(folder, ignore_errors=True)
    if provenance["suite"].get("paper"):
        folder.mkdir(parents=True)
        shutil.copy(run / "claims.csv", folder)
        _keep_figures(run, folder)
        return
    for label in methods or provenance["made_with"]:
        (folder / "entries" / label).mkdir(parents=True, exist_ok=True)
        for file in ("entry.json", *TABLES):
            shutil.copyfile(run / "entries" / label / file, folder / "entries" / label / file)


def redraw(folder: Path) -> None:
    """Write a leaderboard's tables, page and pictures from its entries."""
    with TemporaryDirectory() as scratch:
        results = rebuild(folder, Path(scratch))
        write_tables(results, folder)
        _keep_figures(results.folder, folder)


def rebuild(folder: Path, scratch: Path, rows: Collection[str] | None = None) -> Results:
    """Make a result folder in `scratch` from the entries, or from those with these `rows`."""
    entries = sorted(folder.glob("entries/*/"))
    if rows is not None:
        entries = [one for one in entries if read_entry(one)["methods"].keys() & set(rows)]
    if folder.name not in BOARDS or not entries:
        raise InputError(f"{folder.name} is not a leaderboard with entries.")
    suite = load_suite(set_up(folder.name, scratch)[0])
    for entry in entries:
        read_tables(entry, read_entry(entry))
    sessions = read_entry(entries[0])["recipe"]["sessions"]
    datasets = {
        one.name: {
            "manifest": one.manifest(),
            "requested": one.chosen(),
            "subjects": [name for name in one.chosen() if f"{one.name}/{name}" in sessions],
        }
        for one in suite.datasets
    }
    files: dict[str, Any] = {Path(name).stem: scratch / name for name in _COLLECTED}
    settings = to_jsonable_python({"name": folder.name, "suite": suite, "datasets": datasets})
    run_collect(hashes=[], entries=entries, each_scores=[], each_waveforms=[], **files, **settings)
    run_rank(entries=entries, ranks=scratch / "leaderboard.csv", tests=scratch / "statistics.csv")
    return Results(scratch)


def write_tables(results: Results, folder: Path) -> None:
    drawn = draw_all(results, results.folder / "figures", BOARDS[results.provenance["name"]])
    shutil.copyfile(results.folder / "leaderboard.csv", folder / "leaderboard.csv")
    write_text(folder / "leaderboard.md", page.markdown(results, drawn))
    if len(agreement := validation.agreement(results)):
        write_table(folder / "agreement.csv", agreement)


def _keep_figures(run: Path, folder: Path) -> None:
    for name in BOARDS[folder.name]:
        shutil.copyfile(run / "figures" / f"{name}.png", folder / f"{name}.png")
