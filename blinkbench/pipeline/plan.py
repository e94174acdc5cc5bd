"""Turns a suite into the settings of each step, as plain data that Snakemake's config can hold."""

import logging
import platform
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypedDict

from pydantic_core import to_jsonable_python

from blinkbench.base import registry
from blinkbench.base.registry import BASELINE
from blinkbench.cases.conditions import CONTAMINATED
from blinkbench.core.errors import InputError
from blinkbench.core.hashes import digest, file_hash
from blinkbench.datasets.download import available_subjects
from blinkbench.datasets.local import LARGEST_SUBJECTS, LocalData
from blinkbench.leaderboard.entry import PROTOCOL
from blinkbench.pipeline import keys, published, subset, training
from blinkbench.pipeline.cache import job_name
from blinkbench.pipeline.selection import CONTROLS, fetch_weights, select_methods, select_metrics
from blinkbench.pipeline.suite import DatasetChoice, MethodChoice, Suite, find_suite, load_suite
from blinkbench.runner import oracle
from blinkbench.runner.outcome import WITHOUT_EVENTS
from blinkbench.scoring.measuring import with_rows_without_events

logger = logging.getLogger("blinkbench")


class Request(NamedTuple):
    """A suite, and which of its `methods`, `subjects` (or how many) and `figures` are wanted.

    Attributes
    ----------
    with_published : Rank the methods among the published entries, in place of running the others.
    entries_only : Run no control, and make no leaderboard.
    model_only : Train the one method on everyone, and score nothing.
    is_made : The suite's file is a temporary one, so a copy goes with the results.
    perturbation : If not 0, the seed of rounding errors in the methods' inputs.
    """

    suite: str
    methods: Sequence[str] = ()
    subjects: int | Sequence[str] = ()
    figures: Sequence[str] = ()
    with_published: bool = False
    entries_only: bool = False
    model_only: bool = False
    perturbation: int = 0
    is_made: bool = False


class Job(TypedDict):
    """The `settings` of a step's `run`, and what else its outputs depend on: it `joins` its key."""

    settings: dict[str, Any]
    joins: list[Any]


class Plan(TypedDict):
    batches: list[str]
    methods: list[str]
    folds: dict[str, list[str]]  # of each method that is trained
    asked: dict[str, dict[str, Any]]  # the arguments of each method's `fingerprint`
    jobs: dict[str, Job]  # by `job_name`


def plan_suites(request: Request) -> dict[str, Plan]:
    """Check and plan a suite, or those that it lists; the keys are their result folders."""
    registry.use_workdir()
    plans = {}
    for part in load_suite(request.suite).suites or [request.suite]:
        name = find_suite(part).stem
        if {"{", "}"} & set(name):
            raise InputError(f"Rename {part}: Snakemake reads braces in a path as a wildcard.")
        planner = _Planner(name, load_suite(part), request)
        plan = to_jsonable_python(planner.plan())
        plans[planner.folder] = plan
    return plans


def fetch_for(plans: dict[str, Plan]) -> None:
    jobs = (job for plan in plans.values() for job in plan["jobs"].values())
    fetch_weights({job["settings"]["method"] for job in jobs if "method" in job["settings"]})


class _Planner:
    def __init__(self, name: str, whole: Suite, request: Request) -> None:
        subset.warn_if_nothing_to_judge(whole)
        self._name, self._whole, self._request = name, whole, request
        self.folder = name
        suite, self._figures = subset.for_figures(whole, request.figures)
        self._suite = subset.for_subjects(suite, request.subjects)
        only = request.methods
        controls: Sequence[str] | None = () if request.entries_only or request.model_only else None
        if request.with_published:
            only, controls = only or published.own_methods() or [BASELINE], (BASELINE,)
        self._methods = select_methods(
            whole.model_copy(update={"methods": suite.methods}), only, controls
        )
        self._metrics = select_metrics(whole)
        self._metric_files = keys.source_hashes(
            m.function.__module__ for m in self._metrics.values()
        )
        self._batches: list[str] = []
        self._audited: list[str] = []
        self._asked: dict[str, dict[str, Any]] = {}
        self._jobs: dict[str, Job] = {}
        self._folds: dict[str, list[str]] = {}
        self._subjects: dict[str, str] = {}  # by dataset and session

    def plan(self) -> Plan:
        suite, request = self._suite, self._request
        used = {choice.name: self._add_dataset(choice) for choice in suite.datasets}
        recipe = _recipe(suite, self._audited)
        for label, method in self._methods.items():
            if request.model_only:
                self._add_training(label, training.fold_of_everyone(suite, method, self._subjects))
            else:
                self._add_method(label, method, recipe)
        if not (request.entries_only or request.model_only):
            self._add_board(used, recipe)
        return Plan(
            batches=self._batches,
            methods=[] if request.model_only else list(self._methods),
            folds=self._folds,
            asked=self._asked,
            jobs=self._jobs,
        )

    def _add_training(self, label: str, fold: training.Fold) -> None:
        state = keys.method_state(fold.settings["method"], fold.settings["variants"], Path())
        self._add(job_name("train", fold.name, label), fold.settings, [*self._batches, state])
        self._folds.setdefault(label, []).append(fold.name)

    def _add_board(self, used: dict[str, Any], recipe: dict[str, Any]) -> None:
        suite, joins = self._suite, [*self._batches, *self._methods]
        collecting = {"name": self._name, "suite": suite, "datasets": used}
        collecting["figures"] = self._figures
        self.folder = subset.folder_for(self._name, self._request.subjects, self._figures, used)
        ranked = self._methods.keys() - CONTROLS
        if self._request.with_published:
            labels = published.labels_to_adopt(self._name, self._methods)
            collecting["whole"] = published.check_recipe(self._name, recipe, used)
            settings = {"board": self._name, "labels": labels}
            self._add("adopt", settings, joins=published.states(self._name, labels))
            joins, ranked = [*joins, *labels], {*ranked, *labels}.difference(CONTROLS)
        sessions = [(one["manifest"], name) for one in used.values() for name in one["subjects"]]
        for example in set(suite.figures.examples).difference(name for _, name in sessions):
            logger.warning("The example %s is not among this run's subjects.", example)
        if self._request.subjects:
            subjects = {(manifest.name, manifest.person(name)) for manifest, name in sessions}
            subset.warn_if_too_few(suite, len(subjects), len(ranked))
        self._add("collect", collecting, joins=joins)
        if suite.paper:
            sheet = file_hash(Path(suite.figures.style or ""))
            self._add("paper", {"only": self._figures}, [*joins, sheet])
        else:
            self._add("rank", {}, joins)
            self._add("report", {}, joins)

    def _add(self, name: str, settings: Any, joins: Iterable[Any] = ()) -> None:
        self._jobs[name] = Job(settings=settings, joins=list(joins))

    def _add_dataset(self, choice: DatasetChoice) -> dict[str, Any]:
        """Return what provenance.json says of it."""
        suite, manifest, subjects = self._suite, choice.manifest(), _obtainable(choice)
        if choice.local:  # without its list of subjects, so that one more reruns no other batch
            manifest = manifest.model_copy(update={"subjects": ()})
        self._subjects |= {f"{choice.name}/{one}": manifest.person(one) for one in subjects}
        preparation = choice.preparation or suite.preparation
        conditions = suite.matching(choice.conditions)
        everyone = next(one for one in self._whole.datasets if one.name == choice.name).chosen()
        for number, first in enumerate(range(0, len(subjects), suite.batch_size), 1):
            name, part = f"{choice.name}-{number}", slice(first, first + suite.batch_size)
            group = subjects[part]
            if self._figures or (self._request.subjects and group != everyone[part]):
                name += "-" + digest([group, self._figures])[:6]  # so the whole suite's is kept
            validated = [session for session in group if session in everyone[: suite.audit]]
            only_for = {one.name: validated for one in suite.validations.values()}
            self._batches.append(name)
            for condition in conditions:
                self._audited += [
                    f"{choice.name}/{one}" for one in only_for.get(condition.name, ())
                ]
            local = choice.local and _own_files(choice.local, group)
            reading = {"manifest": manifest, "subjects": group, "local": local}
            making = {
                "conditions": conditions,
                "only_for": only_for,
                "band": preparation.pass_band,
                "seed": suite.seed,
                "perturbation": self._request.perturbation,
            }
            self._add(job_name("fetch", name), reading)
            self._add(job_name("prepare", name), reading | {"preparation": preparation})
            self._add(job_name("cases", name), making)
        return {"manifest": manifest, "requested": choice.chosen(), "subjects": subjects}

    def _add_method(self, label: str, method: MethodChoice, recipe: dict[str, Any]) -> None:
        suite, metrics = self._suite, self._metrics
        step = "oracle" if label == registry.ORACLE else "clean"
        settings: dict[str, Any] = {}
        limits = suite.model_dump(include={"time_limit", "memory_limit"})
        state: dict[str, Any] = {"files": {}, "libraries": {}}
        if step == "clean":
            variants = [method.params | swept for _, swept in method.variants()]
            state = keys.method_state(method.name, [*variants, method.by_subject], Path())
            self._asked[label] = {"name": method.name, "variants": variants, **limits}
            is_subset = suite.datasets != self._whole.datasets
            folds = list(training.folds_of(suite, method, self._subjects, is_subset))
            if folds and is_subset and self._request.with_published:
                logger.warning("%s is trained on fewer subjects than a published row was.", label)
            for fold in folds:
                self._add_training(label, fold)
            by_person = {person: fold.name for fold in folds for person in fold.held_out}
            settings = _cleaning(suite, method) | {"folds": by_person}
            limits |= {"training": suite.training} if folds else {}
        for name in self._batches:
            self._add(job_name(step, name, label), settings, [state])
        rows = _rows(suite, method)
        declared = {
            "choice": method,
            "methods": rows,
            "recipe": recipe,
            "limits": limits,
            "made_with": {
                "python": platform.python_version(),
                "libraries": keys.dependencies() | state["libraries"],
                "files": state["files"],
            },
            "metrics": {name: metric.declaration() for name, metric in metrics.items()},
        }
        is_new = not all(row.get("built_in", True) for row in rows.values())
        scoring = {
            "declared": declared,
            "all_waveforms": is_new or (self._request.with_published and label != BASELINE),
        }
        self._add(job_name("score", method=label), scoring, [*self._batches, self._metric_files])


def _recipe(suite: Suite, validated: list[str]) -> dict[str, Any]:
    """Return as much of an entry's recipe as is known before the data are read."""
    datasets = {
        choice.name: {
            "version": choice.manifest().version,
            "preparation": choice.preparation or suite.preparation,
            "conditions": [
                c.name for c in suite.matching(choice.conditions) if c in suite.conditions
            ],
            "reading": choice.local and choice.local.reading_options(),
        }
        for choice in suite.datasets
    }
    known = {"protocol": PROTOCOL, "audit": sorted(validated), "datasets": datasets}
    return suite.model_dump(include={"seed", "repeats", "conditions"}) | known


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
    swept = dict(choice.variants())
    return {
        "method": choice.name,
        "params": choice.params,
        "variants": {row: swept[row.removesuffix(WITHOUT_EVENTS)] for row in _rows(suite, choice)},
        "by_subject": choice.by_subject,
        "subjects": choice.subjects,
        "conditions": choice.conditions and [c.name for c in suite.matching(choice.conditions)],
        "seed": suite.seed,
        "repeats": {c.name: suite.repeats for c in suite.conditions if c.kind in CONTAMINATED},
        "time_limit": suite.time_limit,
        "memory_limit": suite.memory_limit,
        "all_diagnostics": bool(suite.paper),
    }


def _rows(suite: Suite, choice: MethodChoice) -> dict[str, dict[str, Any]]:
    """Return what an entry declares of each of its rows."""
    if choice.name == registry.ORACLE:
        return {choice.name: {"name": choice.name} | oracle.DECLARATION}
    rows = {row: training.describe(suite, choice, swept) for row, swept in choice.variants()}
    has_real = any(condition.kind == "real" for condition in suite.matching(choice.conditions))
    return with_rows_without_events(rows) if has_real else rows
