"""Reruns a sample of an entry's cases, and says where the entry differs."""

import json
import random
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import yaml

from blinkbench.base import registry
from blinkbench.core.errors import InputError
from blinkbench.core.files import write_text
from blinkbench.leaderboard.agreement import cut, disagreements, read_tables, values_of
from blinkbench.leaderboard.entry import PROTOCOL, Entry, differences, read_entry
from blinkbench.leaderboard.files import sessions_of
from blinkbench.pipeline.launch import launch
from blinkbench.pipeline.plan import Request

_PERTURBATIONS = 3
_CLAIMS = ("name", "fidelity", "uses", "trained", "trained_on", "parameters")
_OF_THE_MACHINE = re.compile(r' at 0x[0-9a-fA-F]+|(?<=: ")(/|[A-Za-z]:\\\\)[^"]*(/|\\\\)')


def sample_of(folder: Path, count: int, seed: int | None = None) -> list[str]:
    """Draw up to `count` of the sessions that have a case, as ``dataset/session``."""
    cases = read_tables(folder, read_entry(folder))["cases.csv"]
    sessions = sorted(sessions_of(cases[cases["status"] == "ok"]).unique())
    return sorted(random.Random(seed).sample(sessions, min(count, len(sessions))))


def verify(folder: Path, sessions: list[str], workdir: Path, cores: int) -> list[str]:
    """Return a sentence for each difference on these `sessions`; none if the entry holds."""
    entry = read_entry(folder)
    recipe, name = entry["recipe"], entry["choice"].get("name")
    if recipe["protocol"] != PROTOCOL:
        return [f"It was scored by protocol {recipe['protocol']}, and this is protocol {PROTOCOL}."]
    if not sessions:
        return ["It has no case."]
    registry.use_workdir(workdir)
    if name != registry.ORACLE:
        registry.method_class(str(name)).needs.check_packages(str(name))
    if "training" in entry["limits"]:  # its models are of all the other subjects
        return _verify_part(folder, sessions, workdir, cores)
    found = []
    for dataset in sorted({one.partition("/")[0] for one in sessions}):
        with TemporaryDirectory() as scratch:
            own = [one for one in sessions if one.startswith(f"{dataset}/")]
            cut(folder, own, part := Path(scratch))
            found += _verify_part(part, own, workdir, cores)
    return found


def _verify_part(folder: Path, sessions: list[str], workdir: Path, cores: int) -> list[str]:
    """Build all of an entry's cases again, and run its method on those of `sessions`."""

    def values(whole: Path) -> Any:
        with TemporaryDirectory() as scratch:
            cut(whole, sessions, Path(scratch))
            return values_of(Path(scratch))

    entry, claimed = read_entry(folder), values(folder)
    suite = _suite(entry, sessions)
    with _rerun(suite, workdir, cores, perturbation=0) as again:
        if problems := list(_other_differences(entry, read_entry(again))):
            return problems
        found, perturbed = values(again), list[Any]()
    while (problems := disagreements(claimed, found, perturbed)) and len(
        perturbed
    ) < _PERTURBATIONS:
        with _rerun(suite, workdir, cores, perturbation=len(perturbed) + 1) as again:
            perturbed.append(values(again))
    return problems


def _other_differences(entry: Entry, again: Entry) -> Iterator[str]:
    yield from (
        f"The recipe differs in {key}." for key in differences(entry["recipe"], again["recipe"])
    )
    claimed, found = _claims(entry), _claims(again)
    for row, declared in found.items():  # a parameter that was added since is no difference
        known = claimed.get(row, declared)["parameters"]
        declared["parameters"] = {key: declared["parameters"].get(key) for key in known or ()}
    yield from (f"The declaration {key} differs." for key in differences(claimed, found))


def _claims(entry: Entry) -> dict[str, Any]:
    """Return what decides how each row is read, without the folders and addresses in it."""
    rows = {row: {key: one.get(key) for key in _CLAIMS} for row, one in entry["methods"].items()}
    return json.loads(_OF_THE_MACHINE.sub("", json.dumps(rows)))


@contextmanager
def _rerun(suite: dict[str, Any], workdir: Path, cores: int, perturbation: int) -> Iterator[Path]:
    """Yield a fresh entry, made without any cached result."""
    with TemporaryDirectory(prefix="verify-") as scratch:
        path = Path(scratch, f"{Path(scratch).name}.yaml")
        write_text(path, yaml.safe_dump(suite))
        results = workdir / "results" / path.stem
        try:
            launch(Request(str(path), entries_only=True, perturbation=perturbation), workdir, cores)
            yield next((results / "entries").iterdir())
        finally:
            shutil.rmtree(results, ignore_errors=True)


def _suite(entry: Entry, sessions: list[str]) -> dict[str, Any]:
    """Return the suite that makes an entry, with its method run on these `sessions` only."""
    recipe, choice, datasets = entry["recipe"], entry["choice"], []
    for name, dataset in recipe["datasets"].items():
        if dataset.get("reading"):
            raise InputError(f"{name} is someone's own recordings, which the entry cannot lead to.")
        own = _names(dict.fromkeys([*recipe["audit"], *recipe["sessions"]]), f"{name}/")
        made = {key: dataset.get(key) for key in ("preparation", "conditions")}
        datasets.append(made | {"name": name, "subjects": own})
    wanted = [name for name in _names(sessions) if name in (choice.get("subjects") or [name])]
    return entry["limits"] | {
        "seed": recipe["seed"],
        "repeats": recipe["repeats"],
        "audit": max(len(_names(recipe["audit"], f"{name}/")) for name in recipe["datasets"]),
        "conditions": recipe["conditions"],
        "datasets": datasets,
        "methods": [choice | ({"subjects": wanted} if wanted else {})],
        "metrics": list(entry["metrics"]),
    }


def _names(sessions: Iterable[str], prefix: str = "") -> list[str]:
    return [one.partition("/")[2] for one in sessions if one.startswith(prefix)]
