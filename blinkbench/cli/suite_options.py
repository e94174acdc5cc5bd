"""The options that say which suite is run, on what, and where."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from blinkbench.cli import options
from blinkbench.core.errors import InputError

if TYPE_CHECKING:
    from blinkbench.pipeline.plan import Request

OWN_SETTINGS = ("band", "reference", "channels", "duration")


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
    options.add_slurm(parser)
    parser.set_defaults(default_suite=default)


def request(arguments: argparse.Namespace) -> "Request":
    """Put --data in terms of a suite, and add --slurm to Snakemake's arguments."""
    from blinkbench.pipeline.narrowing import count_or_names
    from blinkbench.pipeline.own_data import suite_for
    from blinkbench.pipeline.plan import Request

    suite, arguments.extra = arguments.suite, options.snakemake_arguments(arguments)
    settings = {key: value for key, value in vars(arguments).items() if key in OWN_SETTINGS}
    if arguments.data:
        suite = suite_for(arguments.data, suite, arguments.workdir, **settings)
    elif settings:
        raise InputError(f"--{min(settings)} goes with --data. A suite has its own settings.")
    subjects = count_or_names(arguments.subjects)
    return Request(
        str(suite or arguments.default_suite), subjects=subjects, is_made=bool(arguments.data)
    )
