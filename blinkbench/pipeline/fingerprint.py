"""A hash of all the code that a job depends on, so that an edit reruns just what it affects."""

import ast
import hashlib
import importlib.util
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from importlib.machinery import ModuleSpec
from importlib.metadata import packages_distributions, version
from pathlib import Path


def fingerprint(*modules: str) -> str:
    """Hash `modules`, the project modules they import at any depth, and their libraries' versions.

    The project is blinkbench and the packages that `modules` belong to. A module that is a
    folder counts with every file in it.
    """
    project = {"blinkbench", *(name.partition(".")[0] for name in modules)}
    parts: dict[str, bytes] = {}
    pending = list(modules)
    for name in modules:
        for folder in _folders(name):
            for path in _files(Path(folder)):
                relative = path.relative_to(folder)
                parts[f"{name}/{relative.as_posix()}"] = path.read_bytes()
                if path.suffix == ".py":
                    pending.append(".".join([name, *relative.with_suffix("").parts]))
    seen = set()
    while pending:
        if (name := pending.pop()) in seen:
            continue
        seen.add(name)
        if (top := name.partition(".")[0]) not in project:
            parts[top] = _versions(top).encode()
        elif spec := _find(name):
            parts[name] = (
                Path(spec.origin).read_bytes() if spec.has_location and spec.origin else b""
            )
            pending += [*_imports(parts[name], spec.parent or ""), name.rpartition(".")[0] or name]
    return hashlib.sha256(repr(sorted(parts.items())).encode()).hexdigest()[:16]


def _folders(name: str) -> list[str]:
    spec = _find(name)
    return list(spec.submodule_search_locations or ()) if spec else []


def _files(folder: Path) -> Iterator[Path]:
    return (p for p in folder.rglob("*") if p.is_file() and "__pycache__" not in p.parts)


def _find(name: str) -> ModuleSpec | None:
    """Return where a module is; None for a name such as ``module.function``."""
    if (parent := name.rpartition(".")[0]) and not _folders(parent):
        return None
    # Finding a module imports its package, and a plug-in's may raise anything.
    with suppress(Exception, SystemExit):
        return importlib.util.find_spec(name)
    return None


@cache
def _imports(source: bytes, package: str) -> list[str]:
    """Return every module that `source` may import, within functions too."""
    names = []
    with suppress(SyntaxError, ValueError, ImportError):  # it then fails when it is run
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Import):
                names += [alias.name for alias in node.names]
            elif isinstance(node, ast.ImportFrom):
                base = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
                names += [base, *(f"{base}.{alias.name}" for alias in node.names)]
    return names


@cache
def _versions(package: str) -> str:
    return " ".join(sorted({version(name) for name in _distributions().get(package, ())}))


@cache
def _distributions() -> dict[str, list[str]]:
    return dict(packages_distributions())
