"""The options that say how one recording is read and filtered."""

import argparse
import logging
import math
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from blinkbench.cli import options

if TYPE_CHECKING:
    from blinkbench.io.options import ReadOptions

_UNITS = ("V", "mV", "uV", "nV", "pV")


def add(parser: argparse.ArgumentParser, more: str = "") -> None:
    add = parser.add_argument
    add("input", type=Path, metavar="IN", help=f"what MNE reads, XDF, or a CSV or TSV export{more}")
    add("--blink-channels", type=options.names, metavar="a,b", help="where blinks are largest")
    add("--bad-channels", type=options.names, metavar="a,b", help="channels to mark bad")
    add("--eog-channels", type=options.names, metavar="a,b", help="channels to use as EOG")
    add("--leave-channels", type=options.names, metavar="a,b", help="channels not to use or change")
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
    return text.lower() if text.lower() in words else tuple(dict.fromkeys(options.names(text)))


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
