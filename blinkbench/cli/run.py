"""Run a suite and print its leaderboard, or a paper's verdicts."""

import argparse
import time
from pathlib import Path

from blinkbench.cli import options, recording_options, suite_options

_A_DAY = 86_400


def add_arguments(parser: argparse.ArgumentParser) -> None:
    suite_options.add(parser, default="quick")
    parser.add_argument(
        "--figure", type=options.names, default=[], metavar="6,A1", help="only these figures"
    )
    parser.add_argument(
        "--with-published",
        action="store_true",
        help="run only your methods, and rank them among the suite's published rows",
    )
    options.add_workflow_options(parser, "only these, and the controls")
    recording_options.add_settings(parser)
    parser.add_argument(
        "--duration",
        type=_seconds,
        default=argparse.SUPPRESS,
        metavar="S|all",
        help="with --data: how much of a recording is scored on real blinks",
    )


def run(arguments: argparse.Namespace) -> int:
    from blinkbench.pipeline.launch import launch

    request = suite_options.request(arguments)._replace(
        methods=arguments.methods, figures=arguments.figure, with_published=arguments.with_published
    )
    results, started = arguments.workdir.absolute() / "results", time.time()
    for name in launch(request, arguments.workdir, arguments.cores, arguments.extra):
        report = results / name / "report.html"
        # After a partial run, what lies in the folder may be out of date.
        if not arguments.extra or (report.is_file() and report.stat().st_mtime > started):
            _show(report.parent.resolve(), arguments)
    return 0


def _show(folder: Path, arguments: argparse.Namespace) -> None:
    from blinkbench.leaderboard.results import Results
    from blinkbench.papers.page import summary as claims
    from blinkbench.report import page, verdict, wording
    from blinkbench.report.document import terminal

    results = Results(folder)
    is_paper = results.provenance["suite"].get("paper")
    print("", terminal((claims if is_paper else page.summary)(results)), sep="\n")
    print(f"\nReport: {folder / 'report.html'}")
    typed = [key for key, value in vars(arguments).items() if value]
    if is_paper:
        print(f"Figures and tables: {folder / 'figures'}")
    elif wording.is_simulated(results):
        print("", terminal(page.headline()), sep="\n")
    elif arguments.data and (advice := verdict.proposal(results, typed)):
        data = arguments.data
        words = ["clean", str(data), f"{data.resolve().stem}-clean", *advice[1]]
        print(f"{advice[0]}\n  {options.shell_line(words, arguments.workdir)}")


def _seconds(text: str) -> float:
    return _A_DAY if text.lower() == "all" else options.positive(text)
