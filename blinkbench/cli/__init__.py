"""The ``blinkbench`` command. Exit status: 0 done, 1 a failed run or check, 2 bad input."""

import argparse
import faulthandler
import io
import logging
import sys
from collections.abc import Sequence

from blinkbench.cli import catalogue, checks, recordings, suites
from blinkbench.core.errors import INTERRUPTED, BlinkbenchError, InputError

# Each has a function that runs it, whose docstring is its help, and one that adds its arguments.
_COMMANDS = {
    "run": (suites.run, suites.run_arguments),
    "compare": (recordings.compare, recordings.compare_arguments),
    "clean": (recordings.clean, recordings.clean_arguments),
    "list": (catalogue.listing, catalogue.listing_arguments),
    "fetch": (catalogue.fetch, catalogue.fetch_arguments),
    "new-method": (catalogue.new_method, catalogue.new_method_arguments),
    "new-suite": (catalogue.new_suite, catalogue.new_suite_arguments),
    "test-method": (checks.test_method, checks.test_method_arguments),
    "train": (suites.train, suites.train_arguments),
    "check": (checks.check, checks.check_arguments),
    "verify": (checks.verify, checks.verify_arguments),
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
    for name, (run, add_arguments) in _COMMANDS.items():
        # No abbreviations: a flag added later must not break a script.
        command = commands.add_parser(
            name, help=run.__doc__, description=run.__doc__, allow_abbrev=False
        )
        add_arguments(command)
        command.set_defaults(run=run)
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
