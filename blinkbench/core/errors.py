"""The errors and warnings that are shown to users as one plain message."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from difflib import get_close_matches

INTERRUPTED = 130  # the exit status after Ctrl-C
ROUTINE = {"is_routine": True}  # the `extra` of a warning that is no reason to look at a recording


class BlinkbenchError(Exception):
    """Something failed for a reason that the message names."""


class InputError(BlinkbenchError, ValueError):
    """A name, parameter, file or recording cannot be used."""


class NeedsError(InputError):
    """The recording lacks something that the method needs; a suite records a skipped run."""


class PluginError(InputError):
    """A method's or metric's file cannot be loaded; a suite reports it and goes on."""


class MachineError(BlinkbenchError):
    """The machine is at fault, as with a full disk. That stops a run, and is no method's result."""


def unknown(kind: str, name: object, known: Iterable[str]) -> InputError:
    """Build the error for a misspelt name, with the nearest valid one."""
    by_case = {option.lower(): option for option in known}
    nearest = get_close_matches(str(name).lower(), by_case, n=1, cutoff=0.5)
    if nearest:
        return InputError(f"Unknown {kind} {name!r}. Did you mean {by_case[nearest[0]]!r}?")
    choices = ", ".join(by_case.values()) or "(there are none)"
    return InputError(f"Unknown {kind} {name!r}. Choose from: {choices}.")


def not_installed(method: str, packages: Sequence[str]) -> NeedsError:
    return NeedsError(
        f"{method} needs {' and '.join(packages)}. Run: pip install {' '.join(packages)}"
    )


def listed(words: Sequence[str], most: int = 5) -> str:
    """Join `words` for a message, and count those that are too many to show."""
    more = f" and {len(words) - most} more" if len(words) > most else ""
    return ", ".join(words[:most]) + more


def describe(error: BaseException) -> str:
    """Say in one line what went wrong."""
    message = " ".join(str(error).split())
    return message if isinstance(error, BlinkbenchError) else f"{type(error).__name__}: {message}"


class _Listener(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.heard: dict[str, bool] = {}

    def emit(self, record: logging.LogRecord) -> None:
        self.heard[record.getMessage()] = getattr(record, "is_routine", False)


@contextmanager
def hearing_warnings() -> Iterator[dict[str, bool]]:
    """Collect each warning that blinkbench logs, once, with whether it is ROUTINE."""
    listener, logger = _Listener(), logging.getLogger("blinkbench")
    logger.addHandler(listener)
    try:
        yield listener.heard
    finally:
        logger.removeHandler(listener)
