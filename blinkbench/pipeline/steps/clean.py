"""Runs one method on the inputs of a batch. Its process gets no truth and no blink marks."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from itertools import product
from pathlib import Path
from queue import LifoQueue
from typing import Any

from threadpoolctl import threadpool_limits

from blinkbench.cases.case import Case
from blinkbench.core.files import write_json
from blinkbench.core.hashes import derive_seed
from blinkbench.leaderboard.provenance import describe_machine
from blinkbench.runner.outcome import NOT_PLANNED, WITHOUT_EVENTS, Outcome
from blinkbench.runner.runner import Runner
from blinkbench.scoring.measuring import run_case
from blinkbench.storage import archive
from blinkbench.storage.records import as_probes, outcome_record


def run(
    *,
    inputs: Path,
    probes: Path,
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

    def clean(task: tuple[int, str]) -> archive.Record:
        number, row = task
        record, added = given[number], as_probes(injected[number])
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
            case = Case(record.recording, None, {}, 0, training=record.training, probes=added)
            runner = idle.get()
            try:
                outcome = run_case(runner, case, chosen, seeds, row)
            finally:
                idle.put(runner)
        return outcome_record(key | {"method": row}, outcome, record.recording, all_diagnostics)

    by_fold = {folder.parents[1].name: folder.absolute() for folder in models}
    trained_rows = [row for row in variants if not row.endswith(WITHOUT_EVENTS)]
    given, injected, idle = archive.Archive(inputs), archive.Archive(probes), LifoQueue[Runner]()
    tasks = [
        (number, row)
        for number, row in product(range(len(given.facts)), variants)
        if injected.facts[number]["is_real"] or not row.endswith(WITHOUT_EVENTS)
    ]
    with ExitStack() as stack, threadpool_limits(1), archive.writing(outputs) as append:
        for _ in range(cores):
            idle.put(stack.enter_context(Runner(method, Path.cwd(), time_limit, memory_limit)))
        for record in stack.enter_context(ThreadPoolExecutor(cores)).map(clean, tasks):
            append(record)
    write_json(machine, describe_machine())
