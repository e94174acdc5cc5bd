"""Plans a trained method's models: who trains each, and whom it then cleans."""

from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from blinkbench.base import registry
from blinkbench.base.trained import read_card
from blinkbench.cases.conditions import CONTAMINATED
from blinkbench.core.errors import InputError
from blinkbench.core.hashes import digest, file_hash
from blinkbench.datasets.cache import pinned_files
from blinkbench.datasets.manifest import list_datasets
from blinkbench.pipeline.suite import DatasetChoice, MethodChoice, Suite

EVERYONE = "everyone"  # the fold of `blinkbench train`, which holds nobody out


class Fold(NamedTuple):
    """The subjects whom one model cleans, and the `settings` of the job that trains it."""

    name: str
    held_out: list[str]
    settings: dict[str, Any]


def deal(subjects: Collection[str], count: int, seed: int) -> list[list[str]]:
    """Deal subjects into up to `count` folds, of which none is empty. Their order does not matter.

    People go by name alone. Datasets may share them, and it is harmless to join two namesakes.
    """
    shuffled = sorted(set(subjects), key=lambda person: digest([seed, person]))
    return [sorted(shuffled[first::count]) for first in range(min(count, len(shuffled)))]


def folds_of(
    suite: Suite, choice: MethodChoice, subjects: Mapping[str, str], is_subset: bool
) -> Iterator[Fold]:
    """Yield the folds that a method needs. `subjects` has the person of each ``dataset/session``.

    Those of a narrowed run have names of their own, so that the whole suite's models are kept.
    """
    if not _needs_training(choice):
        return
    count, everyone = suite.training.folds, set(subjects.values())
    refusal = ""
    if len(everyone) < count:
        refusal = (
            f"{choice.name} is trained on other subjects, and {count} folds need {count} subjects, "
            f"not {len(everyone)}. Add some, or set fewer folds under the suite's key training."
        )
    names = {one.name for one in suite.datasets}
    if copies := names.intersection(one.manifest().alternative for one in suite.datasets):
        refusal = f"{copies.pop()} has the subjects of another dataset, so no fold could be unseen."
    ending = f"-{digest(sorted(subjects))[:6]}" if is_subset else ""
    cleaned = {
        person
        for session, person in subjects.items()
        if not choice.subjects or session.partition("/")[2] in choice.subjects
    }
    for number, hand in enumerate(deal(everyone, count, suite.seed), 1):
        if cleaned.intersection(hand):
            settings = _settings(suite, choice, everyone.difference(hand), refusal)
            yield Fold(f"fold-{number}{ending}", hand, settings)


def fold_of_everyone(suite: Suite, choice: MethodChoice, subjects: Mapping[str, str]) -> Fold:
    registry.method_class(choice.name).needs.check_packages(choice.name)
    if not _needs_training(choice):
        raise InputError(f"{choice.name} is no TrainedMethod, or the suite gives it a model.")
    unswept = choice.model_copy(update={"sweep": ({},)})
    return Fold(EVERYONE, [], _settings(suite, unswept, set(subjects.values())))


def describe(suite: Suite, choice: MethodChoice, swept: dict[str, Any]) -> dict[str, Any]:
    """Return what a row declares, with the parameters and the subjects of its ready models.

    Recordings are also known by their files' hashes, since a folder of them can have any name.
    """
    params, files = choice.params | swept, set[str]()
    declared = registry.describe_method(choice.name, params)
    seen = declared["trained_on"]
    for model in _ready_models(choice) if declared["trained"] else ():
        card = read_card(Path(model), choice.name)
        if model == params.get("model"):
            declared = registry.describe_method(choice.name, card["params"] | params)
        files.update(card.get("files", ()))
        if "files" not in card and card["trained_on"].keys() - list_datasets():
            seen = registry.UNKNOWN
        seen = _with_subjects(seen, card["trained_on"])
    if isinstance(seen, dict) and any(one.local for one in suite.datasets):
        for name in seen.keys() & list_datasets():
            for person, own in _hashes(DatasetChoice(name=name)):
                files |= (
                    own if seen[name] == registry.ALL_SUBJECTS or person in seen[name] else set()
                )
    for one in suite.datasets if files else ():
        if same := [person for person, own in _hashes(one) if own & files]:
            seen = _with_subjects(seen, {one.name: same})
    return declared | {"trained_on": seen}


def _with_subjects(seen: Any, more: Mapping[str, list[str]]) -> Any:
    for dataset, who in more.items() if seen != registry.UNKNOWN else ():
        if (known := seen.get(dataset, [])) != registry.ALL_SUBJECTS:
            seen = seen | {dataset: sorted({*known, *who})}
    return seen


def _hashes(choice: DatasetChoice) -> Iterator[tuple[str, set[str]]]:
    """Yield each session's person, and its recordings' hashes as far as they are known."""
    manifest = choice.manifest()
    pinned = pinned_files(manifest)
    for session in choice.chosen():
        if choice.local:
            own = {file_hash(choice.local.folder / path) for path in choice.local.sessions[session]}
        else:
            paths = (
                path for one in manifest.files(session) for path in manifest.matches(one, pinned)
            )
            own = {pinned[path].digest for path in paths if path in pinned}
        yield manifest.person(session), own


def _settings(
    suite: Suite, choice: MethodChoice, subjects: Collection[str], refusal: str = ""
) -> dict[str, Any]:
    conditions = suite.matching(choice.conditions)
    local = (pair for one in suite.datasets if one.local for pair in _hashes(one))
    has_pairs = any(one.kind in CONTAMINATED for one in conditions)
    return {
        "method": choice.name,
        "variants": [choice.params | swept for _, swept in choice.variants()],
        # The validation's mixtures serve only where there are no others.
        "conditions": [one.name for one in conditions if not (has_pairs and one.mixer)],
        "subjects": sorted(subjects),
        "files": sorted(file for person, own in local if person in subjects for file in own),
        "refusal": refusal,
        "seed": suite.seed,
        "limits": suite.training.model_dump(exclude={"folds"}),
    }


def _ready_models(choice: MethodChoice) -> list[str]:
    given = [choice.params, *choice.by_subject.values(), *dict(choice.variants()).values()]
    if any(not own.get("model", True) for own in choice.by_subject.values()):
        raise InputError(f"by_subject cannot take the model of {choice.name} away.")
    return [params["model"] for params in given if params.get("model")]


def _needs_training(choice: MethodChoice) -> bool:
    if not registry.describe_method(choice.name)["trained"]:
        return False
    is_given = [(choice.params | swept).get("model") for _, swept in choice.variants()]
    # The rest would fall back on the usual model, which may have seen these subjects.
    if _ready_models(choice) and not all(is_given):
        raise InputError(f"Give {choice.name} a model for all of its rows and subjects, or none.")
    return not any(is_given)
