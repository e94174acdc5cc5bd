"""The commands that pass or fail a method."""

import argparse
import traceback
from pathlib import Path

from blinkbench.cli import options
from blinkbench.core.errors import BlinkbenchError, describe
from blinkbench.core.files import write_text
from blinkbench.core.outputs import drafting


def test_method_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name")
    options.add_workdir(parser)


def test_method(arguments: argparse.Namespace) -> int:
    """Run the checks that every method must pass, and explain each failure."""
    import mne

    from blinkbench.base import registry
    from blinkbench.runner.conformance import CHECKS, Trial
    from blinkbench.runner.training import trial_params

    mne.set_log_level("error")
    registry.use_workdir(arguments.workdir)
    registry.method_class(arguments.name).needs.check_packages(arguments.name)
    with trial_params(arguments.name, arguments.workdir.resolve()) as params:
        trial, failed = Trial(arguments.name, **params), 0
        for check in CHECKS:
            try:
                remark = check(trial)
            except Exception as error:
                failed += 1
                place = _place(error, trial.declared)
                print(f"FAIL  {check.__doc__}\n      {describe(error)}{place}")
            else:
                print(f"NOTE  {remark}" if remark else f"ok    {check.__doc__}")
    print(f"{len(CHECKS) - failed} passed, {failed} failed")
    return 1 if failed else 0


def _place(error: Exception, method: type) -> str:
    """Point to the method's own line from which an unexpected error came."""
    frames = traceback.walk_tb(error.__traceback__)
    own = [(f, line) for f, line in frames if f.f_globals.get("__name__") == method.__module__]
    if not own or isinstance(error, BlinkbenchError):
        return ""
    frame, line = own[-1]
    return f" ({Path(frame.f_code.co_filename).name}, line {line})"


def check_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--accept", action="store_true", help="rewrite the baseline")
    options.add_workflow_options(parser, "only these")


def check(arguments: argparse.Namespace) -> int:
    """Rerun a small seeded suite and compare every score with results/baseline/."""
    from blinkbench.report.document import terminal
    from blinkbench.verification import changes as reports
    from blinkbench.verification.check import check

    changes = check(arguments.workdir, arguments.methods, arguments.cores, arguments.accept)
    count = sum(map(len, changes.values()))
    print(terminal(reports.summary(changes, arguments.accept)))
    results = arguments.workdir / "results"
    if arguments.accept:
        print(f"{results / 'baseline'} is up to date. Commit it.")
        return 0
    with drafting(results / "check", "check") as draft:
        write_text(draft / "check.md", reports.markdown(changes))
        write_text(draft / "junit.xml", reports.junit(changes))
    if count:
        print(f"{results / 'check' / 'check.md'} lists all {count} differences.")
        print("If they are intended, run this again with --accept.")
    return 1 if count else 0


def verify_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("entry", type=Path, metavar="ENTRY", help="the folder with entry.json")
    add = parser.add_argument
    add("--subjects", type=options.positive, default=3, metavar="N", help="how many (default: 3)")
    add("--seed", type=int, metavar="N", help="to draw the same sample again")
    options.add_workdir(parser)
    options.add_cores(parser)


def verify(arguments: argparse.Namespace) -> int:
    """Rerun a random sample of an entry's cases, and fail if anything differs."""
    from blinkbench.verification.verify import sample_of, verify

    entry = arguments.entry.parent if arguments.entry.name == "entry.json" else arguments.entry
    sessions = sample_of(entry, arguments.subjects, arguments.seed)
    problems = verify(entry, sessions, arguments.workdir, arguments.cores)
    print(
        f"{entry} {'fails' if problems else 'holds'} on {', '.join(sessions)}.", *problems, sep="\n"
    )
    return 1 if problems else 0
