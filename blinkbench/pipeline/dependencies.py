"""What a job really depended on, from its trace, and whether all of that is still the same."""

import os
import platform
import re
import shutil
import sys
import sysconfig
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from glob import glob
from importlib.util import source_from_cache
from math import inf
from pathlib import Path
from typing import TypedDict

from blinkbench.core.files import digest
from blinkbench.core.tracing import Trace
from blinkbench.entries.provenance import MadeWith, control_seconds, cpu
from blinkbench.pipeline.hashes import file_hash

_ABSENT = "absent"
_OURS = Path(__file__).parents[1]
_CODE = (".py", ".so", ".pyd")
_SYSTEM = ("/proc/", "/sys/", "/dev/")
_INSTALLERS = ("__editable__", "_virtualenv", "sitecustomize", "usercustomize")
_FINDS_ITS_FOLDER = re.compile(rb"__file__|__path__|\bresources\b|get_data\(__")
_INSTALLED = re.compile(r"^(\w+)[/.](?:[^,]*\.)?(?:py|so|pyd),", re.MULTILINE)


class Dependencies(TypedDict):
    """The state of each top-level package, each file or folder that is no library's, each
    pattern that a method has `declared`, and each program that is a method's interpreter."""

    python: str
    packages: dict[str, str]
    files: dict[str, str]
    declared: dict[str, str]
    programs: dict[str, str]


class Machine:
    """The packages and files as they are now; each is looked at once."""

    def __init__(self) -> None:
        self._states: dict[str, str] = {}

    def afresh(self) -> "Machine":
        """Return one that looks at each file again, but knows the installed libraries."""
        fresh = Machine()
        fresh._libraries = self._libraries
        return fresh

    def unchanged(self, recorded: Dependencies) -> bool:
        return (
            recorded["python"] == platform.python_version()
            and all(self._package(name) == was for name, was in recorded["packages"].items())
            and all(self.file(path) == was for path, was in recorded["files"].items())
            and all(_declared_state(one) == was for one, was in recorded["declared"].items())
            and all(_program_state(name) == was for name, was in recorded["programs"].items())
        )

    def record(
        self, trace: Trace, since: float, code_only: bool, ignored: list[str]
    ) -> Dependencies:
        """Describe what a job used that started at the file time `since`, but for the `ignored`.

        With `code_only`, the only data files that count are those beside the code.
        """
        packages, files = trace.packages - sys.stdlib_module_names, set()
        interpreters = filter(None, map(shutil.which, trace.programs))
        left_out = {Path(name).absolute() for name in (*ignored, *interpreters)}
        for path in map(_source, trace.read - trace.written):
            if not left_out.isdisjoint([path, *path.parents]):
                continue
            if library := self._library_of(path):
                packages.add(library)
            elif _is_own(path) and (path.suffix in _CODE or not code_only):
                files.add(path)
        files |= {path.parent for path in files if _may_read_beside_itself(path)}
        declared = sorted(_portable(Path(one)) for one in trace.declared)
        return {
            "python": platform.python_version(),
            "packages": {name: self._package(name) for name in sorted(packages)},
            "files": {_portable(path): _state(path, since) for path in sorted(files)},
            "declared": {one: _declared_state(one, since) for one in declared},
            "programs": {name: _program_state(name) for name in sorted(trace.programs)},
        }

    def file(self, name: str) -> str:
        if name not in self._states:
            self._states[name] = _state(Path(name))
        return self._states[name]

    @cached_property
    def _libraries(self) -> dict[Path, dict[str, list[str]]]:
        """The ``name==version`` behind each top-level name, in each folder of the search path.

        A package installed from a folder or a URL can change within a version. It is no library.
        """
        found: dict[Path, dict[str, list[str]]] = {}
        for folder in map(Path, filter(None, sys.path)):
            names = found[folder] = defaultdict(list)
            for record in sorted(folder.glob("*.dist-info/RECORD")):
                if not record.with_name("direct_url.json").exists():
                    for name in set(_INSTALLED.findall(record.read_text("utf-8", "replace"))):
                        names[name].append(record.parent.stem.lower().replace("-", "==", 1))
        return found

    def _library_of(self, path: Path) -> str:
        for folder, names in self._libraries.items():
            if names and (inside := str(path).removeprefix(f"{folder}{os.sep}")) != str(path):
                name = inside.partition(os.sep)[0].partition(".")[0]
                if name in names and name != "blinkbench":  # its files are followed one by one
                    return name
        return ""

    def _package(self, name: str) -> str:
        """Return a library's versions, or where any other package would be imported from."""
        if (key := f"package {name}") not in self._states:
            origin = _origin(name)
            places = (
                names
                for folder, names in self._libraries.items()
                if origin and origin.is_relative_to(folder)
            )
            versions = [version for names in places for version in names.get(name, ())]
            self._states[key] = " ".join(versions) or (_portable(origin) if origin else _ABSENT)
            if name == "blinkbench" and origin:
                self._states[key] = _portable(origin)
        return self._states[key]


def made_with(used: Dependencies) -> MadeWith:
    """Return an entry's share of what a method's job used: nothing in it names this machine."""
    versions = {word for state in used["packages"].values() for word in state.split()}
    pairs = (word.split("==") for word in sorted(versions) if "==" in word)
    own = [(name, state) for name, state in used["files"].items() if _is_the_methods(Path(name))]
    files: dict[str, set[str]] = defaultdict(set)
    for name, state in [*own, *used["declared"].items()]:
        if state != _ABSENT:
            files[_short(Path(name))].add(state)
    return {
        "python": used["python"],
        "libraries": {name.replace("_", "-"): version for name, version in pairs},
        "files": {name: " ".join(sorted(states)) for name, states in sorted(files.items())},
        "cpu": cpu(),
        "control_seconds": control_seconds(),
    }


def _short(path: Path) -> str:
    """Name a file alike in a checkout, an installed package and a work directory."""
    parts = path.parts[-4:]  # a folder further up has its name by chance
    starts = [place for place, part in enumerate(parts) if part in ("methods", "dsp")]
    return "/".join(parts[max(starts, default=-1) :])


def _is_the_methods(path: Path) -> bool:
    """Whether a file is neither the harness's nor the machine's, as time zones and BLAS are."""
    whole = path.absolute()
    if path.parts[-2:] == ("methods", "__init__.py") or path.name.startswith(_INSTALLERS):
        return False
    if whole.is_relative_to(_OURS):
        return any(whole.is_relative_to(_OURS / part) for part in ("methods", "dsp"))
    is_in_workdir = not path.is_absolute() and not whole.is_relative_to(sys.prefix)
    return is_in_workdir or path.suffix == ".py" or _short(path).startswith("methods")


def _is_own(path: Path) -> bool:
    standard = str(path).startswith(sysconfig.get_path("stdlib")) and not any(
        part.endswith("-packages") for part in path.parts
    )
    metadata = path.parent.suffix in (".dist-info", ".egg-info")
    return not (standard or metadata or str(path).startswith((sys.executable, *_SYSTEM)))


def _state(path: Path, since: float = inf, with_code: bool = False) -> str:
    """Hash a file or a folder. A job that began at `since` may have seen an older content."""
    parts = list(_parts(path, with_code, with_code))
    if any(since < _changed_at(part) <= time.time() for part in parts):
        return "changed meanwhile"
    hashes = [(part.relative_to(path).as_posix(), file_hash(part)) for part in parts]
    return digest(hashes) if hashes else _ABSENT


def _declared_state(pattern: str, since: float = inf) -> str:
    return digest([(path.name, _state(path, since, with_code=True)) for path in matches(pattern)])


def _program_state(name: str) -> str:
    found = shutil.which(name)
    return f"{Path(found).resolve()} {_changed_at(Path(found))}" if found else _ABSENT


def matches(pattern: str | os.PathLike[str]) -> list[Path]:
    path = Path(pattern).expanduser()
    found = glob(str(path), recursive=True)  # noqa: PTH207
    return (
        [path]
        if path.exists()
        else [Path(one) for one in sorted(found) if "__pycache__" not in one]
    )


def _source(name: str) -> Path:
    """Python opens only the compiled form of a module whose source has not changed."""
    with suppress(ValueError):
        return Path(source_from_cache(name))
    return Path(name)


def _portable(path: Path) -> str:
    """Name a file of the work directory from there, so that a copy of the folder checks its own."""
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


def _origin(name: str) -> Path | None:
    """Ask the finders themselves: ``find_spec`` would answer with what is imported already."""
    for finder in sys.meta_path:
        with suppress(Exception):
            if spec := finder.find_spec(name, None):
                places = [spec.origin] if spec.has_location else spec.submodule_search_locations
                return Path(next(iter(places))).absolute()  # type: ignore[arg-type]
    return None


def _may_read_beside_itself(path: Path) -> bool:
    """Whether a source file could hand a neighbour's path to a library that Python cannot trace."""
    # Ours reads its own stub, and an installer's lies among all that is installed.
    if path == _OURS / "__init__.py" or path.name.startswith(_INSTALLERS):
        return False
    with suppress(OSError):
        return path.suffix == ".py" and bool(_FINDS_ITS_FOLDER.search(path.read_bytes()))
    return False


def _parts(path: Path, deep: bool = False, with_code: bool = False) -> Iterator[Path]:
    """Yield a file, or a folder's data files; those of a package or of methods/ at any depth."""
    if path.is_file():
        yield path
    elif path.is_dir():
        deep = deep or path.name in ("methods", "metrics") or (path / "__init__.py").exists()
        with suppress(OSError):
            for part in sorted(path.iterdir()):
                hidden = part.name.startswith((".", "#", "__pycache__")) or part.name.endswith("~")
                is_other_method = path.name == "methods" and (part / "__init__.py").exists()
                counts = with_code or not (part.suffix in (".py", ".pyi") or is_other_method)
                if counts and not hidden and (deep or part.is_file()):
                    yield from _parts(part, deep and not part.is_symlink(), with_code)


def _changed_at(path: Path) -> float:
    with suppress(OSError):
        return path.stat().st_mtime
    return 0.0
