"""Rerun a random sample of an entry's cases, and fail if anything differs."""

import argparse
from pathlib import Path

from blinkbench.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("entry", type=Path, metavar="ENTRY", help="the folder with entry.json")
    add = parser.add_argument
    add("--subjects", type=options.positive, default=3, metavar="N", help="how many (default: 3)")
    add("--seed", type=int, metavar="N", help="to draw the same sample again")
    options.add_workdir(parser)
    options.add_cores(parser)


def run(arguments: argparse.Namespace) -> int:
    from blinkbench.verification.verify import sample_of, verify

    entry = arguments.entry.parent if arguments.entry.name == "entry.json" else arguments.entry
    sessions = sample_of(entry, arguments.subjects, arguments.seed)
    problems = verify(entry, sessions, arguments.workdir, arguments.cores)
    print(
        f"{entry} {'fails' if problems else 'holds'} on {', '.join(sessions)}.", *problems, sep="\n"
    )
    return 1 if problems else 0
