"""Settles which methods and metrics a run includes, and checks them before any job starts."""

import logging
from collections.abc import Iterable, Sequence
from contextlib import suppress
from difflib import get_close_matches
from itertools import product
from typing import Any

from blinkbench.base import registry
from blinkbench.base.metric import Metric
from blinkbench.base.registry import PLAIN_CONTROLS
from blinkbench.core.errors import InputError, PluginError, unknown
from blinkbench.datasets.manifest import list_datasets, load_manifest
from blinkbench.datasets.weights import Download
from blinkbench.pipeline.keys import matches
from blinkbench.pipeline.suite import ALL, MethodChoice, Suite

logger = logging.getLogger("blinkbench")

CONTROLS = (*PLAIN_CONTROLS, registry.ORACLE)
# The leaderboard's own columns are made of these.
_REQUIRED_METRICS = ("rrmse", "seminormalized_r")


def select_methods(
    suite: Suite, only: Sequence[str] = (), controls: Sequence[str] | None = None
) -> dict[str, MethodChoice]:
    """Return the leaderboard's rows by label: the suite's, or `only` these; and the `controls`."""
    known = registry.list_methods()
    chosen = {}
    if not only and any(choice.name == ALL for choice in suite.methods):
        usable = (name for name in registry.default_methods() if name not in suite.exclude)
        chosen = {name: MethodChoice(name=name) for name in usable if _fits(name, suite)}
    chosen |= {
        choice.label or choice.name: choice for choice in suite.methods if choice.name != ALL
    }
    if only:
        _check_names("method", only, [*chosen, *known, *CONTROLS])
        chosen = {label: chosen.get(label, MethodChoice(name=label)) for label in only}
    if controls is None:
        controls = () if suite.paper else CONTROLS  # a paper's suite ranks nothing
        if suite.is_online:
            controls = [name for name in PLAIN_CONTROLS if registry.streams(name)]
    for control in controls:
        plain = MethodChoice(name=control)
        if chosen.setdefault(control, plain).model_copy(update={"label": None}) != plain:
            raise InputError(f"{control} is a control. Give your variant another label.")
    for label, choice in chosen.items():
        if label != registry.ORACLE:
            with suppress(PluginError):  # it becomes failed runs, with the reason
                for (_, swept), own in product(
                    choice.variants(), [{}, *choice.by_subject.values()]
                ):
                    registry.get_method(choice.name, **choice.params | own | swept)
                for pattern in registry.declared_files(registry.method_class(choice.name)):
                    if not isinstance(pattern, Download) and not matches(pattern):
                        logger.warning("%s depends on %s, which matches no file.", label, pattern)
            _check_trained_on(label, registry.describe_method(choice.name)["trained_on"])
        if named := [*(choice.subjects or ()), *choice.by_subject]:
            manifests = [dataset.manifest() for dataset in suite.datasets]
            _check_names("subject", named, [s for m in manifests for s in m.all_subjects()])
    return chosen


def select_metrics(suite: Suite) -> dict[str, Metric[Any]]:
    known = registry.metrics()
    _check_names("metric", suite.metrics, [ALL, *known])
    _check_names("method or metric", suite.exclude, [*registry.list_methods(), *known])
    wanted = {*_REQUIRED_METRICS, *suite.metrics}
    if ALL in suite.metrics:
        wanted |= known.keys() - suite.exclude
    return {name: metric for name, metric in known.items() if name in wanted}


def fetch_weights(methods: Iterable[str]) -> None:
    """Fetch what methods declare before any job starts: a cluster's nodes may have no network."""
    for name in methods:
        with suppress(PluginError):
            if not (method := registry.method_class(name)).needs.missing_packages:
                for file in registry.declared_files(method):
                    if isinstance(file, Download):
                        file.fetch()


def _check_trained_on(label: str, seen: dict[str, Any] | str) -> None:
    """A misspelt name would hide that the method has seen someone. Other datasets may be named."""
    for dataset, who in seen.items() if isinstance(seen, dict) else ():
        if dataset not in list_datasets():
            for near in get_close_matches(dataset.lower(), list_datasets(), n=1, cutoff=0.8):
                logger.warning("%s was trained on %s. Is that %s?", label, dataset, near)
        elif who != registry.ALL_SUBJECTS and not (manifest := load_manifest(dataset)).stand_in:
            subjects = list(map(manifest.person, manifest.all_subjects()))
            _check_names(f"{dataset} subject in the trained_on of {label}:", who, subjects)


def _fits(method: str, suite: Suite) -> bool:
    """Whether some condition has as many channels as the method needs, and can run it."""
    if suite.is_online and not registry.streams(method):
        return False
    needed = registry.describe_method(method)["needs"]["channels"]
    channels = [condition.channels or suite.preparation.channels for condition in suite.conditions]
    return any(names == ALL or len(names) >= needed for names in channels)


def _check_names(kind: str, names: Sequence[str], known: Sequence[str]) -> None:
    for name in names:
        if name not in known:
            raise unknown(kind, name, known)
