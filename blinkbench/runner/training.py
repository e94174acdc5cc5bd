"""Trains one model under limits, and writes down how that went."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from blinkbench.base import registry
from blinkbench.base.trained import CARD, FORMAT, Example, ModelCard
from blinkbench.cases.build import build_cases
from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import SPECTER_CHANNELS, Preparation, prepare_session
from blinkbench.core.files import write_json
from blinkbench.datasets.manifest import load_manifest
from blinkbench.runner.outcome import Outcome
from blinkbench.runner.runner import Runner

_SUBJECTS = ("sim901", "sim902", "sim903")  # no suite and no check scores them
_CONDITIONS = ("paired", {"kind": "paired", "name": "strong", "strength": 2}, "untouched")


def write_card(
    folder: Path,
    method: str,
    params: Mapping[str, Any],
    trained_on: dict[str, list[str]],
    outcome: Outcome,
    files: Sequence[str] = (),
) -> None:
    card: ModelCard = {
        "format": FORMAT,
        "method": method,
        "params": {name: value for name, value in params.items() if name != "blink_channels"},
        "trained_on": trained_on,
        "files": list(files),
        "status": outcome.status,
        "reason": outcome.reason,
        "seconds": round(outcome.seconds, 1),
        "memory_mb": round(outcome.memory_mb),
    }
    write_json(folder / CARD, card)


@contextmanager
def trial_params(method: str, workdir: Path, **params: Any) -> Iterator[dict[str, Any]]:
    """Yield `params`, and for a trained method a `model` of three simulated subjects."""
    if not (declared := registry.describe_method(method))["trained"]:
        yield params
        return
    with TemporaryDirectory() as scratch, Runner(method, workdir) as runner:
        outcome = runner.train(_simulated(declared), params | {"seed": 0}, Path(scratch))
        write_card(Path(scratch), method, params, {"simulator": list(_SUBJECTS)}, outcome)
        yield params | {"model": scratch}


def _simulated(declared: Mapping[str, Any]) -> Sequence[Example]:
    """They have the channels and the rate of the recording on which methods are checked."""
    needs, usual = (
        declared["needs"],
        ("Fp1", "Oz") if declared["single_channel"] else SPECTER_CHANNELS,
    )
    channels = "all" if needs["channels"] > len(usual) else usual
    settings = Preparation.model_validate({"channels": channels, "sfreq": max(128, needs["sfreq"])})
    return [
        Example(person, case.recording, case.truth)
        for person in _SUBJECTS
        for runs in [prepare_session(load_manifest("simulator"), person, settings)]
        for condition in map(Condition.model_validate, _CONDITIONS)
        for case in build_cases(runs, condition).values()
    ]
