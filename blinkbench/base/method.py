"""The base class of every blink-removal method."""

import logging
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import replace
from os import PathLike
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, Self

import numpy as np
from pydantic import BeforeValidator, Field

from blinkbench.base import parameters
from blinkbench.base.needs import Needs
from blinkbench.base.stream import Calibration, Stream
from blinkbench.core.arrays import MICROVOLT, Floats
from blinkbench.core.errors import BlinkbenchError, InputError, NeedsError
from blinkbench.core.recording import Recording
from blinkbench.dsp.blinks import detect_blinks
from blinkbench.dsp.causal import CausalBand, Step
from blinkbench.preprocessing.blink_sites import FEWEST, blinks_left, count_blinks
from blinkbench.preprocessing.leads import fit_leads
from blinkbench.preprocessing.picking import check_present
from blinkbench.preprocessing.usable import EEG, UsableEEG
from blinkbench.preprocessing.view import Cut

if TYPE_CHECKING:
    import mne

logger = logging.getLogger("blinkbench")

_EPOCH_SECONDS = 4.0  # in shorter ones, too many blinks and their tails are cut off
_FLATTENED = 1e-6
_MOST_LEFT_IN_EPOCHS = 0.5

Fidelity = Literal[
    "authors' code", "matches authors' code", "from the paper", "approximation", "ours", "control"
]
ChannelList = Annotated[
    tuple[str | int, ...],
    BeforeValidator(lambda value: [value] if isinstance(value, str | int) else value),
    Field(min_length=1),
]


class Method:
    """A way to remove blinks. Subclasses write `clean`, and `learn` if there is anything to fit.

    Parameters are annotated class attributes with defaults. Whatever a hook stores under a
    name that ends in ``_`` is offered in `diagnostics`.

    Parameters
    ----------
    blink_channels : Names or zero-based indices; by default the channels nearest the eyes.
    seed : Seeds every random choice.

    Attributes
    ----------
    citation : Where the method was published.
    fidelity : How close this implementation is to the published one.
    caveats : Sentences that every leaderboard prints about the method.
    needs : What a recording must offer.
    uses : Which of "EOG", "positions" and "events" it reads where they exist. It is given events
        only if it says so here, or while a parameter of its own named `events` is true.
    single_channel : Whether it cleans each channel on its own.
    transfers : Whether what `learn` finds holds for unseen data. If not, `apply` fits again
        whenever it is given another recording.
    learns_blinks : Whether `learn` needs blinks. If it saw under three, the fit is then refused
        for a stream, and for EEG that has more.
    depends_on : Files, folders or glob patterns that it reads, if its output need not show them.
    trained_on : The datasets that it was trained or developed on: their names, or the subjects of
        each by its name, or "unknown".
    """

    name: ClassVar[str]
    citation: ClassVar[str] = ""
    fidelity: ClassVar[Fidelity] = "authors' code"
    caveats: ClassVar[tuple[str, ...]] = ()
    needs: ClassVar[Needs] = Needs()
    uses: ClassVar[tuple[Literal["EOG", "positions", "events"], ...]] = ()
    single_channel: ClassVar[bool] = False
    transfers: ClassVar[bool] = False
    learns_blinks: ClassVar[bool] = True
    depends_on: ClassVar[tuple[str | PathLike[str], ...]] = ()
    trained_on: ClassVar[Mapping[str, Sequence[str]] | Sequence[str]] = ()

    blink_channels: ChannelList | None = None
    seed: Annotated[int, Field(ge=0, lt=2**32)] = 0

    def __init_subclass__(cls) -> None:
        if "name" not in vars(cls):
            module = cls.__module__.rpartition(".")[2]
            cls.name = cls.__name__ if module == "__main__" else module.replace("_", "-")

    def __init__(self, **params: Any) -> None:
        vars(self).update(parameters.validate(type(self), self.name, params))
        self._layout: Recording | None = None
        self._fitted_on = b""
        self._cut_when_set: dict[str, Cut] = {}

    def __repr__(self) -> str:
        changed = {k: v for k, v in self.params.items() if v != getattr(type(self), k, None)}
        return f"{type(self).__name__}({', '.join(f'{k}={v!r}' for k, v in changed.items())})"

    def learn(self, recording: Recording) -> None:
        """Hook: estimate from `recording` whatever `clean` will need."""

    def clean(self, recording: Recording) -> Floats:
        """Hook: return the EEG without blinks, (channels, samples) in volts."""
        raise NotImplementedError(f"{self.name} does not define clean().")

    def start_stream(self, layout: Recording) -> tuple[Step, int]:
        """Hook: return a function that cleans successive chunks, and its delay in samples.

        It is given the channels of `layout`, followed by its EOG if the method uses that, and
        returns as many samples of the EEG.
        """
        raise NeedsError(
            f"{self.name} cannot clean a stream: it has no start_stream hook. "
            "'blinkbench list methods' shows the methods that can."
        )

    @property
    def params(self) -> dict[str, Any]:
        """The value of every parameter."""
        return {name: getattr(self, name) for name in parameters.declared(type(self))}

    @property
    def diagnostics(self) -> dict[str, np.ndarray]:
        """The fitted attributes that are arrays or numbers, without their final underscore.

        `peaks`, `times` and any axis of samples count on the user's recording, BAD spans and all.
        """
        found = {}
        for name, value in self._fitted_arrays().items():
            cut, array = self._cut_when_set.get(name), np.asarray(value)
            found[name[:-1]] = cut.undo(name[:-1], array) if cut else array
        return found

    def fit(self, raw: "mne.io.BaseRaw | mne.BaseEpochs | Recording") -> Self:
        """Fit on the EEG of `raw`, without its bad channels, flat channels and BAD spans."""
        self._fit(UsableEEG(raw))
        return self

    def apply(self, raw: EEG) -> EEG:
        """Return a cleaned copy of `raw`; what was left out of fitting comes back unchanged."""
        eeg = UsableEEG(raw, level_epochs=self._shortest_epoch > 0)
        layout = self._layout_for(eeg)
        given = self._as_declared(eeg.like(layout, self._leads.names))
        if not given.n_samples:
            return eeg.put_back(given.ch_names, given.data, {})
        if self._lacks_blinks and count_blinks(given) > self._n_blinks:
            raise self._without_blinks()
        with self._noting_cut(eeg):
            cleaned = self._checked(self.clean(given), given)
        if not eeg.is_recording and self.fidelity != "control":
            self._check_result(given, cleaned, are_epochs=np.isfinite(eeg.epoch))
        names, off_leads = given.ch_names, self._leads.removed(given.data, cleaned)
        del given  # or there would be four copies of the signals at once
        return eeg.put_back(names, cleaned, dict(zip(self._leads.names, off_leads, strict=True)))

    def stream(
        self,
        calibration: "mne.io.BaseRaw | Recording | None" = None,
        *,
        band: tuple[float, float | None] | None = None,
    ) -> Stream:
        """Return a new stream, which cleans a recording chunk by chunk with what was fitted.

        Given a `calibration`, the method is first fitted on that. A `band` in Hz filters both the
        calibration and every chunk, forwards only.
        """
        if calibration is not None:
            self._fit(UsableEEG(calibration), band)
        elif band is not None:
            raise InputError(
                "The calibration must pass through the stream's own band-pass. Give it unfiltered: "
                f"method.stream(calibration, band={band})."
            )
        if (layout := self._layout) is None:
            raise InputError(f"{self.name} is not fitted: call fit() before stream().")
        if not self._uses_eog:
            layout = replace(layout, eog=layout.eog[:0], eog_names=())
        # A copy, so that fitting again leaves a running stream as it is.
        step, lag = copy(self).start_stream(layout)
        if self._lacks_blinks:
            raise self._without_blinks()
        return Stream(self.name, layout, self._calibration, step, lag)

    @property
    def _lacks_blinks(self) -> bool:
        """Whether the method learns from blinks, and was fitted with hardly any."""
        learns = self.learns_blinks and type(self).learn is not Method.learn
        return learns and self._n_blinks < FEWEST

    def _without_blinks(self) -> NeedsError:
        return NeedsError(
            f"{self.name} was fitted on EEG in which no blinks were found, or only one or two, so "
            "it cannot have learnt them. Fit it on EEG with blinks, or check blink_channels."
        )

    @property
    def _uses_eog(self) -> bool:
        return self.needs.eog or "EOG" in self.uses

    def _as_declared(self, recording: Recording) -> Recording:
        """Withhold the events: an output that depends on them can carry the trials' labels."""
        if takes_events(self.uses, vars(self)):
            return recording
        return replace(recording, events={})

    def _fit(
        self, eeg: UsableEEG[Any], band: tuple[float, float | None] | None = None
    ) -> Recording:
        self._layout = None
        self._check_epoch(eeg.epoch)
        training = self._as_declared(eeg.for_fitting(self.blink_channels))
        try:
            self.needs.check(training, self.name, eeg.positions)
        except NeedsError as error:
            unused = f" Not used: {_with_causes(eeg.left_out)}." if eeg.left_out else ""
            raise NeedsError(f"{error}{unused}") from None
        if "EOG" in self.uses and eeg.eog_left_out:
            logger.warning("%s does without %s.", self.name, _with_causes(eeg.eog_left_out))
        peak = max(training.data.max(), -training.data.min())
        self._leads = fit_leads(eeg.view, training.ch_names)
        self._calibration = Calibration(eeg.all_names, peak, band, self._leads)
        # A Recording is taken as it is.
        self._n_blinks = FEWEST if eeg.is_recording else count_blinks(training)
        if band is not None:
            training = training.with_signals(CausalBand(training.sfreq, *band)(training.signals))
        with self._noting_cut(eeg):
            self.learn(training)
        self._layout = training.take(slice(0))
        if not self.transfers:
            self._fitted_on = eeg.digest
        return self._layout

    def _fitted_arrays(self) -> dict[str, Any]:
        return {
            name: value
            for name, value in vars(self).items()
            if name.endswith("_") and isinstance(value, np.ndarray | np.number | int | float)
        }

    @contextmanager
    def _noting_cut(self, eeg: UsableEEG[Any]) -> Iterator[None]:
        """Tie what a hook stores to the recording that it saw: `fit` and `apply` may see two."""
        before = self._fitted_arrays()
        yield
        cut = Cut(eeg.good, eeg.view.layout.sfreq)
        for name, value in self._fitted_arrays().items():
            if value is not before.get(name):
                self._cut_when_set[name] = cut

    def _layout_for(self, eeg: UsableEEG[Any]) -> Recording:
        """Return the channels that `learn` saw, having made sure that its fit suits `eeg`."""
        if (layout := self._layout) is None:
            raise InputError(f"{self.name} is not fitted: call fit() before apply().")
        if not self.transfers and eeg.digest != self._fitted_on:
            logger.info("%s does not carry over to unseen data and is fitted again.", self.name)
            return self._fit(eeg)
        self._check_epoch(eeg.epoch)
        if not np.isclose(sfreq := eeg.view.layout.sfreq, layout.sfreq):
            raise InputError(f"{self.name} was fitted at {layout.sfreq:g} Hz, not {sfreq:g} Hz.")
        if (seconds := len(eeg.good) / sfreq) < (self.needs.at_once or 0):
            raise NeedsError(
                f"{self.name} follows the signal over time, and needs at least "
                f"{self.needs.at_once:g} s at once (got {seconds:.3g})."
            )
        if self._uses_eog:
            check_present(layout.eog_names, eeg.view.layout.eog_names)
        return layout

    @property
    def _shortest_epoch(self) -> float:
        """In seconds; 0 for a method that takes each sample on its own."""
        if self.needs.epoch is not None:
            return self.needs.epoch
        follows_time = self.single_channel or self.needs.at_once or not self.transfers
        return _EPOCH_SECONDS if follows_time else 0

    def _check_epoch(self, seconds: float) -> None:
        if seconds < (needed := self._shortest_epoch):
            raise NeedsError(
                f"{self.name} follows the signal over time, and needs epochs of at least "
                f"{needed:g} s (got {seconds:.3g}). Clean the continuous recording instead."
            )

    def _check_result(self, given: Recording, cleaned: Floats, are_epochs: bool) -> None:
        left = 0.0
        if are_epochs and len(blinks := detect_blinks(given)) >= FEWEST:
            left = blinks_left(blinks, given.data, cleaned).share
        if left > _MOST_LEFT_IN_EPOCHS:
            raise NeedsError(
                f"{self.name} leaves {left:.0%} of the blinks' height in these epochs. Clean the "
                "continuous recording instead, or choose another method."
            )
        flat = [
            name
            for name, old, new in zip(given.ch_names, given.data, cleaned, strict=True)
            # The first test spares most channels the second.
            if np.ptp(new) < MICROVOLT and np.ptp(new) < _FLATTENED * np.ptp(old)
        ]
        if flat and vars(self).get("sacrifice") is not True:
            raise NeedsError(
                f"{self.name} took all of these channels for artifact, and would return them flat: "
                f"{', '.join(flat)}. Choose another method."
            )

    def _checked(self, output: Any, recording: Recording) -> Floats:
        array = np.asarray(output)
        if array.dtype.kind not in "fiu":
            found = f"{array.dtype} values" if array.ndim else type(output).__name__
            raise BlinkbenchError(f"{self.name} returned {found}, not an array of real numbers.")
        if array.shape != recording.data.shape:
            raise BlinkbenchError(
                f"{self.name} returned the shape {array.shape}, not {recording.data.shape}."
            )
        if not np.isfinite(array).all():
            name = recording.ch_names[np.argwhere(~np.isfinite(array))[0, 0]]
            raise BlinkbenchError(f"{self.name} returned NaN or infinity on channel {name}.")
        return array


def takes_events(uses: Sequence[str], params: Mapping[str, Any]) -> bool:
    return "events" in uses or params.get("events") is True


def _with_causes(left_out: dict[str, str]) -> str:
    return ", ".join(f"{name} ({why})" for name, why in left_out.items())
