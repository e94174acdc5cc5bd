"""Remove the blinks from one recording."""

import argparse
from pathlib import Path
from typing import Any

from blinkbench.commands import options, recording_options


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

    from blinkbench.cleaning.one_file import clean_file
    from blinkbench.core import registry

    mne.set_log_level("error")
    registry.use_workdir(arguments.workdir)
    with recording_options.notes_once():
        summary = clean_file(
            arguments.input,
            arguments.output,
            arguments.method,
            dict(arguments.set),
            recording_options.reading(arguments),
            arguments.band,
            filter_epochs=arguments.band is not recording_options.DEFAULT_BAND,
            blink_channels=arguments.blink_channels or (),
            plot=arguments.plot,
            overwrite=arguments.overwrite,
        )
    print(summary)
    print(f"Wrote {arguments.output}" + (f" and {arguments.plot}" if arguments.plot else ""))
    return 0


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
