"""Find the method that best removes the blinks of one recording."""

import argparse
from pathlib import Path

from blinkbench.cli import options, recording_options
from blinkbench.core.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    recording_options.add(parser)
    _add_own(parser)


def _add_own(parser: argparse.ArgumentParser) -> None:
    """Add the options that `clean` is not to be given."""
    options.add_workflow_options(parser, "these in place of the fast ones; and the controls")
    add = parser.add_argument
    add("--out", type=Path, metavar="DIR", help="default: results/compare-<name of IN>")
    add("--duration", type=float, default=180.0, metavar="S", help="of the excerpt (default: 180)")


def run(arguments: argparse.Namespace) -> int:
    import mne

    from blinkbench.comparison.measuring import FAST, compare, with_controls
    from blinkbench.io.options import names_or_indices
    from blinkbench.io.reading import read_source
    from blinkbench.preprocessing.steps import mark_bad_segments

    mne.set_log_level("error")
    methods = with_controls(arguments.methods or FAST, arguments.workdir)
    folder = arguments.out or arguments.workdir / "results" / f"compare-{arguments.input.stem}"
    _check_free(folder)
    with recording_options.notes_once():
        raw = read_source(arguments.input, recording_options.reading(arguments)).raw
        mark_bad_segments(
            raw
        )  # before an excerpt is cut, so that the notes give the file's own times
        comparison = compare(
            raw,
            methods,
            band=arguments.band,
            reference=arguments.reference,
            channels=arguments.channels,
            blink_channels=names_or_indices(arguments.blink_channels or (), raw.ch_names),
            duration=arguments.duration,
            cores=arguments.cores,
            workdir=arguments.workdir,
        )
    print(comparison)
    print(f"\nReport: {comparison.save(folder).resolve()}")
    if comparison.best:
        print(f"To clean the whole recording:\n  {_clean_command(arguments, comparison.best)}")
    return 0


def _check_free(folder: Path) -> None:
    if folder.is_file() or (folder / "provenance.json").exists():
        kind = "is a file" if folder.is_file() else "holds the results of a suite"
        raise InputError(f"{folder} {kind}. Choose another folder with --out.")


def _clean_command(arguments: argparse.Namespace, method: str) -> str:
    _add_own(own := argparse.ArgumentParser(allow_abbrev=False))
    reading = own.parse_known_args(arguments.words)[1]
    output = f"{arguments.input.stem}-clean_raw.fif"
    return options.shell_line(["clean", *reading, output, "--method", method], arguments.workdir)
