"""The ``blinkbench`` command. Exit status: 0 done, 1 a failed run or check, 2 bad input."""

import argparse
import faulthandler
import io
import logging
import sys
from collections.abc import Sequence

from blinkbench.cli import (
    check,
    clean,
    compare,
    fetch,
    listing,
    new_method,
    new_suite,
    run,
    test_method,
    train,
    verify,
)
from blinkbench.core.errors import INTERRUPTED, BlinkbenchError, InputError

_COMMANDS = {
    "run": run,
    "compare": compare,
    "clean": clean,
    "list": listing,
    "fetch": fetch,
    "new-method": new_method,
    "new-suite": new_suite,
    "test-method": test_method,
    "train": train,
    "check": check,
    "verify": verify,
}


class _Version(argparse.Action):
    """Styles the version up only when asked: that takes longer than all the rest of --help."""

    def __call__(self, parser: argparse.ArgumentParser, *given: object, **more: object) -> None:
        from importlib.metadata import version

        print(version("blinkbench"))
        parser.exit()


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="blinkbench", description="Compare methods that remove eye blinks from EEG."
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, module in _COMMANDS.items():
        # No abbreviations: a flag added later must not break a script.
        command = commands.add_parser(
            name, help=module.__doc__, description=module.__doc__, allow_abbrev=False
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    split = words.index("--") if "--" in words else len(words)
    arguments = (parser := build_parser()).parse_args(words[:split])
    arguments.words, arguments.extra = words[1:split], words[split + 1 :]
    if arguments.extra and "slurm" not in arguments:
        parser.error(f"{words[0]} starts no workflow of yours, so it takes nothing after --")
    if isinstance(sys.stdout, io.TextIOWrapper):  # a name that the locale lacks must not stop a run
        sys.stdout.reconfigure(errors="backslashreplace")
    if sys.__stderr__:  # a compiled library that crashes must not end the command without a word
        faulthandler.enable(sys.__stderr__)
    logging.basicConfig(format="%(message)s")
    try:
        return arguments.run(arguments)
    except BlinkbenchError as error:
        print(f"Error: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except OSError as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return INTERRUPTED
