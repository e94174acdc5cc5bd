"""Rerun a small seeded suite and compare every score with results/baseline/."""

import argparse

from blinkbench.cli import options
from blinkbench.core.files import write_text
from blinkbench.core.outputs import drafting


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--accept", action="store_true", help="rewrite the baseline")
    options.add_workflow_options(parser, "only these")


def run(arguments: argparse.Namespace) -> int:
    from blinkbench.report.document import terminal
    from blinkbench.verification import changes as reports
    from blinkbench.verification.check import check

    changes = check(arguments.workdir, arguments.methods, arguments.cores, arguments.accept)
    count = sum(map(len, changes.values()))
    print(terminal(reports.summary(changes, arguments.accept)))
    results = arguments.workdir / "results"
    if arguments.accept:
        print(f"{results / 'baseline'} is up to date. Commit it.")
        return 0
    with drafting(results / "check", "check") as draft:
        write_text(draft / "check.md", reports.markdown(changes))
        write_text(draft / "junit.xml", reports.junit(changes))
    if count:
        print(f"{results / 'check' / 'check.md'} lists all {count} differences.")
        print("If they are intended, run this again with --accept.")
    return 1 if count else 0
