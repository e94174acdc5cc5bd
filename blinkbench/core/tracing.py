"""Notes every package that a job looks for and every file that it opens, as it happens.

All processes of a job append to one file, so the notes outlast a method that crashes.
"""

import json
import os
import sys
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

VARIABLE = "BLINKBENCH_TRACE"

Use = Literal["packages", "read", "written", "declared", "programs"]
_WRITING = os.O_WRONLY | os.O_TRUNC | os.O_CREAT


@dataclass
class Trace:
    """Top-level `packages` and `programs`, found or not; paths `read` or `written`; patterns."""

    packages: set[str] = field(default_factory=set)
    read: set[str] = field(default_factory=set)
    written: set[str] = field(default_factory=set)
    declared: set[str] = field(default_factory=set)
    programs: set[str] = field(default_factory=set)

    @classmethod
    def load(cls, path: Path) -> "Trace":
        trace = cls()
        for line in path.read_bytes().splitlines():
            with suppress(ValueError):  # cut short by a kill
                kind, value = json.loads(line)
                getattr(trace, kind).add(value)
        return trace


class _Tracer:
    def __init__(self, path: str) -> None:
        self._file = os.open(path, os.O_WRONLY | os.O_APPEND)
        self._seen: set[tuple[str, str]] = set()

    def note(self, kind: Use, value: str) -> None:
        if (kind, value) not in self._seen:
            self._seen.add((kind, value))
            with suppress(OSError):  # a method's own worker may have closed every file
                os.write(self._file, json.dumps([kind, value]).encode() + b"\n")

    def note_path(self, kind: Use, path: Any) -> None:
        if isinstance(path, str | bytes | os.PathLike):
            self.note(kind, os.path.abspath(os.fsdecode(path)))  # noqa: PTH100

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> None:
        if "." not in name:
            self.note("packages", name)

    def audit(self, event: str, details: tuple[Any, ...]) -> None:
        if event == "open":
            self.note_path("written" if details[2] & _WRITING else "read", details[0])
        elif event == "import":  # it names a file only for a compiled module
            self.note_path("read", details[1])
        elif event in ("ctypes.dlopen", "sqlite3.connect"):
            self.note_path("read", details[0])
        elif event == "subprocess.Popen" and isinstance(details[1], list | tuple):
            for word in details[1]:
                if isinstance(word, str | os.PathLike) and os.path.isfile(word):  # noqa: PTH113
                    self.note_path("read", word)


_tracer: _Tracer | None = None


def follow() -> None:
    """Trace this process from now on, if the environment names a file for it."""
    global _tracer
    if (path := os.environ.get(VARIABLE)) and os.path.exists(path):  # noqa: PTH110
        _tracer = _Tracer(path)
        _tracer.note("packages", "blinkbench")
        for module in list(sys.modules.values()):
            _tracer.note_path("read", getattr(module, "__file__", None))
        sys.meta_path.insert(0, _tracer)
        sys.addaudithook(_tracer.audit)


def note_declared(pattern: str | os.PathLike[str]) -> None:
    if _tracer:
        _tracer.note("declared", os.fspath(pattern))


def note_program(name: str) -> None:
    if _tracer:
        _tracer.note("programs", name)


def note_read(path: str | Path) -> None:
    """Count a file or folder that may be read where Python cannot see it, as by a C library."""
    if _tracer:
        _tracer.note_path("read", path)


def note_files_in(value: Any) -> None:
    """Count the files and folders that parameters name, such as that of a model."""
    if isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            note_files_in(part)
    elif isinstance(value, str) and value and os.path.exists(value):  # noqa: PTH110
        note_read(value)
