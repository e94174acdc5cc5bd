"""Remove the blinks from one recording."""

import argparse
import logging
import math
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import yaml

from blinkbench import registry
from blinkbench.commands import options
from blinkbench.errors import BlinkbenchError, InputError, describe

_UNITS = ("V", "mV", "uV", "nV", "pV")
_PICTURES = (".png", ".pdf", ".svg")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("input", type=Path, metavar="IN", help="what MNE reads, or a CSV or TSV export")
    add("output", type=Path, metavar="OUT", help=".fif, .edf, .vhdr, .set, .csv or .tsv")
    add("--method", required=True, metavar="NAME", help="see: blinkbench list methods")
    add(
        "--set",
        type=_setting,
        action="append",
        default=[],
        metavar="key=value",
        help="a parameter of the method; may be repeated",
    )
    add("--blink-channels", type=options.names, metavar="a,b", help="names, or indices from 0")
    add("--sfreq", type=_hertz, metavar="HZ", help="the rate of a table that does not give it")
    add("--units", type=_unit, choices=_UNITS, help="the true unit of the numbers in the file")
    add(
        "--band",
        type=_band,
        default=(1.0, 40.0),
        metavar="LOW,HIGH",
        help="the EEG's pass band in Hz (default: 1,40, as in the leaderboards), or none",
    )
    add("--plot", type=Path, metavar="FILE", help="draw before and after: .png, .pdf or .svg")
    add("--overwrite", action="store_true", help="replace OUT and the picture if they exist")
    options.add_workdir(parser)


def run(arguments: argparse.Namespace) -> int:
    import mne

    mne.set_log_level("error")
    with _notes_once():
        _clean(arguments)
    return 0


@contextmanager
def _notes_once() -> Iterator[None]:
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


def _clean(arguments: argparse.Namespace) -> None:
    from blinkbench import convert
    from blinkbench.io.conditioning import condition
    from blinkbench.io.reading import read_recording
    from blinkbench.io.writing import write_recording
    from blinkbench.report.effect import describe_effect, describe_filter

    registry.use_workdir(arguments.workdir)
    params = dict(arguments.set)
    registry.get_method(arguments.method, **params)  # a mistake shows before a long read
    _check_targets(arguments)

    raw = read_recording(arguments.input, arguments.sfreq, arguments.units)
    if wanted := arguments.blink_channels:
        params["blink_channels"] = [
            int(name) if name.isdecimal() and name not in raw.ch_names else name for name in wanted
        ]
    method, filtered = registry.get_method(arguments.method, **params), raw.copy()
    if band := arguments.band:
        filtering = describe_filter(band, condition(filtered, band), raw.info["sfreq"])
    else:
        filtering = "not filtered"
    try:
        after, good = convert.from_raw(method.fit(filtered).apply(filtered))
    except BlinkbenchError as error:
        raise type(error)(
            str(error).replace("with blink_channels", "with --blink-channels")
        ) from None
    except Exception as error:
        raise BlinkbenchError(f"{method.name} failed: {describe(error)}") from error
    before = method._as_fitted(convert.from_raw(filtered)[0])
    cleaned = after.pick([after.ch_names.index(name) for name in before.ch_names]).data

    result = convert.into_raw(raw, before.ch_names, cleaned)
    if band:
        with result.info._unlock():  # MNE lets only its own filters record a band
            result.info["highpass"] = max(result.info["highpass"], band[0])
            result.info["lowpass"] = min(result.info["lowpass"], band[1])
    write_recording(result, arguments.output, arguments.overwrite)
    if arguments.plot:
        from blinkbench.report.before_after import draw_before_after

        title = f"{arguments.input.name}, {filtering}"
        draw_before_after(before, cleaned, method.name, title, arguments.plot)

    size = f"{before.duration:.1f} s at {before.sfreq:g} Hz"
    print(f"EEG channels: {before.n_channels}, {size}, {filtering}.")
    if others := [name for name in raw.ch_names if name not in before.ch_names]:
        print(f"Passed through unchanged: {', '.join(others)}.")
    if not good.all():
        print(f"{(~good).sum() / before.sfreq:.1f} s in BAD spans were not cleaned.")
    print(describe_effect(method.name, before.take(good), cleaned[:, good]))
    print(f"Wrote {arguments.output}" + (f" and {arguments.plot}" if arguments.plot else ""))


def _check_targets(arguments: argparse.Namespace) -> None:
    from blinkbench.io.integrity import companions
    from blinkbench.io.reading import header_of
    from blinkbench.io.writing import check_targets, files_of

    targets = files_of(arguments.output)
    if arguments.plot:
        if arguments.plot.suffix.lower() not in _PICTURES:
            raise InputError(f"End the name of the picture in {', '.join(_PICTURES)}.")
        targets.append(arguments.plot)
    source = header_of(arguments.input) if arguments.input.is_file() else None
    check_targets(targets, [source, *companions(source)] if source else [], arguments.overwrite)


def _setting(text: str) -> tuple[str, Any]:
    key, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"{text!r} is not of the form key=value")
    try:
        return key.strip(), yaml.safe_load(
            f"[{value}]" if "," in value and "[" not in value else value
        )
    except yaml.YAMLError:
        return key.strip(), value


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
