"""The steps that train or run a method. Its process gets no ground truth and no blink marks."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

from blinkbench.base.registry import ORACLE
from blinkbench.base.trained import Example
from blinkbench.cases.case import Case
from blinkbench.core.files import write_json
from blinkbench.core.hashes import derive_seed
from blinkbench.leaderboard.provenance import describe_machine
from blinkbench.runner.oracle import oracle_outcome
from blinkbench.runner.outcome import NOT_PLANNED, WITHOUT_EVENTS, Outcome
from blinkbench.runner.runner import Runner, map_runs
from blinkbench.runner.training import write_card
from blinkbench.scoring.measuring import run_case
from blinkbench.storage import archive
from blinkbench.storage.records import as_case, as_injection, outcome_record


def run_train(
    *,
    inputs: list[Path],
    truths: list[Path],
    injections: list[Path],
    models: Path,
    method: str,
    variants: list[dict[str, Any]],
    conditions: list[str],
    subjects: list[str],
    files: list[str],
    refusal: str,
    seed: int,
    limits: dict[str, Any],
) -> None:
    """Leave a model of these `subjects` in ``models/<n>`` for the parameters of each of `variants`.

    A `refusal` says why there can be none. A training that fails leaves only its reason, which
    becomes that of the runs that would have used the model.
    """
    batches = zip(inputs, truths, injections, strict=True)
    found = {key: one for batch in batches for key, one in _examples(batch, subjects, conditions)}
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
        write_card(folder, method, params, trained_on, outcome, files)


def _examples(
    batch: tuple[Path, ...], subjects: list[str], conditions: list[str]
) -> Iterator[tuple[tuple[str, str], Example]]:
    """Yield each by its dataset and case. All of a case, its blinks too, is of one person."""
    given, hidden, injected = map(archive.Archive, batch)
    for number, facts in enumerate(given.facts):
        if (key := facts["key"])["subject"] in subjects and key["condition"] in conditions:
            case, added = as_case(given[number], hidden[number]), as_injection(injected[number])
            truth = added.truth if added else case.truth
            yield (key["dataset"], key["case"]), Example(key["subject"], case.recording, truth)


def run_clean(
    *,
    inputs: Path,
    injections: Path,
    outputs: Path,
    machine: Path,
    method: str,
    params: dict[str, Any],
    variants: dict[str, dict[str, Any]],
    by_subject: dict[str, dict[str, Any]],
    subjects: list[str] | None,
    conditions: list[str] | None,
    seed: int,
    repeats: dict[str, int],
    time_limit: float,
    memory_limit: int,
    all_diagnostics: bool,
    folds: dict[str, str],
    models: Sequence[Path] = (),
    cores: int = 1,
) -> None:
    """Store one outcome for each case and, within it, for each row's variant of `params`.

    `repeats` has the number of seeds for the conditions that take several.
    `folds` names, for each person, the one among a trained method's `models` that never saw them.
    As many cases run at once as there are `cores`.
    """

    def clean(runner: Runner, task: tuple[int, str]) -> archive.Record:
        number, row = task
        record, added = given[number], as_injection(injected[number])
        key, outcome = record.facts["key"], Outcome("skipped", NOT_PLANNED)
        session = key["case"].rpartition("/")[0]
        if (conditions is None or key["condition"] in conditions) and (
            subjects is None or session in subjects
        ):
            chosen = params | by_subject.get(session, {}) | variants[row]
            if folds:
                place = trained_rows.index(row.removesuffix(WITHOUT_EVENTS))
                chosen |= {"model": by_fold[folds[key["subject"]]] / str(place)}
            own = derive_seed(seed, key["dataset"], key["case"], method, chosen.get("seed", 0))
            more = range(1, repeats.get(key["condition"], 1))
            seeds = [own, *(derive_seed(own, number) for number in more)]
            case = Case(record.recording, None, {}, 0, training=record.training, injection=added)
            outcome = run_case(runner, case, chosen, seeds, row)
        return outcome_record(key | {"method": row}, outcome, record.recording, all_diagnostics)

    by_fold = {folder.parents[1].name: folder.absolute() for folder in models}
    trained_rows = [row for row in variants if not row.endswith(WITHOUT_EVENTS)]
    given, injected = archive.Archive(inputs), archive.Archive(injections)
    tasks = [
        (number, row)
        for number, row in product(range(len(given.facts)), variants)
        if injected.facts[number]["is_real"] or not row.endswith(WITHOUT_EVENTS)
    ]
    make_runner = partial(Runner, method, Path.cwd(), time_limit, memory_limit)
    with archive.writing(outputs) as append:
        for record in map_runs(clean, tasks, make_runner, cores):
            append(record)
    write_json(machine, describe_machine())


def run_oracle(*, inputs: Path, truths: Path, outputs: Path, machine: Path) -> None:
    """Compute the control that knows the ground truth, in the form of a method's outputs."""
    with archive.writing(outputs) as append:
        for given, hidden in zip(archive.read(inputs), archive.read(truths), strict=True):
            case = as_case(given, hidden)
            key = given.facts["key"] | {"method": ORACLE}
            append(outcome_record(key, oracle_outcome(case.recording, case.truth), case.recording))
    write_json(machine, describe_machine())
