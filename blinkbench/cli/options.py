"""Options that several commands share."""

import argparse
import logging
import math
import os
import shlex
import subprocess
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from blinkbench.core.errors import InputError

if TYPE_CHECKING:
    from blinkbench.io.options import ReadOptions
    from blinkbench.pipeline.plan import Request

_UNITS = ("V", "mV", "uV", "nV", "pV")
OWN_SETTINGS = ("band", "reference", "channels", "duration")


def names(text: str) -> list[str]:
    """Split a comma-separated list."""
    if found := [name.strip() for name in text.split(",") if name.strip()]:
        return found
    raise argparse.ArgumentTypeError("give at least one name")


def add_workdir(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--workdir",
        type=Path,
        default=Path(),
        metavar="DIR",
        help="holds results/ and your own methods/ and metrics/ (default: here)",
    )


def add_cores(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--cores", type=positive, default=_usable_cores(), metavar="N", help="default: all"
    )


def add_workflow_options(parser: argparse.ArgumentParser, methods_help: str) -> None:
    add_workdir(parser)
    add_cores(parser)
    parser.add_argument("--methods", type=names, default=[], metavar="a,b", help=methods_help)


def add_slurm(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--slurm", action="store_true", help="submit the jobs to SLURM")
    parser.epilog = "Anything after -- goes to Snakemake, for example: -- --dry-run"


def snakemake_arguments(arguments: argparse.Namespace) -> list[str]:
    if not arguments.slurm:
        return arguments.extra
    from blinkbench.pipeline.engine import slurm_arguments

    return [*slurm_arguments(), *arguments.extra]


def shell_line(words: list[str], workdir: Path) -> str:
    """Return a blinkbench command as the user would type it."""
    words = ["blinkbench", *words, *(["--workdir", str(workdir)] if workdir != Path() else [])]
    return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive whole number")
    return int(text)


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def add_recording(parser: argparse.ArgumentParser, more: str = "") -> None:
    add = parser.add_argument
    add("input", type=Path, metavar="IN", help=f"what MNE reads, XDF, or a CSV or TSV export{more}")
    add("--blink-channels", type=names, metavar="a,b", help="where blinks are largest")
    add("--bad-channels", type=names, metavar="a,b", help="channels to mark bad")
    add("--eog-channels", type=names, metavar="a,b", help="channels to use as EOG")
    add("--leave-channels", type=names, metavar="a,b", help="channels not to use or change")
    add("--montage", metavar="NAME|FILE", help="electrode positions: one of MNE's caps, or a file")
    add("--cnt-format", choices=("int16", "int32"), help="the size of a Neuroscan file's samples")
    add("--stream", metavar="NAME", help="the EEG stream of an XDF file that has several")
    add("--sfreq", type=_hertz, metavar="HZ", help="the rate of a table that does not give it")
    add("--units", type=_unit, choices=_UNITS, help="the true unit of the numbers in the file")
    add_settings(parser)
    parser.set_defaults(band=None, reference="recorded", channels="all")


def add_settings(parser: argparse.ArgumentParser) -> None:
    """Add what is done to the EEG before a method sees it. An option left out has no value."""
    add = partial(parser.add_argument, default=argparse.SUPPRESS)
    add("--band", type=_band, metavar="LOW,HIGH", help="filter to this band, in Hz (default: none)")
    add(
        "--reference",
        type=partial(_word_or_names, ("recorded", "average")),
        metavar="average|a,b",
        help="a new reference: the average of all EEG channels, or the mean of these",
    )
    add(
        "--channels",
        type=partial(_word_or_names, ("all",)),
        metavar="all|a,b",
        help="the EEG channels to keep",
    )


def _word_or_names(words: tuple[str, ...], text: str) -> str | tuple[str, ...]:
    return text.lower() if text.lower() in words else tuple(dict.fromkeys(names(text)))


def reading(arguments: argparse.Namespace) -> "ReadOptions":
    from blinkbench.io.options import ReadOptions
    from blinkbench.io.reading import read_options

    return read_options(**{key: getattr(arguments, key, None) for key in ReadOptions.model_fields})


@contextmanager
def notes_once() -> Iterator[None]:
    """Show the library's notes too, but none twice: fitting and applying say the same."""
    logger, seen = logging.getLogger("blinkbench"), Counter[str]()

    def is_new(record: logging.LogRecord) -> bool:
        seen[record.getMessage()] += 1
        return seen[record.getMessage()] == 1

    level = logger.level
    logger.setLevel(logging.INFO)
    logger.addFilter(is_new)
    try:
        yield
    finally:
        logger.removeFilter(is_new)
        logger.setLevel(level)


def _hertz(text: str) -> float:
    try:
        if 0 < float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"{text!r} is not a positive number")


def _unit(text: str) -> str:
    spelt = text.lower().replace("µ", "u").replace("μ", "u")
    return next((unit for unit in _UNITS if unit.lower() == spelt), text)


def _band(text: str) -> tuple[float, float] | None:
    if text.lower() == "none":
        return None
    edges = [_hertz(edge) for edge in text.split(",")]
    if len(edges) != 2 or edges[0] >= edges[1]:
        raise argparse.ArgumentTypeError("give two rising frequencies, such as 1,40, or none")
    return edges[0], edges[1]


def add_suite(parser: argparse.ArgumentParser, default: str) -> None:
    parser.add_argument("suite", nargs="?", help=f"a name or a .yaml file (default: {default})")
    parser.add_argument(
        "--data",
        type=Path,
        metavar="FOLDER",
        help="your own recordings in place of the suite's: a folder, a BIDS root or a manifest",
    )
    parser.add_argument(
        "--subjects",
        type=names,
        default=[],
        metavar="N|a,b",
        help="the first N, dev, test, or names and ranges",
    )
    add_slurm(parser)
    parser.set_defaults(default_suite=default)


def request(arguments: argparse.Namespace) -> "Request":
    """Put --data in terms of a suite, and add --slurm to Snakemake's arguments."""
    from blinkbench.pipeline.own_data import suite_for
    from blinkbench.pipeline.plan import Request
    from blinkbench.pipeline.subset import count_or_names

    suite, arguments.extra = arguments.suite, snakemake_arguments(arguments)
    settings = {key: value for key, value in vars(arguments).items() if key in OWN_SETTINGS}
    if arguments.data:
        suite = suite_for(arguments.data, suite, arguments.workdir, **settings)
    elif settings:
        raise InputError(f"--{min(settings)} goes with --data. A suite has its own settings.")
    subjects = count_or_names(arguments.subjects)
    return Request(
        str(suite or arguments.default_suite), subjects=subjects, is_made=bool(arguments.data)
    )
