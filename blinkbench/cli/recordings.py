"""The commands for a user's own recordings."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING, Any

from blinkbench.cli import options
from blinkbench.core.errors import InputError
from blinkbench.core.files import is_yaml
from blinkbench.io.formats import WRITABLE

if TYPE_CHECKING:
    from blinkbench.cleaning.one_file import Cleaning

DEFAULT_METHOD = "gated-wiener"


def clean_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    options.add_recording(parser, "; or a study: a folder, a BIDS root or a manifest")
    add("output", type=Path, metavar="OUT", help=f"{', '.join(WRITABLE)}; for a study, a folder")
    add(
        "--method",
        default=DEFAULT_METHOD,
        metavar="NAME",
        help=f"default: {DEFAULT_METHOD}; see: blinkbench list methods",
    )
    add(
        "--set",
        type=_setting,
        action="append",
        default=[],
        metavar="key=value",
        help="a parameter of the method; may be repeated",
    )
    add("--plot", type=Path, metavar="FILE", help="draw before and after: .png, .pdf or .svg")
    add("--overwrite", action="store_true", help="replace what was written before")
    options.add_workdir(parser)
    options.add_cores(parser)
    options.add_slurm(parser)


def clean(arguments: argparse.Namespace) -> int:
    """Remove the blinks from one recording, or from all of a study."""
    from blinkbench.base import registry
    from blinkbench.cleaning.one_file import Cleaning

    registry.use_workdir(arguments.workdir)
    how = Cleaning(
        method=arguments.method,
        params=dict(arguments.set),
        band=arguments.band,
        reference=arguments.reference,
        channels=arguments.channels,
        blink_channels=arguments.blink_channels or (),
    )
    path, to_file = arguments.input, arguments.output.name.lower().endswith(WRITABLE)
    is_folder = path.is_dir() and path.suffix.lower() != ".mff" and not to_file
    return _study(arguments, how) if is_folder or is_yaml(path) else _file(arguments, how)


def _file(arguments: argparse.Namespace, how: "Cleaning") -> int:
    import mne

    from blinkbench.cleaning.one_file import blinks_file, clean_file

    if arguments.slurm or arguments.extra:
        option = "--slurm" if arguments.slurm else "What follows --"
        raise InputError(f"{option} is for a study: give a folder or a manifest, and a folder.")
    mne.set_log_level("error")
    output, plot, reading = arguments.output, arguments.plot, options.reading(arguments)
    with options.notes_once():
        facts = clean_file(
            arguments.input, output, how, reading, plot=plot, overwrite=arguments.overwrite
        )
    print(facts["summary"])
    if facts["flag"]:
        print(f"Look at this recording. {facts['flag']}")
    print(f"Wrote {output}" + (f" and {plot}" if plot else ""))
    print(f"The blinks are listed in {blinks_file(output)}")
    return 0


def _study(arguments: argparse.Namespace, how: "Cleaning") -> int:
    from blinkbench.cleaning.study_files import summary
    from blinkbench.core.config import load_yaml
    from blinkbench.datasets.local import LocalData
    from blinkbench.pipeline.study import clean_study

    if arguments.plot:
        raise InputError("--plot is for one file. A study's report has a picture of each.")
    path, extra = arguments.input, options.snakemake_arguments(arguments)
    data = LocalData(folder=path) if path.is_dir() else load_yaml(path.resolve(), LocalData)
    typed = options.reading(arguments).model_dump(exclude_defaults=True)
    data, out = data.model_copy(update=typed), arguments.output
    table = clean_study(
        data, out, how, arguments.workdir, arguments.cores, arguments.overwrite, extra
    )
    if table is None:
        return 0
    for row in table.itertuples():
        if row.status != "ok" or row.flag:
            opening = {"ok": "Look at", "failed": "FAILED"}.get(str(row.status), "Left alone:")
            print(f"{opening} {row.recording}: {row.flag or row.reason}")
    print(*summary(table), f"Report: {(out / 'report.html').resolve()}", sep="\n")
    return int((table["status"] == "failed").any())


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


def compare_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_recording(parser)
    _add_own(parser)


def _add_own(parser: argparse.ArgumentParser) -> None:
    """Add the options that `clean` is not to be given."""
    options.add_workflow_options(parser, "these in place of the fast ones; and the controls")
    add = parser.add_argument
    add("--out", type=Path, metavar="DIR", help="default: results/compare-<name of IN>")
    add("--duration", type=float, default=180.0, metavar="S", help="of the excerpt (default: 180)")


def compare(arguments: argparse.Namespace) -> int:
    """Find the method that best removes the blinks of one recording."""
    import mne

    from blinkbench.cleaning.compare import FAST, compare, with_controls
    from blinkbench.io.options import names_or_indices
    from blinkbench.io.reading import read_source
    from blinkbench.preprocessing.steps import mark_bad_segments

    mne.set_log_level("error")
    methods = with_controls(arguments.methods or FAST, arguments.workdir)
    folder = arguments.out or arguments.workdir / "results" / f"compare-{arguments.input.stem}"
    _check_free(folder)
    with options.notes_once():
        raw = read_source(arguments.input, options.reading(arguments)).raw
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
