"""The commands that run a suite."""

import argparse
import shutil
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from blinkbench.cli import options
from blinkbench.core.errors import InputError
from blinkbench.core.outputs import hashes_in, set_aside

_A_DAY = 86_400


def run_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_suite(parser, default="quick")
    parser.add_argument(
        "--figure", type=options.names, default=[], metavar="6,A1", help="only these figures"
    )
    parser.add_argument(
        "--with-published",
        action="store_true",
        help="run only your methods, and rank them among the suite's published rows",
    )
    options.add_workflow_options(parser, "only these, and the controls")
    options.add_settings(parser)
    parser.add_argument(
        "--duration",
        type=_seconds,
        default=argparse.SUPPRESS,
        metavar="S|all",
        help="with --data: how much of a recording is scored on real blinks",
    )


def run(arguments: argparse.Namespace) -> int:
    """Run a suite and print its leaderboard, or a paper's verdicts."""
    from blinkbench.pipeline.launch import launch

    request = options.request(arguments)._replace(
        methods=arguments.methods, figures=arguments.figure, with_published=arguments.with_published
    )
    results, started = arguments.workdir.absolute() / "results", time.time()
    for name in launch(request, arguments.workdir, arguments.cores, arguments.extra):
        report = results / name / "report.html"
        # After a partial run, what lies in the folder may be out of date.
        if not arguments.extra or (report.is_file() and report.stat().st_mtime > started):
            _show(report.parent.resolve(), arguments)
    return 0


def _show(folder: Path, arguments: argparse.Namespace) -> None:
    from blinkbench.leaderboard.results import Results
    from blinkbench.papers.page import summary as claims
    from blinkbench.report import page, verdict, wording
    from blinkbench.report.document import terminal
    from blinkbench.report.newcomers import newcomers

    results = Results(folder)
    is_paper = results.provenance["suite"].get("paper")
    print("", terminal((claims if is_paper else page.summary)(results)), sep="\n")
    print(f"\nReport: {folder / 'report.html'}")
    typed = [key for key, value in vars(arguments).items() if value]
    if is_paper:
        print(f"Figures and tables: {folder / 'figures'}")
    elif wording.is_simulated(results):
        if not newcomers(results):
            print("", terminal(page.headline()), sep="\n")
    elif arguments.data and (advice := verdict.proposal(results, typed)):
        data = arguments.data
        words = ["clean", str(data), f"{data.resolve().stem}-clean", *advice[1]]
        print(f"{advice[0]}\n  {options.shell_line(words, arguments.workdir)}")


def _seconds(text: str) -> float:
    return _A_DAY if text.lower() == "all" else options.positive(text)


def train_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("method")
    options.add_suite(parser, default="eegmmidb")
    parser.add_argument("--out", type=Path, metavar="DIR", help="default: models/METHOD")
    parser.add_argument("--overwrite", action="store_true", help="replace a model that is there")
    options.add_workdir(parser)
    options.add_cores(parser)


def train(arguments: argparse.Namespace) -> int:
    """Train one model of a method on all subjects of a suite, for use on other recordings."""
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
    request = options.request(arguments)._replace(methods=[label], model_only=True)
    launch(request, arguments.workdir, arguments.cores, arguments.extra)
    if is_dry_run(arguments.extra):
        return 0
    work = arguments.workdir / "results" / find_suite(request.suite).stem / "work"
    made = work / EVERYONE / "models" / label / "0"
    card = read_card(made, read_json(made / CARD)["method"])
    _replace(target, made)
    subjects = len(set().union(*card["trained_on"].values()))
    print(f"Trained {label} on {subjects} subjects in {card['seconds']:.0f} s. Wrote {target}")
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
