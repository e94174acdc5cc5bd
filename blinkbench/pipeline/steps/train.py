"""Trains a method's models for one fold, on the cases of everyone else."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from blinkbench.base.trained import Example
from blinkbench.core.hashes import derive_seed
from blinkbench.runner.outcome import Outcome
from blinkbench.runner.runner import Runner
from blinkbench.runner.training import write_card
from blinkbench.storage import archive
from blinkbench.storage.records import as_case, as_probes


def run(
    *,
    inputs: list[Path],
    truths: list[Path],
    probes: list[Path],
    models: Path,
    method: str,
    variants: list[dict[str, Any]],
    conditions: list[str],
    people: list[str],
    refusal: str,
    seed: int,
    limits: dict[str, Any],
) -> None:
    """Leave a model of these `people` in ``models/<n>`` for the parameters of each of `variants`.

    A `refusal` says why there can be none. A training that fails leaves only its reason, which
    becomes that of the runs that would have used the model.
    """
    batches = zip(inputs, truths, probes, strict=True)
    found = {key: one for batch in batches for key, one in _examples(batch, people, conditions)}
    examples = [found[key] for key in sorted(found)]
    trained_on: dict[str, list[str]] = {}
    for dataset, person in sorted({(key[0], one.person) for key, one in found.items()}):
        trained_on.setdefault(dataset, []).append(person)
    if not examples:
        refusal = refusal or f"{method} has no case of another person to train on."
    for number, params in enumerate(variants):
        (folder := models / str(number)).mkdir(parents=True)
        outcome = Outcome("skipped", refusal)
        if not refusal:
            seeded = params | {"seed": derive_seed(seed, method, params.get("seed", 0))}
            with Runner(method, Path.cwd(), **limits) as runner:
                outcome = runner.train(examples, seeded, folder.absolute())
        write_card(folder, method, params, trained_on, outcome)


def _examples(
    batch: tuple[Path, ...], people: list[str], conditions: list[str]
) -> Iterator[tuple[tuple[str, str], Example]]:
    """Yield each by its dataset and case. All of a case, its blinks too, is of one person."""
    given, hidden, injected = map(archive.Archive, batch)
    for number, facts in enumerate(given.facts):
        if (key := facts["key"])["subject"] in people and key["condition"] in conditions:
            case, added = as_case(given[number], hidden[number]), as_probes(injected[number])
            truth = added.truth if added else case.truth
            yield (key["dataset"], key["case"]), Example(key["subject"], case.recording, truth)
