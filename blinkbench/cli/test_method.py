"""Run the checks that every method must pass, and explain each failure."""

import argparse
import traceback
from pathlib import Path

from blinkbench.cli import options
from blinkbench.core.errors import BlinkbenchError, describe


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name")
    options.add_workdir(parser)


def run(arguments: argparse.Namespace) -> int:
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
