"""Remove the blinks from one recording."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING, Any

from blinkbench.commands import options, recording_options
from blinkbench.core.errors import BlinkbenchError, InputError, describe

if TYPE_CHECKING:
    from blinkbench.core.method import Method
    from blinkbench.io.filtering import Band
    from blinkbench.io.kinds import Signals

_PICTURES = (".png", ".pdf", ".svg")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    recording_options.add(parser)
    add("output", type=Path, metavar="OUT", help=".fif, .edf, .bdf, .vhdr, .set, .csv or .tsv")
    add("--method", required=True, metavar="NAME", help="see: blinkbench list methods")
    add(
        "--set",
        type=_setting,
        action="append",
        default=[],
        metavar="key=value",
        help="a parameter of the method; may be repeated",
    )
    add("--plot", type=Path, metavar="FILE", help="draw before and after: .png, .pdf or .svg")
    add("--overwrite", action="store_true", help="replace OUT and the picture if they exist")
    options.add_workdir(parser)


def run(arguments: argparse.Namespace) -> int:
    import mne

    mne.set_log_level("error")
    with recording_options.notes_once():
        _clean(arguments)
    return 0


def _clean(arguments: argparse.Namespace) -> None:
    import mne

    from blinkbench.cleaning.changes import Changes
    from blinkbench.core import registry
    from blinkbench.io.kinds import set_kinds
    from blinkbench.io.writing import check_writable, write_recording

    registry.use_workdir(arguments.workdir)
    params = dict(arguments.set)
    registry.get_method(arguments.method, **params)  # a mistake shows before a long read
    _check_targets(arguments)

    source = recording_options.source(arguments)
    signals, origin, own_types = source.signals, source.path, source.left_alone
    del source
    set_kinds(signals, own_types, keep_units=True)
    check_writable(signals, arguments.output, origin)
    set_kinds(signals, dict.fromkeys(own_types, "bio"), keep_units=True)
    if wanted := recording_options.blink_channels(arguments, signals):
        params["blink_channels"] = wanted
    method, band = registry.get_method(arguments.method, **params), arguments.band
    if isinstance(signals, mne.BaseEpochs) and band is recording_options.DEFAULT_BAND:
        band = None  # a filter would distort what is so short, and they have usually had one
    signals, filtering, filtered = _filtered(signals, band)
    result = _cleaned(method, signals)
    outcome = Changes(method, signals, result)
    del signals
    summary = outcome.summary(filtering, filtered)

    set_kinds(result, own_types, keep_units=True)
    write_recording(result, arguments.output, arguments.overwrite, origin)
    if arguments.plot:
        outcome.draw(f"{arguments.input.name}, {filtering}", arguments.plot)
    print(summary)
    print(f"Wrote {arguments.output}" + (f" and {arguments.plot}" if arguments.plot else ""))


def _filtered(signals: "Signals", band: "Band | None") -> tuple["Signals", str, list[str]]:
    """Filter a Raw in place, or a copy of Epochs; say how, and which channels."""
    import mne

    from blinkbench.cleaning.changes import describe_filter
    from blinkbench.core.extraction import epochs
    from blinkbench.io.preprocessing import filtered_channels, preprocess

    if band is None:
        return signals, "not filtered", []
    continuous = isinstance(signals, mne.io.BaseRaw)
    raw = signals if continuous else epochs.end_to_end(signals)
    words = describe_filter(band, preprocess(raw, band, joins=continuous), raw.info["sfreq"])
    signals = raw if continuous else epochs.like(signals, raw)
    with signals.info._unlock():  # MNE lets only its own filters record a band
        signals.info["highpass"] = max(signals.info["highpass"], band[0])
        signals.info["lowpass"] = min(signals.info["lowpass"], band[1])
    return signals, words, filtered_channels(raw)


def _cleaned(method: "Method", signals: "Signals") -> "Signals":
    try:
        return method.fit(signals).apply(signals)
    except BlinkbenchError as error:
        message = str(error).replace("with blink_channels", "with --blink-channels")
        raise type(error)(message) from None
    except Exception as error:
        raise BlinkbenchError(f"{method.name} failed: {describe(error)}") from error


def _check_targets(arguments: argparse.Namespace) -> None:
    from blinkbench.io.integrity import companions
    from blinkbench.io.reading import header_of
    from blinkbench.io.writing import check_targets, files_of

    targets = files_of(arguments.output)
    if arguments.plot:
        if arguments.plot.suffix.lower() not in _PICTURES:
            raise InputError(f"End the name of the picture in {', '.join(_PICTURES)}.")
        targets.append(arguments.plot)
    source = header_of(arguments.input) if arguments.input.exists() else None
    check_targets(targets, [source, *companions(source)] if source else [], arguments.overwrite)


def _setting(text: str) -> tuple[str, Any]:
    import yaml

    key, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"{text!r} is not of the form key=value")
    try:
        return key.strip(), yaml.safe_load(
            f"[{value}]" if "," in value and "[" not in value else value
        )
    except yaml.YAMLError:
        return key.strip(), value
