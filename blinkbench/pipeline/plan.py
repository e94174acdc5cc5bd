"""Turns a suite into the settings of each step, as plain data that Snakemake's config can hold."""

from collections.abc import Sequence
from typing import Any, TypedDict

from pydantic_core import to_jsonable_python

from blinkbench.cases.conditions import CONTAMINATED
from blinkbench.core import registry
from blinkbench.core.errors import InputError
from blinkbench.datasets.download import available_subjects
from blinkbench.datasets.local import LARGEST_SUBJECTS, LocalData
from blinkbench.execution import oracle
from blinkbench.pipeline.hashes import file_hash
from blinkbench.pipeline.notes import job_name
from blinkbench.pipeline.selection import select_methods, select_metrics
from blinkbench.pipeline.suite import DatasetChoice, MethodChoice, Suite, find_suite, load_suite

_HARNESS_MB = 2000
_SCORING_MINUTES = 30  # for each batch


class Job(TypedDict):
    """The `settings` of a step's `run`, the batches and methods that it `joins`, and what
    Snakemake is to reserve."""

    settings: dict[str, Any]
    joins: list[str]
    resources: dict[str, int]


class Plan(TypedDict):
    batches: list[str]
    methods: list[str]
    jobs: dict[str, Job]  # by `job_name`


def plan_suites(source: str, only: Sequence[str] = ()) -> dict[str, Plan]:
    """Check and plan a suite, or those it lists, with `only` these methods and the controls."""
    registry.use_workdir()
    plans = {}
    for part in load_suite(source).suites or [source]:
        name = find_suite(part).stem
        if {"{", "}"} & set(name):
            raise InputError(f"Rename {part}: Snakemake reads braces in a path as a wildcard.")
        plans[name] = to_jsonable_python(_plan(name, load_suite(part), only))
    return plans


def _plan(name: str, suite: Suite, only: Sequence[str]) -> Plan:
    methods, metrics = select_methods(suite, only), select_metrics(suite)
    plan: Plan = {"batches": [], "methods": list(methods), "jobs": {}}

    def add(name: str, settings: dict[str, Any], joins: Sequence[str] = (), **needs: int) -> None:
        plan["jobs"][name] = {"settings": settings, "joins": list(joins), "resources": needs}

    batches, used, recipes = plan["batches"], {}, {}
    for choice in suite.datasets:
        manifest, requested, subjects = choice.manifest(), choice.chosen(), _obtainable(choice)
        if choice.local:  # without its list of subjects, so that one more reruns no other batch
            manifest = manifest.model_copy(update={"subjects": ()})
        preparation = choice.preparation or suite.preparation
        band = None if preparation.band == "recorded" else preparation.band
        conditions = suite.matching(choice.conditions)
        for number, first in enumerate(range(0, len(subjects), suite.batch_size), 1):
            group = subjects[first : first + suite.batch_size]
            local = choice.local and _own_files(choice.local, group)
            reading = {"manifest": manifest, "subjects": group, "local": local}
            making = {"conditions": conditions, "band": band, "seed": suite.seed}
            batches.append(batch := f"{choice.name}-{number}")
            add(job_name("fetch", batch), reading)
            add(job_name("prepare", batch), reading | {"preparation": preparation})
            add(job_name("cases", batch), making)
        used[choice.name] = {"manifest": manifest, "requested": requested, "subjects": subjects}
        recipes[choice.name] = {
            "version": manifest.version,
            "preparation": preparation,
            "conditions": [condition.name for condition in conditions],
            "reading": choice.local and choice.local.reading_options(),
        }

    cases = {"seed": suite.seed, "repeats": suite.repeats, "conditions": suite.conditions}
    shared = {
        "recipe": cases | {"datasets": recipes},
        "limits": {"time_limit": suite.time_limit, "memory_limit": suite.memory_limit},
        "metrics": {key: metric.declaration() for key, metric in metrics.items()},
    }
    sources = {key: metric.function.__module__ for key, metric in metrics.items()}
    memory = suite.memory_limit + _HARNESS_MB
    for label, method in methods.items():
        for batch in batches:
            if label == registry.ORACLE:
                add(job_name("oracle", batch, label), {})
            else:
                needs = {"mem_mb": memory, "runtime": _minutes(suite, method)}
                add(job_name("clean", batch, label), _cleaning(suite, method), (), **needs)
        scoring = {"declared": shared | _declared(method), "sources": sources}
        minutes = _SCORING_MINUTES * len(batches)
        add(job_name("score", method=label), scoring, batches, mem_mb=memory, runtime=minutes)
    add("collect", {"name": name, "suite": suite, "datasets": used}, [*batches, *methods])
    for step in ["paper"] if suite.paper else ["rank", "report"]:
        add(step, {}, [*batches, *methods])
    return plan


def _obtainable(choice: DatasetChoice) -> list[str]:
    manifest, requested = choice.manifest(), choice.chosen()
    if choice.local and len(requested) > LARGEST_SUBJECTS:
        raise InputError(
            f"{choice.local.folder} has {len(requested)} sessions; the limit is "
            f"{LARGEST_SUBJECTS}. Choose some with the key 'files' or 'subjects'."
        )
    if not (subjects := requested if choice.local else available_subjects(manifest, requested)):
        raise InputError(
            f"BLINKBENCH_MIRROR holds none of the {len(requested)} subjects of {choice.name}. "
            "It should have files such as "
            f"{manifest.folder_name}/{manifest.files(requested[0])[0]}."
        )
    return subjects


def _own_files(data: LocalData, sessions: list[str]) -> dict[str, Any]:
    """The hashes are among the settings, so that a changed recording reruns its batch."""
    return {
        "data": data,
        "sessions": {session: data.sessions[session] for session in sessions},
        "hashes": {
            session: {name: file_hash(data.folder / name) for name in data.files_read(session)}
            for session in sessions
        },
    }


def _cleaning(suite: Suite, choice: MethodChoice) -> dict[str, Any]:
    return {
        "method": choice.name,
        "source": registry.method_source(choice.name),
        "params": choice.params,
        "variants": dict(choice.variants()),
        "by_subject": choice.by_subject,
        "subjects": choice.subjects,
        "conditions": choice.conditions and [c.name for c in suite.matching(choice.conditions)],
        "seed": suite.seed,
        "repeats": {c.name: suite.repeats for c in suite.conditions if c.kind in CONTAMINATED},
        "time_limit": suite.time_limit,
        "memory_limit": suite.memory_limit,
        "all_diagnostics": bool(suite.paper),
    }


def _declared(choice: MethodChoice) -> dict[str, Any]:
    """Return what an entry says about its method."""
    if choice.name == registry.ORACLE:
        return {
            "choice": choice,
            "methods": {choice.name: {"name": choice.name} | oracle.DECLARATION},
        }
    method = registry.describe_method(choice.name)
    rows = {
        row: method | {"parameters": method["parameters"] | choice.params | swept}
        for row, swept in choice.variants()
    }
    return {"choice": choice, "methods": rows}


def _minutes(suite: Suite, choice: MethodChoice) -> int:
    """Return enough time for every run of a batch to reach its limit."""
    runs = 0
    for condition in suite.conditions:
        repeats = suite.repeats if condition.kind in CONTAMINATED else 1
        mixtures = condition.stretches * condition.donors * repeats
        runs += 2 * condition.twins + 2 if condition.kind == "real" else mixtures
    runs *= suite.batch_size * len(choice.variants())
    return 5 + round(runs * suite.time_limit / 60)
