"""Cuts a suite down to some of its subjects, or to what some of a paper's figures need."""

import logging
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from blinkbench.core.errors import InputError
from blinkbench.core.files import read_json
from blinkbench.core.hashes import digest
from blinkbench.datasets.manifest import TEST
from blinkbench.papers.settings import load_paper
from blinkbench.pipeline.suite import ALL, DatasetChoice, Suite

logger = logging.getLogger("blinkbench")


def for_figures(suite: Suite, typed: Sequence[str]) -> tuple[Suite, list[str]]:
    """Return the suite with only the conditions and methods of these figures, and their names."""
    if not typed:
        return suite, []
    if not suite.paper:
        raise InputError("--figure needs the suite of one paper, such as paper-armbr-small.")
    paper = load_paper(suite.paper)
    names = list(dict.fromkeys(map(paper.find, typed)))
    legends = [paper.exhibits[name] for name in names]
    conditions = suite.matching(pattern for legend in legends for pattern in legend.conditions)
    unneeded = set(paper.labels).difference(*(legend.methods or paper.labels for legend in legends))
    if not conditions:
        raise InputError(f"The suite lacks the condition {legends[0].conditions[0]} of {names[0]}.")
    narrowed = suite.model_copy(update={"conditions": tuple(conditions)})
    datasets = [one for one in suite.datasets if narrowed.matching(one.conditions)]
    methods = [one for one in suite.methods if (one.label or one.name) not in unneeded]
    return narrowed.model_copy(update={"datasets": datasets, "methods": methods}), names


def count_or_names(typed: Sequence[str]) -> int | Sequence[str]:
    """A single number is a count; within a list, it is that subject's place."""
    if len(typed) != 1 or not typed[0].isdecimal():
        return typed
    if not int(typed[0]):
        raise InputError("A run needs at least one subject.")
    return int(typed[0])


def for_subjects(suite: Suite, subjects: int | Sequence[str]) -> Suite:
    """Keep the first so many of each dataset's subjects, or the named ones."""
    if not subjects:
        return suite
    chosen = [(one, _among(one, subjects)) for one in suite.datasets]
    for name in () if isinstance(subjects, int) else subjects:
        if not any(_among(one, [name]) for one in suite.datasets):
            suite.datasets[0].manifest().find_subjects([name])  # says which are known
    datasets = [one.model_copy(update={"subjects": tuple(own)}) for one, own in chosen if own]
    return suite.model_copy(update={"datasets": tuple(datasets)})


def folder_for(
    name: str, subjects: int | Sequence[str], figures: Sequence[str], used: Mapping[str, Any]
) -> str:
    """Return the result folder of a run on the datasets `used`, in the current directory.

    That is the suite's `name`, unless it would lose some of its subjects or `figures` there.
    """
    if not (subjects or figures):
        return name
    try:
        earlier = read_json(Path("results", name, "provenance.json"))
        had = {(key, one) for key, part in earlier["datasets"].items() for one in part["subjects"]}
    except (OSError, ValueError, LookupError, TypeError):
        return name
    has = {(key, one) for key, part in used.items() for one in part["subjects"]}
    has_figures = not figures or set(earlier.get("figures", [ALL])) <= set(figures)
    if had <= has and has_figures:
        return name
    parts = [name, *figures]
    if subjects:
        parts.append(f"first-{subjects}" if isinstance(subjects, int) else digest(sorted(has))[:6])
    folder = "-".join(parts)
    logger.warning("results/%s holds more than this run, which goes to results/%s.", name, folder)
    return folder


def warn_if_too_few(suite: Suite, subjects: int, ranked: int) -> None:
    from blinkbench.leaderboard.statistics import fewest_subjects  # pandas is slow to import

    tests = load_paper(suite.paper).corrected_for if suite.paper else max(1, ranked - 1)
    if subjects < (needed := fewest_subjects(tests)):
        logger.warning("Some tests need %d subjects, and stay open with %d.", needed, subjects)


def warn_if_nothing_to_judge(suite: Suite) -> None:
    """A paper's figures and claims find their cases and methods by name."""
    if suite.paper:
        paper = load_paper(suite.paper)
        patterns = dict.fromkeys(p for one in paper.exhibits.values() for p in one.conditions)
        labels = [method.label or method.name for method in suite.methods]
        if not suite.matching(patterns):
            lacking = f"condition is named {', '.join(patterns)}"
        elif not {*paper.labels, ALL}.intersection(labels):
            lacking = f"method is labelled {', '.join(paper.labels)}"
        else:
            return
        logger.warning("No claim of the paper can be judged, since no %s.", lacking)


def _among(choice: DatasetChoice, subjects: int | Sequence[str]) -> list[str]:
    if isinstance(subjects, int):
        chosen = choice.chosen()
        return list(dict.fromkeys([*chosen, *choice.manifest().all_subjects()]))[:subjects]
    found = []
    for name in subjects:
        with suppress(InputError):  # it may be another dataset's
            named = choice.manifest().find_subjects([name])
            found += [one for one in named if name == TEST and one in choice.chosen()] or named
    return list(dict.fromkeys(found))
