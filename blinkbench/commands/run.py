"""Run a suite and print its leaderboard, or a paper's verdicts."""

import argparse
import sys
from pathlib import Path
from typing import Any

from blinkbench.commands import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("suite", nargs="?", help="a name or a .yaml file (default: quick)")
    parser.add_argument(
        "--data",
        type=Path,
        metavar="FOLDER",
        help="your own recordings in place of the suite's: a folder, a BIDS root or a manifest",
    )
    listed: dict[str, Any] = {"type": options.names, "default": []}
    parser.add_argument("--subjects", metavar="N|a,b", help="the first N, or these", **listed)
    parser.add_argument("--figure", metavar="6,A1", help="only these of a paper's", **listed)
    parser.add_argument(
        "--with-published",
        action="store_true",
        help="run only your methods, and rank them among the suite's published rows",
    )
    parser.add_argument("--slurm", action="store_true", help="submit the jobs to SLURM")
    options.add_workflow_options(parser, "only these, and the controls")
    parser.epilog = "Anything after -- goes to Snakemake, for example: -- --dry-run"


def run(arguments: argparse.Namespace) -> int:
    _expand(arguments)

    from blinkbench.pipeline.launch import launch
    from blinkbench.pipeline.narrowing import count_or_names
    from blinkbench.pipeline.plan import Request
    from blinkbench.pipeline.suite import find_suite, load_suite

    names = load_suite(arguments.suite).suites or [find_suite(arguments.suite).stem]
    reports = {n: (arguments.workdir / "results" / n / "report.html").absolute() for n in names}
    before, shown = {name: _written(report) for name, report in reports.items()}, set()

    def show_early(name: str) -> None:
        if len(names) == 1:  # several boards stay each with its report
            _show(reports[name].parent)
            shown.add(name)

    subjects = count_or_names(arguments.subjects)
    request = Request(
        arguments.suite, arguments.methods, subjects, arguments.figure, arguments.with_published
    )
    launch(request, arguments.workdir, arguments.cores, arguments.extra, show_early)
    for name, report in reports.items():
        # After a dry or partial run, what lies in the folder may be out of date.
        if not arguments.extra or _written(report) != before[name]:
            if name not in shown:
                _show(report.parent)
            print(f"\nReport: {report.resolve()}")
            _show_next(report.parent)
    return 0


def _show(folder: Path) -> None:
    from blinkbench.papers.summary import print_claims
    from blinkbench.ranking.results import Results
    from blinkbench.report.summary import print_summary

    results = Results(folder)
    (print_claims if results.provenance["suite"].get("paper") else print_summary)(results)
    sys.stdout.flush()


def _show_next(folder: Path) -> None:
    from blinkbench.ranking.results import Results
    from blinkbench.report.summary import print_headline
    from blinkbench.report.wording import is_simulated

    if is_simulated(results := Results(folder)) and not results.provenance["suite"].get("paper"):
        print_headline()


def _expand(arguments: argparse.Namespace) -> None:
    """Put --data and --slurm in terms of a suite and of Snakemake's arguments."""
    from blinkbench.pipeline.launch import is_dry_run, slurm_arguments
    from blinkbench.pipeline.own_data import suite_for

    if arguments.slurm:
        arguments.extra = [*slurm_arguments(), *arguments.extra]
    if arguments.data:
        given = arguments.data, arguments.suite, arguments.workdir, is_dry_run(arguments.extra)
        arguments.suite = str(suite_for(*given))
    arguments.suite = arguments.suite or "quick"


def _written(path: Path) -> int | None:
    return path.stat().st_mtime_ns if path.is_file() else None
