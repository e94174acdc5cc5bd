"""The options that say which suite is run, on what, and where."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from blinkbench.commands import options

if TYPE_CHECKING:
    from blinkbench.pipeline.plan import Request


def add(parser: argparse.ArgumentParser, default: str) -> None:
    parser.add_argument("suite", nargs="?", help=f"a name or a .yaml file (default: {default})")
    parser.add_argument(
        "--data",
        type=Path,
        metavar="FOLDER",
        help="your own recordings in place of the suite's: a folder, a BIDS root or a manifest",
    )
    parser.add_argument(
        "--subjects", type=options.names, default=[], metavar="N|a,b", help="the first N, or these"
    )
    parser.add_argument("--slurm", action="store_true", help="submit the jobs to SLURM")
    parser.set_defaults(default_suite=default)
    parser.epilog = "Anything after -- goes to Snakemake, for example: -- --dry-run"


def request(arguments: argparse.Namespace) -> "Request":
    """Put --data in terms of a suite, and add --slurm to Snakemake's arguments."""
    from blinkbench.pipeline.launch import is_dry_run, slurm_arguments
    from blinkbench.pipeline.narrowing import count_or_names
    from blinkbench.pipeline.own_data import suite_for
    from blinkbench.pipeline.plan import Request

    suite = arguments.suite
    if arguments.slurm:
        arguments.extra = [*slurm_arguments(), *arguments.extra]
    if arguments.data:
        suite = suite_for(arguments.data, suite, arguments.workdir, is_dry_run(arguments.extra))
    subjects = count_or_names(arguments.subjects)
    return Request(str(suite or arguments.default_suite), subjects=subjects)
