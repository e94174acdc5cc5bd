"""The key of a job: a hash of all that decides its outputs. A job is rerun when its key changes."""

import ast
import os
import platform
import re
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from glob import glob
from importlib.metadata import PackageNotFoundError, requires, version
from pathlib import Path
from typing import Any

from blinkbench.base import registry
from blinkbench.core.errors import PluginError
from blinkbench.core.files import package_folder
from blinkbench.core.hashes import digest, file_hash
from blinkbench.datasets.weights import Download
from blinkbench.pipeline.steps import MODULES

_OURS = Path(__file__).parents[1]
_PASSING = re.compile(r"[.#].*|.*~|__pycache__")
_KINDS = ("methods", "metrics")
# The packages that each module of steps adds: an earlier step's rerun is its own too.
PACKAGES = {
    "data": ("core", "dsp", "preprocessing", "io", "datasets", "cases", "storage"),
    "methods": ("base", "runner", "scoring"),
    "results": ("scoring", "leaderboard"),
    "pages": ("viz", "report", "papers"),
    "study": ("core", "dsp", "preprocessing", "base", "io", "cases", "viz", "cleaning"),
}


def key_of(step: str, *settings: Any) -> str:
    """Hash the `settings` with the source of the step, and the versions of our dependencies."""
    source = _source_of(MODULES[step])
    return digest([settings, source, platform.python_version(), dependencies()])


def hash_of(path: Path) -> str:
    """Hash a file, or all that a folder holds but for hidden files, backups and compiled code."""
    if not path.is_dir():
        return file_hash(path)[:16]
    parts = (part for part in sorted(path.iterdir()) if not _PASSING.fullmatch(part.name))
    real = (part for part in parts if not (part.is_symlink() and part.is_dir()))
    return digest([(part.name, hash_of(part)) for part in real])


@cache
def _source_of(module: str) -> list[str]:
    paths = [_OURS / "pipeline" / "steps" / f"{module}.py", *(_OURS / p for p in PACKAGES[module])]
    return list(map(hash_of, paths))


@cache
def dependencies() -> dict[str, str]:
    """Return the version of each library that blinkbench declares, but for its extras."""
    needed = [line for line in requires("blinkbench") or () if "extra ==" not in line]
    return versions(re.split(r"[^\w.-]", line)[0] for line in needed)


def versions(names: Iterable[str]) -> dict[str, str]:
    found = {}
    for name in sorted(names):
        with suppress(PackageNotFoundError):
            found[name] = version(name)
    return found


def method_state(name: str, variants: Sequence[Mapping[str, Any]], workdir: Path) -> dict[str, Any]:
    """Return the hashes of a method's `files`, and the versions of its own `libraries`.

    The files are its source, its `depends_on`, and those that its parameters' `variants` name.
    """
    try:
        method = registry.method_class(name)
    except PluginError as error:  # its runs fail with this reason
        return {"files": {}, "libraries": {}, "error": str(error)}
    bases = [base.__module__ for base in method.__mro__ if ".methods." in base.__module__]
    files = source_hashes([method.__module__, *bases])

    def add(path: str | os.PathLike[str], state: Any) -> None:
        name = Path(path).name  # which says nothing of this machine, but need not be unique
        files[name] = digest([files.get(name), state])

    for declared in registry.declared_files(method):
        if isinstance(declared, Download):  # it may not have been fetched yet
            add(declared, declared.sha256)
        else:
            found = matches(workdir / Path(declared).expanduser())
            add(declared, [(path.name, hash_of(path)) for path in found])
    for path in _paths_in(list(variants)):
        parts = sorted(path.iterdir()) if path.is_dir() else [path]  # it may be as wide as "/"
        add(path, [file_hash(part) for part in parts if part.is_file()])
    needs = method.needs
    return {"files": files, "libraries": versions(needs.packages), "lacks": needs.missing_packages}


def source_hashes(modules: Iterable[str]) -> dict[str, str]:
    """Hash plug-ins, the neighbours that they import, and the data files beside them."""
    waiting, found = [_root_of(name) for name in modules], set()
    while waiting:
        if (path := waiting.pop()) in found:
            continue
        found.add(path)
        if path.parent.name in _KINDS:
            imported = _imported_names(path)
            waiting += [one for one in _neighbours(path) if one.stem in imported or _is_data(one)]
    hashes: dict[str, str] = {}
    for path in sorted(found):  # a helper of the user's may have the name of one of ours
        name = f"{path.parent.name}/{path.name}" if path.parent.name in _KINDS else path.name
        hashes[name] = hashes.get(name, "") + hash_of(path)
    return hashes


def _root_of(module: str) -> Path:
    """Return a plug-in's file or folder; of one that was installed, its whole package."""
    parts = module.split(".")
    within = [place for place, part in enumerate(parts) if part in _KINDS]
    length = within[0] + 2 if parts[0] == "blinkbench" and within else 1
    path = Path(
        sys.modules[".".join(parts[:length])].__file__ or sys.modules[module].__file__ or ""
    )
    return path.parent if path.stem == "__init__" else path


def _neighbours(path: Path) -> list[Path]:
    folders = {path.parent, package_folder(path.parent.name)}
    return [one for folder in folders for one in folder.iterdir() if one.name[0] not in ".#"]


def _is_data(path: Path) -> bool:
    is_code = path.suffix == ".py" or (path / "__init__.py").exists()
    return not (is_code or path.name == "__pycache__" or path.name.endswith("~"))


def _imported_names(path: Path) -> set[str]:
    names: set[str] = set()
    for file in path.rglob("*.py") if path.is_dir() else [path] * (path.suffix == ".py"):
        with suppress(SyntaxError, ValueError):
            for node in ast.walk(ast.parse(file.read_bytes())):
                if isinstance(node, ast.Import | ast.ImportFrom):
                    dotted = [getattr(node, "module", "") or "", *(a.name for a in node.names)]
                    names.update(".".join(dotted).split("."))
    return names


def matches(pattern: str | os.PathLike[str]) -> list[Path]:
    if (path := Path(pattern).expanduser()).exists():
        return [path]
    found = glob(str(path), recursive=True)  # noqa: PTH207
    return [Path(one) for one in sorted(found) if "__pycache__" not in one]


def _paths_in(value: Any) -> Iterator[Path]:
    if isinstance(value, Mapping | list):
        for part in value.values() if isinstance(value, Mapping) else value:
            yield from _paths_in(part)
    elif isinstance(value, str) and value and os.path.exists(value):  # noqa: PTH110
        yield Path(value)
