"""The note that a job leaves of what it used, as a compiler leaves a dependency file.

Snakemake cannot know beforehand which code and data a job will use. So each job takes an empty
file ``revision-N`` as an input. While its note holds it asks for the same file, and otherwise for
``revision-N+1``, whose making reruns it.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypedDict

from blinkbench.core.files import read_json, write_json
from blinkbench.core.tracing import Trace
from blinkbench.pipeline.dependencies import Dependencies, Machine, made_with

# The others read recordings or results, which are their inputs, and caches such as that of fonts.
_STEPS_WITH_PLUG_INS = ("train", "clean", "score")
# No job reads what they write, and a user may have edited it for print.
_LAST_STEPS = ("report", "paper")


class Note(TypedDict):
    """`settings` is a hash, and `outputs` has one for each file, so that damage shows."""

    revision: int
    settings: str
    used: Dependencies
    outputs: dict[str, str]


def job_name(step: str, batch: str = "", method: str = "", suite: str = "") -> str:
    """Return a name that is unique within a `suite`, such as ``eegmmidb-1/clean-armbr``."""
    return (batch and f"{batch}/") + step + (method and f"-{method}")


class Notes:
    """One job's folder, with its latest revision and the note of its latest run."""

    def __init__(self, folder: Path, machine: Machine) -> None:
        self._folder, self._file, self._machine = folder, folder / "note.json", machine

    @property
    def revision(self) -> int:
        return max(map(_number, self._folder.glob("revision-*")), default=0)

    def hold(self, settings: str) -> bool:
        """Whether the job has run with the latest revision, and would make the same again."""
        with suppress(OSError, ValueError, LookupError, TypeError):  # no note, or a damaged one
            note: Note = read_json(self._file)
            # Snakemake knows whether a missing file is needed.
            left = {name: was for name, was in note["outputs"].items() if Path(name).exists()}
            return (
                (note["revision"], note["settings"]) == (self.revision, settings)
                and self._machine.unchanged(note["used"])
                and all(self._machine.file(name) == was for name, was in left.items())
            )
        return False

    @contextmanager
    def taking(
        self,
        step: str,
        revision: Path,
        settings: str,
        inputs: Sequence[str],
        outputs: Sequence[str],
        summary: Path | None,
    ) -> Iterator[Path]:
        """Yield the file in which to trace a job, and leave a note if the job ends well.

        An entry's part of that note goes to `summary`.
        """
        trace = self._folder / "trace.jsonl"
        for earlier in {self._file, *self._folder.glob("revision-*")} - {revision}:
            earlier.unlink(missing_ok=True)
        trace.write_bytes(b"")
        since = trace.stat().st_mtime
        yield trace
        code_only = step not in _STEPS_WITH_PLUG_INS
        used = self._machine.record(Trace.load(trace), since, code_only, [*inputs, *outputs])
        if summary:
            write_json(summary, made_with(used))
        note: Note = {
            "revision": _number(revision),
            "settings": settings,
            "used": used,
            "outputs": {
                name: self._machine.file(name) for name in outputs if step not in _LAST_STEPS
            },
        }
        write_json(self._file, note)
        trace.unlink()


def _number(revision: Path) -> int:
    number = revision.name.removeprefix("revision-")
    return int(number) if number.isdecimal() else 0
