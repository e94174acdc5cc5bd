"""Finds methods and metrics: built in, in a work directory, and under entry points."""

import importlib
import logging
import os
import pkgutil
import sys
from collections.abc import Collection, Iterator, Mapping
from dataclasses import asdict
from functools import cache
from importlib.metadata import entry_points
from pathlib import Path
from typing import TYPE_CHECKING, Any

from blinkbench.base.metric import Metric
from blinkbench.core.errors import InputError, PluginError, describe, unknown
from blinkbench.core.files import WORKDIR, package_folder

# Not at run time: scoring needs the metrics alone, and pydantic is slow to import.
if TYPE_CHECKING:
    from blinkbench.base.method import Method

logger = logging.getLogger("blinkbench")

ORACLE = "oracle-spatial"
BASELINE = "none"
PLAIN_CONTROLS = (BASELINE, "zero", "highpass", "gated-highpass")  # they need no ground truth
UNKNOWN, ALL_SUBJECTS = "unknown", "all"  # in a method's `trained_on`
_LOCAL = "blinkbench.core.workdir"  # a model that a plug-in has pickled may hold this name


def use_workdir(workdir: Path = Path()) -> None:
    """Also look in the ``methods`` and ``metrics`` folders of `workdir`."""
    for name in [name for name in sys.modules if name.startswith(_LOCAL)]:
        del sys.modules[name]
    os.environ[WORKDIR] = str(workdir.resolve())
    importlib.invalidate_caches()
    importlib.import_module(_LOCAL)


def _sources(kind: str) -> Iterator[tuple[str, str]]:
    """Yield the name and the ``module`` or ``module:attribute`` of each plug-in."""
    folders = {f"blinkbench.{kind}": [str(package_folder(kind))]}
    if local := sys.modules.get(f"{_LOCAL}.{kind}"):
        folders[local.__name__] = list(local.__path__)
    for package, paths in folders.items():
        for module in pkgutil.iter_modules(paths):
            if not module.name.startswith("_"):
                yield module.name.replace("_", "-"), f"{package}.{module.name}"
    yield from _entry_points(kind, tuple(sys.path))


@cache
def _entry_points(kind: str, search_path: tuple[str, ...]) -> list[tuple[str, str]]:
    """Read every installed package's entry points, which is slow, once per `search_path`."""
    return [(entry.name, entry.value) for entry in entry_points(group=f"blinkbench.{kind}")]


def _objects(name: str, source: str) -> list[Any]:
    """Import a source: the attribute that it names, or all that its module defines."""
    try:
        found = pkgutil.resolve_name(source) if ":" in source else importlib.import_module(source)
    except (Exception, SystemExit) as error:
        raise PluginError(f"The plug-in {name!r} cannot be imported: {describe(error)}") from error
    if ":" in source:
        return [found]
    members = {id(item): item for item in vars(found).values()}  # an alias counts once
    return [
        item
        for item in members.values()
        if f"{getattr(item, '__module__', '')}.".startswith(f"{source}.")
    ]


def list_methods() -> list[str]:
    """Return the names that `get_method` accepts, in alphabetical order."""
    return sorted({name for name, _ in _sources("methods")})


def default_methods() -> list[str]:
    """Leave out the built-in methods that need a further package: they run only when named."""
    declared = map(describe_method, list_methods())
    return [one["name"] for one in declared if not (one["built_in"] and one["needs"]["packages"])]


def method_source(name: str) -> str:
    """Return the ``module`` or ``module:attribute`` that defines a method."""
    if name == ORACLE:
        raise InputError(
            f"{ORACLE} is computed from the ground truth, so it exists only within a suite."
        )
    sources = [source for found, source in _sources("methods") if found == name]
    if not sources:
        raise unknown("method", name, list_methods())
    if len(sources) > 1:
        raise InputError(f"Two methods are named {name!r}: {' and '.join(sources)}. Rename yours.")
    return sources[0]


def method_class(name: str) -> type["Method"]:
    from blinkbench.base.method import Method

    classes = [
        item
        for item in _objects(name, method_source(name))
        if isinstance(item, type) and issubclass(item, Method) and item.__name__[0] != "_"
    ]
    if len(classes) != 1:
        raise PluginError(
            f"The plug-in {name!r} must define one subclass of blinkbench.Method, "
            f"not {len(classes)}."
        )
    classes[0].name = name
    _subjects_seen(classes[0])
    return classes[0]


def get_method(name: str, /, **params: Any) -> "Method":
    """Return an unfitted method; an unknown name or parameter raises an InputError."""
    return method_class(name)(**params)


def describe_method(name: str, params: Mapping[str, Any] = {}) -> dict[str, Any]:
    """Return what a method declares with these `params`, in a form that JSON can hold."""
    from pydantic_core import to_jsonable_python

    from blinkbench.base.method import Method, takes_events
    from blinkbench.base.parameters import declared
    from blinkbench.base.trained import TrainedMethod

    try:
        method, error = method_class(name), ""
    except PluginError as problem:
        method, error = Method, str(problem)
    values = {key: getattr(method, key, None) for key in declared(method)} | dict(params)
    needed = {
        "EOG": method.needs.eog,
        "positions": method.needs.positions,
        "events": takes_events(method.uses, values),
    }
    uses = {*_listed(method.uses), *(what for what, is_needed in needed.items() if is_needed)}
    return {
        "name": name,
        "description": error or (method.__doc__ or "").strip().partition("\n")[0],
        "citation": method.citation,
        "fidelity": "" if error else method.fidelity,
        "built_in": method.__module__.startswith("blinkbench.methods."),
        "caveats": _listed(method.caveats),
        "needs": asdict(method.needs),
        "uses": sorted(uses),
        "single_channel": method.single_channel,
        "transfers": method.transfers,
        "trained": issubclass(method, TrainedMethod),
        "trained_on": _subjects_seen(method),
        "parameters": to_jsonable_python(values, fallback=repr),
        "error": error,
    }


def streams(name: str) -> bool:
    """Whether a method has the hook for streams."""
    from blinkbench.base.method import Method

    try:
        method = method_class(name)
    except PluginError:
        return False
    return method.start_stream is not Method.start_stream


def declared_files(method: type["Method"]) -> list[str | os.PathLike[str]]:
    """Return a method's `depends_on`; a single path counts as one."""
    given = method.depends_on
    return [given] if isinstance(given, str | os.PathLike) else list(given)


def _subjects_seen(method: type["Method"]) -> dict[str, str | list[str]] | str:
    """Return UNKNOWN, or for each dataset its subjects or ALL_SUBJECTS."""
    given = method.trained_on
    if not isinstance(given, Mapping):
        names = sorted(map(str, _listed(given)))
        return UNKNOWN if UNKNOWN in map(str.lower, names) else dict.fromkeys(names, ALL_SUBJECTS)
    if not all(isinstance(who, Collection) for who in given.values()):
        raise PluginError(f"The trained_on of {method.name} needs a list of subjects, or 'all'.")
    return {
        str(dataset): ALL_SUBJECTS if who == ALL_SUBJECTS else sorted(map(str, _listed(who)))
        for dataset, who in given.items()
    }


def _listed(declared: Any) -> list[Any]:
    """A tuple of one that lacks its comma still counts as one."""
    return [declared] if isinstance(declared, str) else list(declared)


def metrics() -> dict[str, Metric[Any]]:
    """Return every metric by its name; a file that cannot be imported is reported and skipped."""
    found: dict[str, Metric[Any]] = {}
    for name, source in _sources("metrics"):
        try:
            members = _objects(name, source)
        except PluginError as error:
            logger.warning("%s", error)
            continue
        for item in members:
            if isinstance(item, Metric) and found.setdefault(item.name, item) is not item:
                raise InputError(f"Two metrics are named {item.name!r}. Rename that in {source}.")
    return dict(sorted(found.items()))
