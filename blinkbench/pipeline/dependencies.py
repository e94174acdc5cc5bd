"""What a job really depended on, from its trace, and whether all of that is still the same."""

import hashlib
import os
import platform
import re
import sys
import sysconfig
import time
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from importlib.util import source_from_cache
from pathlib import Path
from typing import TypedDict

from blinkbench.core.tracing import Trace

_ABSENT = "absent"
_OUR_ROOT = Path(__file__).parents[1] / "__init__.py"
_LARGEST_HASHED = 16 * 2**20  # bytes; a larger file is known by its size and time
_CODE = (".py", ".so", ".pyd")
_SYSTEM = ("/proc/", "/sys/", "/dev/")
_FINDS_ITS_FOLDER = re.compile(rb"__file__|__path__|\bresources\b|get_data\(__")
_INSTALLED = re.compile(r"^(\w+)[/.](?:[^,]*\.)?(?:py|so|pyd),", re.MULTILINE)


class Dependencies(TypedDict):
    """The state of each top-level package, and of each file or folder that is no library's."""

    python: str
    packages: dict[str, str]
    files: dict[str, str]


class Machine:
    """The packages and files as they are now; each is looked at once."""

    def __init__(self) -> None:
        self._states: dict[str, str] = {}

    def unchanged(self, recorded: Dependencies) -> bool:
        return (
            recorded["python"] == platform.python_version()
            and all(self._package(name) == was for name, was in recorded["packages"].items())
            and all(self._file(path) == was for path, was in recorded["files"].items())
        )

    def record(self, trace: Trace, since: float, code_only: bool) -> Dependencies:
        """Describe what a job used that started at the file time `since`.

        With `code_only`, the only data files that count are those beside the code.
        """
        packages, files = trace.packages - sys.stdlib_module_names, set()
        for path in map(_source, trace.read - trace.written):
            if library := self._library_of(path):
                packages.add(library)
            elif self._is_own(path) and (path.suffix in _CODE or not code_only):
                files.add(path)
        files |= {path.parent for path in files if _may_read_beside_itself(path)}
        states = {}
        for path in sorted(files):
            name = _portable(path)
            # The job may have read the file before or after that change.
            changed = any(since < _changed_at(part) <= time.time() for part in _parts(path))
            states[name] = "changed meanwhile" if changed else self._file(name)
        return {
            "python": platform.python_version(),
            "packages": {name: self._package(name) for name in sorted(packages)},
            "files": states,
        }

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

    @cached_property
    def _foreign(self) -> tuple[str, ...]:
        return (f"{Path('results').absolute()}{os.sep}", sys.executable, *_SYSTEM)

    def _is_own(self, path: Path) -> bool:
        standard = str(path).startswith(sysconfig.get_path("stdlib")) and not any(
            part.endswith("-packages") for part in path.parts
        )
        metadata = path.parent.suffix in (".dist-info", ".egg-info")
        return not (standard or metadata or str(path).startswith(self._foreign))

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

    def _file(self, name: str) -> str:
        if name not in self._states:
            digest, path = hashlib.sha256(), Path(name)
            for part in _parts(path):
                with suppress(OSError):
                    stat = part.stat()
                    large = stat.st_size > _LARGEST_HASHED
                    digest.update(os.fsencode(part.relative_to(path)))
                    digest.update(
                        b"%d %d" % (stat.st_size, stat.st_mtime_ns) if large else part.read_bytes()
                    )
            self._states[name] = digest.hexdigest()[:16] if path.exists() else _ABSENT
        return self._states[name]


def library_versions(dependencies: Iterable[Dependencies]) -> dict[str, str]:
    """Return the version of each library that any of these jobs imported."""
    words = {w for one in dependencies for state in one["packages"].values() for w in state.split()}
    pairs = (word.split("==") for word in sorted(words) if "==" in word)
    return {name.replace("_", "-"): version for name, version in pairs}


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
    if path == _OUR_ROOT:  # it reads its own stub, and every job would depend on every template
        return False
    with suppress(OSError):
        return path.suffix == ".py" and bool(_FINDS_ITS_FOLDER.search(path.read_bytes()))
    return False


def _parts(path: Path, deep: bool = False) -> Iterator[Path]:
    """Yield a file, or a folder's data files; those of a package or of methods/ at any depth."""
    if path.is_file():
        yield path
    elif path.is_dir():
        deep = deep or path.name in ("methods", "metrics") or (path / "__init__.py").exists()
        with suppress(OSError):
            for part in sorted(path.iterdir()):
                hidden = part.name.startswith((".", "#", "__pycache__")) or part.name.endswith("~")
                if not hidden and part.suffix not in (".py", ".pyi") and (deep or part.is_file()):
                    yield from _parts(part, deep and not part.is_symlink())


def _changed_at(path: Path) -> float:
    with suppress(OSError):
        return path.stat().st_mtime
    return 0.0
