"""Methods that learn from other subjects' EEG, and the folders that hold their models."""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NotRequired, TypedDict

from blinkbench.base import parameters
from blinkbench.base.method import Method
from blinkbench.core.arrays import Floats
from blinkbench.core.channels import find_channel
from blinkbench.core.config import check_format
from blinkbench.core.errors import BlinkbenchError, InputError, NeedsError, describe
from blinkbench.core.files import WORKDIR, read_json
from blinkbench.core.recording import Recording
from blinkbench.preprocessing.usable import UsableEEG

FORMAT = 1
CARD = "training.json"


@dataclass(frozen=True, eq=False)
class Example:
    """One recording to train on.

    Attributes
    ----------
    person : Whose EEG and blinks these are. Split by it to hold data out for validation.
    recording : The EEG with its blinks.
    truth : The same without blinks, (channels, samples) in volts; None for a real recording.
    """

    person: str
    recording: Recording
    truth: Floats | None


class ModelCard(TypedDict):
    """The content of a model's training.json.

    `trained_on` has the subjects of each dataset, and `files` the hashes of a user's own files.
    """

    format: int
    method: str
    params: dict[str, Any]
    trained_on: dict[str, list[str]]
    files: NotRequired[list[str]]
    status: str
    reason: str
    seconds: float
    memory_mb: float


class TrainedMethod(Method):
    """A method with a model. Subclasses write `train` and `load`, besides `clean`.

    A suite trains it on other subjects than those whom it cleans.

    Parameters
    ----------
    model : A folder made by ``blinkbench train``; by default ``models/<name>`` in the work
        directory. Parameters that are not given take the values with which it was trained.
    """

    model: Path | None = None

    def __init__(self, **params: Any) -> None:
        super().__init__(**params)
        self._given, self._is_loaded = params, False

    def train(self, examples: Sequence[Example], folder: Path) -> None:
        """Hook: learn from `examples`, and save the model in the empty `folder`."""
        raise NotImplementedError(f"{self.name} does not define train().")

    def load(self, folder: Path) -> None:
        """Hook: read what `train` saved. It is called once, before `learn` and `clean`."""
        raise NotImplementedError(f"{self.name} does not define load().")

    def adopt_parameters(self, folder: Path) -> None:
        """Take those parameters from the model in `folder` that were not given."""
        params = read_card(folder, self.name)["params"] | self._given
        vars(self).update(parameters.validate(type(self), self.name, params))

    def _train(self, examples: Sequence[Example], folder: Path) -> None:
        """Train on the examples that meet the method's needs, and try the model on one."""
        usable, refusals = [], []
        for example in examples:
            try:
                recording = example.recording
                if self.blink_channels:
                    rows = tuple(find_channel(c, recording.ch_names) for c in self.blink_channels)
                    recording = replace(recording, blink_channels=rows)
                self.needs.check(recording, self.name)
                usable.append(replace(example, recording=recording))
            except NeedsError as refusal:
                refusals.append(refusal)
        if not usable:
            raise refusals[0]
        self.train(usable, folder)
        if not any(folder.iterdir()):
            raise BlinkbenchError(f"{self.name} saved nothing in the folder that train was given.")
        self.load(folder)
        self._is_loaded = True
        with suppress(NeedsError):
            self.fit(usable[0].recording).apply(usable[0].recording)

    def _fit(
        self, eeg: UsableEEG[Any], band: tuple[float, float | None] | None = None
    ) -> Recording:
        if not self._is_loaded:
            self.needs.check_packages(self.name)
            folder = self.model or usual_folder(self.name)
            if not self.model and not folder.exists():
                raise NeedsError(f"{self.name} needs a model. Run: blinkbench train {self.name}")
            self.adopt_parameters(folder)
            self.load(folder)
            self._is_loaded = True
        return super()._fit(eeg, band)


def usual_folder(method: str) -> Path:
    return Path(os.environ.get(WORKDIR, ""), "models", method)


def read_card(folder: Path, method: str) -> ModelCard:
    """Return what a model's folder says of it, or raise what went wrong in its training."""
    try:
        card: ModelCard = read_json(folder / CARD)
        check_format(card["format"], FORMAT)
        owner, status, reason = card["method"], card["status"], card["reason"]
        if not all(isinstance(part, dict) for part in (card["params"], card["trained_on"])):
            raise InputError("Its params or its trained_on is no mapping.")
    except (OSError, ValueError, LookupError, TypeError) as error:
        raise InputError(f"Cannot read the model {folder / CARD}. {describe(error)}") from None
    if owner != method:
        raise InputError(f"The model in {folder} is one of {owner}, not of {method}.")
    if status == "skipped":
        raise NeedsError(reason)
    if status != "ok":
        raise BlinkbenchError(f"The training of {method} failed. {reason}")
    return card
