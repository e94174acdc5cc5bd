"""Suite files: which data, conditions, methods and metrics make one leaderboard."""

from collections import Counter
from collections.abc import Iterable
from fnmatch import fnmatchcase
from itertools import product
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, PositiveFloat, PositiveInt, model_validator

from blinkbench.cases.conditions import OVERALL, REAL, Condition, Label
from blinkbench.cases.prepare import Preparation
from blinkbench.core.config import Settings, format_version, load_yaml
from blinkbench.core.errors import InputError, unknown
from blinkbench.core.files import is_yaml, package_folder
from blinkbench.datasets.local import LocalData, from_file
from blinkbench.datasets.manifest import Manifest, load_manifest
from blinkbench.papers.settings import Printing

FORMAT = 1
ALL = "all"

_LONGEST_VALIDATION_SECONDS = (
    120.0  # its blinks and its ground truth may have to come from one recording
)

PaperName = Literal["armbr", "cwt-tucker", "kmeans-ssa", "specter", "specter2"]


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str | dict) else value


def _named(value: Any) -> Any:
    return {"name": value} if isinstance(value, str) else value


Names = Annotated[tuple[str, ...], BeforeValidator(_listed), Field(min_length=1)]
Sweep = dict[str, Annotated[list[Any], Field(min_length=1)]]


class DatasetChoice(Settings):
    """One of a suite's datasets.

    name : A dataset's name, or any name for `local` recordings.
    local : Your own recordings: a folder, a manifest's file, or a manifest's keys.
    subjects : A count of the first ones, `dev`, `test`, or names and ranges; by default all.
    conditions, preparation : Its own choice of the suite's conditions, and its own preparation.
    """

    name: Annotated[str, Field(pattern=r"^\w[\w-]*$")]
    local: Annotated[LocalData | None, BeforeValidator(from_file)] = None
    subjects: Annotated[int, Field(gt=0, strict=True)] | Names | None = None
    conditions: Names | None = None
    preparation: Preparation | None = None

    def chosen(self) -> list[str]:
        manifest = self.manifest()
        known = manifest.all_subjects()
        if isinstance(self.subjects, tuple):
            return manifest.find_subjects(self.subjects)
        if self.subjects is not None and self.subjects > len(known):
            raise InputError(f"{self.name} has {len(known)} subjects, not {self.subjects}.")
        return known[: self.subjects]

    def manifest(self) -> Manifest:
        return self.local.manifest(self.name) if self.local else load_manifest(self.name)


class MethodChoice(Settings):
    """One of a suite's methods.

    name, params : A method, and its parameters.
    label : Its row's name, by which a method can be listed twice.
    sweep : Values by parameter, or a list of such grids; `{}` is the method as it stands.
    conditions, subjects : Run it only on these. A condition's name may hold `*`.
    by_subject : Parameters by subject. They override `params`, and `sweep` overrides them.
    """

    name: str
    label: Label | None = None
    params: dict[str, Any] = Field(default_factory=dict)
    sweep: Annotated[tuple[Sweep, ...], BeforeValidator(_listed), Field(min_length=1)] = ({},)
    conditions: Names | None = None
    subjects: Names | None = None
    by_subject: dict[str, dict[str, Any]] = Field(default_factory=dict)

    def variants(self) -> list[tuple[str, dict[str, Any]]]:
        """Return the label, such as ``armbr+alpha=2``, and the swept parameters of each row."""
        swept = [
            dict(zip(grid, values, strict=True))
            for grid in self.sweep
            for values in product(*grid.values())
        ]
        stem = self.label or self.name
        return [(stem + "".join(f"+{k}={_spelt(v)}" for k, v in s.items()), s) for s in swept]


def _spelt(value: Any) -> str:
    return "-".join(map(_spelt, value)) if isinstance(value, list) else str(value).lower()


class Training(Settings):
    """How trained methods are trained.

    folds : The groups into which subjects are dealt. Each is cleaned by a model of the others.
    cores : Threads for the training of one model. They may change its rounding.
    time_limit, memory_limit : Seconds and megabytes for it.
    """

    folds: Annotated[int, Field(ge=2, strict=True)] = 5
    cores: PositiveInt = 1
    time_limit: PositiveFloat = 4 * 3600.0
    memory_limit: PositiveInt = 16000


class Suite(Settings):
    """A suite file.

    format, description : The version of this format, and a sentence for lists.
    datasets, preparation : The data, and what is done to every recording.
    conditions : How cases are made; by default `masked`, `spatial` and `blink-free`.
    methods : By default `all`: every method that the suite has enough channels for, yours
        included, but for the two built-in networks and `gedai`.
    metrics : Their names. `rrmse` and `seminormalized_r` are always added.
    exclude : Methods and metrics to take out of `all`.
    seed : Each run's seed is a hash of this, the dataset, the case and the method.
    repeats : How many seeds a method gets on each mixture, if it draws random numbers.
    audit : On how many of each dataset's subjects the estimator of real blinks is validated,
        unless the suite has a `real` condition with a `mixer`.
    time_limit, memory_limit : Seconds and megabytes for one method on one case.
    training : How trained methods are trained.
    batch_size : Subjects per job. It changes no score.
    paper, figures : The paper whose figures and claims replace the leaderboard, and their look.
    suites : Built-in suites to run, instead of `datasets`. No other key then applies.
    """

    format: Annotated[int, format_version(FORMAT)] = 1
    description: str = ""
    paper: PaperName | None = None
    figures: Printing = Printing()
    suites: Names | None = None
    seed: Annotated[int, Field(ge=0)] = 0
    datasets: Annotated[
        tuple[Annotated[DatasetChoice, BeforeValidator(_named)], ...],
        BeforeValidator(_listed),
    ] = ()
    preparation: Preparation = Preparation()
    conditions: Annotated[tuple[Condition, ...], BeforeValidator(_listed), Field(min_length=1)] = (
        Condition(kind="masked", name="masked"),
        Condition(kind="spatial", name="spatial"),
        Condition(kind="blink-free", name="blink-free"),
    )
    methods: Annotated[
        tuple[Annotated[MethodChoice, BeforeValidator(_named)], ...], BeforeValidator(_listed)
    ] = (MethodChoice(name=ALL),)
    exclude: Annotated[tuple[str, ...], BeforeValidator(_listed)] = ()
    metrics: Annotated[tuple[str, ...], BeforeValidator(_listed)] = (ALL,)
    repeats: PositiveInt = 1
    audit: Annotated[int, Field(ge=0, strict=True)] = 10
    time_limit: PositiveFloat = 600.0
    memory_limit: PositiveInt = 8000
    training: Training = Training()
    batch_size: PositiveInt = 5

    @model_validator(mode="after")
    def _names_are_distinct(self) -> Self:
        _refuse_repeats("dataset", (dataset.name for dataset in self.datasets))
        _refuse_repeats("condition name", [OVERALL, *(c.name for c in self.conditions)])
        _refuse_repeats("method label", (m.label or m.name for m in self.methods))
        _refuse_repeats("method label", (row for m in self.methods for row, _ in m.variants()))
        return self

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        if bool(self.datasets) == bool(self.suites):
            raise InputError("A suite needs either datasets, or a list of other suites to run.")
        if self.figures != Printing() and not self.paper:
            raise InputError("The key figures belongs to the suite of a paper.")
        for name in self.suites or ():
            if name not in list_suites():
                raise unknown("suite", name, list_suites())
        for patterns in [d.conditions for d in self.datasets] + [
            m.conditions for m in self.methods
        ]:
            for pattern in patterns or ():
                if not self.matching([pattern]):
                    raise unknown("condition", pattern, [c.name for c in self.conditions])
        for dataset in self.datasets:
            is_online = any(c.kind == "online" for c in self.matching(dataset.conditions))
            if is_online and not (dataset.preparation or self.preparation).causal:
                raise InputError(
                    "The condition online needs 'preparation: {causal: true, sfreq: recorded}'."
                )
        return self

    @property
    def is_online(self) -> bool:
        return all(condition.kind == "online" for condition in self.conditions)

    def matching(self, patterns: Iterable[str] | None) -> list[Condition]:
        """Return the conditions whose names fit one of `patterns`, such as ``rate-*``, or all.

        The validation comes along with the condition that it checks.
        """
        patterns = list(patterns or "*")
        found = [c for c in self.conditions if any(fnmatchcase(c.name, p) for p in patterns)]
        return found + [self.validations[c.name] for c in found if c.name in self.validations]

    @property
    def validations(self) -> dict[str, Condition]:
        """Mixtures like the first condition of real blinks, unless the suite has its own."""
        real = [c for c in self.conditions if c.kind in REAL]
        if not real or not self.audit or any(c.mixer for c in real):
            return {}
        name, duration = f"{real[0].name}-audit", min(real[0].duration, _LONGEST_VALIDATION_SECONDS)
        while name in (c.name for c in self.conditions):
            name += "+"
        changes = {"name": name, "mixer": "spatial", "twins": 1, "duration": duration}
        return {real[0].name: real[0].model_copy(update=changes)}


def _refuse_repeats(kind: str, names: Iterable[str]) -> None:
    # Names become file names, and some file systems ignore case.
    for name, count in Counter(name.lower() for name in names).items():
        if count > 1:
            raise InputError(f"The {kind} {name!r} is already in use; each needs its own.")


def list_suites() -> list[str]:
    return sorted(path.stem for path in (package_folder("workflow") / "suites").glob("*.yaml"))


def find_suite(name: str) -> Path:
    """Return the file of a built-in suite, or the user's own if `name` is a path."""
    if is_yaml(name):
        return Path(name).expanduser().resolve()
    if name not in list_suites():
        raise unknown("suite", name, list_suites())
    return package_folder("workflow") / "suites" / f"{name}.yaml"


def load_suite(name: str) -> Suite:
    return load_yaml(find_suite(name), Suite)
