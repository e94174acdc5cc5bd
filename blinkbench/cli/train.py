"""Train one model of a method on all people of a suite, for use on other recordings."""

import argparse
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from blinkbench.cli import options, suite_options
from blinkbench.core.errors import InputError
from blinkbench.core.outputs import hashes_in, set_aside


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("method")
    suite_options.add(parser, default="eegmmidb")
    parser.add_argument("--out", type=Path, metavar="DIR", help="default: models/METHOD")
    parser.add_argument("--overwrite", action="store_true", help="replace a model that is there")
    options.add_workdir(parser)
    options.add_cores(parser)


def run(arguments: argparse.Namespace) -> int:
    from blinkbench.base import registry
    from blinkbench.base.trained import CARD, read_card, usual_folder
    from blinkbench.core.files import read_json
    from blinkbench.pipeline.engine import is_dry_run
    from blinkbench.pipeline.launch import launch
    from blinkbench.pipeline.suite import find_suite, load_suite
    from blinkbench.pipeline.training import EVERYONE
    from blinkbench.preprocessing.steps import WORKING_BAND

    registry.use_workdir(arguments.workdir)
    label, target = arguments.method, arguments.out or usual_folder(arguments.method)
    if target.exists() and not (target / CARD).is_file():
        raise InputError(f"{target} exists, and is no model. Choose another --out.")
    if target.exists() and not arguments.overwrite:
        raise InputError(f"{target} holds a model. Add --overwrite, or choose another --out.")
    request = suite_options.request(arguments)._replace(methods=[label], model_only=True)
    launch(request, arguments.workdir, arguments.cores, arguments.extra)
    if is_dry_run(arguments.extra):
        return 0
    work = arguments.workdir / "results" / find_suite(request.suite).stem / "work"
    made = work / EVERYONE / "models" / label / "0"
    card = read_card(made, read_json(made / CARD)["method"])
    _replace(target, made)
    people = len(set().union(*card["trained_on"].values()))
    print(f"Trained {label} on {people} people in {card['seconds']:.0f} s. Wrote {target}")
    band = load_suite(request.suite).preparation.pass_band
    filtered = "" if band in (None, WORKING_BAND) else " --band {:g},{:g}".format(*band or ())
    print(f"  blinkbench clean IN OUT --method {card['method']} --set model={target}{filtered}")
    return 0


def _replace(target: Path, made: Path) -> None:
    """The old model goes only once the new one is whole, and stays if it has further files."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(".partial", ".", target.parent) as scratch:
        new = Path(shutil.copytree(made, Path(scratch, "new")))
        if hashes_in(target).keys() - hashes_in(new).keys():
            set_aside(target)
        elif target.exists():
            target.rename(Path(scratch, "old"))
        new.rename(target)
