"""The checks that every method must pass, on simulated EEG. Each docstring is a check's title."""

from collections.abc import Callable
from functools import cache, cached_property
from typing import Any

import mne
import numpy as np
from scipy.optimize import linear_sum_assignment

from blinkbench.base import registry
from blinkbench.base.method import Method, takes_events
from blinkbench.cases.prepare import SPECTER_CHANNELS
from blinkbench.core.arrays import Floats
from blinkbench.core.errors import BlinkbenchError, NeedsError
from blinkbench.datasets.simulator import Simulation, simulate

_PERSON = 4
_SECONDS = 30.0
_SFREQ = 128.0
# To about 300 uV, the middle of the real range. Smaller blinks stay under ASR's usual threshold.
_BLINK_GAIN = 2.0
_LARGEST_SHARE_LEFT = 0.9
_EVENTS = 30
_STREAMED_SECONDS, _CHUNK_SIZES = 10.0, (1, 13, 2, 64, 1, 200, 7)


class CheckFailed(BlinkbenchError):
    """A method broke a rule; the message says which, and what to look at."""


@cache
def _simulation(seconds: float, sfreq: float) -> Simulation:
    return simulate(_PERSON, duration=seconds + 1, sfreq=sfreq)


class Trial:
    """One method, with a recording that meets its needs and the ground truth of that recording."""

    def __init__(self, name: str, **params: Any) -> None:
        self.name, self._params = name, params
        self.declared = registry.method_class(name)
        needs = self.declared.needs
        simulation = _simulation(max(_SECONDS, needs.duration), max(_SFREQ, needs.sfreq))
        channels = ["Fp1", "Oz"] if self.declared.single_channel else list(SPECTER_CHANNELS)
        if needs.channels > len(channels):
            channels = simulation.raw.copy().pick("eeg").ch_names
        self.raw, self.truth = (
            raw.copy().pick([*channels, "VEOG", "HEOG"]).filter(1, 40, picks="all").crop(1)
            for raw in (simulation.raw, simulation.truth)
        )
        truth = self.truth.get_data()
        self.raw[:] = truth + _BLINK_GAIN * (self.raw.get_data() - truth)
        self.blink_times = simulation.blink_times - 1

    def run(self, raw: mne.io.BaseRaw) -> mne.io.BaseRaw:
        return self.unfitted().fit(raw).apply(raw)

    def unfitted(self) -> Method:
        return registry.get_method(self.name, seed=1, **self._params)

    @cached_property
    def fitted(self) -> Method:
        return self.unfitted().fit(self.raw.copy())

    @cached_property
    def cleaned(self) -> mne.io.BaseRaw:
        return self.fitted.apply(self.raw.copy())

    @property
    def is_control(self) -> bool:
        return self.declared.fidelity == "control"


def _require(holds: object, otherwise: str) -> None:
    if not holds:
        raise CheckFailed(otherwise)


def keeps_shape_and_order(trial: Trial) -> None:
    """Keeps the shape, the channel order, the other channels and the annotations."""
    raw, cleaned = trial.raw, trial.cleaned
    for attribute in ("ch_names", "n_times", "first_samp", "annotations"):
        _require(getattr(cleaned, attribute) == getattr(raw, attribute), f"{attribute} changed.")
    _require(np.array_equal(cleaned.get_data("eog"), raw.get_data("eog")), "The EOG changed.")
    output, truth = cleaned.get_data("eeg"), trial.truth.get_data("eeg")
    rows = np.flatnonzero(output.std(axis=1) > 1e-6 * truth.std(axis=1))
    # Differences in time, so that neither a blink that is left nor a lost drift decides.
    likeness = np.corrcoef(np.diff(output[rows]), np.diff(truth[rows])) if len(rows) else np.eye(0)
    _, matched = linear_sum_assignment(likeness[: len(rows), len(rows) :], maximize=True)
    _require(
        np.mean(matched != np.arange(len(rows))) <= 0.25 if len(rows) else True,
        "The output's rows resemble other channels more than their own. "
        "Return them in the order of recording.ch_names.",
    )


def leaves_input_untouched(trial: Trial) -> None:
    """Leaves its input untouched."""
    given = trial.raw.copy()
    cleaned = trial.run(given)
    _require(cleaned is not given, "apply returned its input, not a copy.")
    _require(np.array_equal(given.get_data(), trial.raw.get_data()), "The input's data changed.")


def is_repeatable(trial: Trial) -> None:
    """Gives the same output for the same seed."""
    _require(
        np.array_equal(trial.run(trial.raw).get_data(), trial.cleaned.get_data()),
        "Two runs with one seed differ. Draw from np.random.default_rng(self.seed), "
        "and pass self.seed to any library that takes one.",
    )


def enforces_needs(trial: Trial) -> None:
    """Refuses a recording that lacks what it declares in needs."""
    needs, raw = trial.declared.needs, trial.raw
    nameless = trial.truth.copy().set_montage(None)  # blinks would show where the eyes are
    nameless.rename_channels({name: f"ch{row}" for row, name in enumerate(raw.ch_names[:-2])})
    lacking = {
        "too few channels": needs.channels > 1 and raw.copy().pick(range(needs.channels - 1)),
        "no EOG": needs.eog and raw.copy().pick("eeg"),
        "no blink channels or positions": (needs.positions or needs.blink_channels) and nameless,
        "too low a rate": needs.sfreq and raw.copy().resample(needs.sfreq / 2),
        "too little data": needs.duration and raw.copy().crop(0, needs.duration / 2),
    }
    for what, recording in lacking.items():
        if isinstance(recording, mne.io.BaseRaw):
            try:
                trial.run(recording)
            except NeedsError:
                continue
            raise CheckFailed(f"It accepted a recording with {what}. Override learn, not fit.")


def reduces_blinks(trial: Trial) -> None:
    """Reduces planted blinks (controls aside)."""
    if trial.is_control:
        return
    during = (np.abs(trial.raw.times[:, None] - trial.blink_times) < 0.25).any(axis=1)
    before, after = (
        np.linalg.norm((raw.get_data("Fp1") - trial.truth.get_data("Fp1"))[0, during])
        for raw in (trial.raw, trial.cleaned)
    )
    _require(
        after < _LARGEST_SHARE_LEFT * before,
        f"The error at Fp1 during blinks is {after / before:.0%} of what it was; it should be "
        f"under {_LARGEST_SHARE_LEFT:.0%}. Return the cleaned EEG, not the artifact, in volts.",
    )


def takes_blink_free_data(trial: Trial) -> None:
    """Runs on EEG without blinks."""
    _does_not_inflate(trial, trial.truth)


def takes_rank_deficient_data(trial: Trial) -> None:
    """Runs on average-referenced EEG, whose covariance is singular."""
    _does_not_inflate(trial, trial.raw.copy().set_eeg_reference("average"))


def ignores_events(trial: Trial) -> str | None:
    """Gives the same output when the events' names and times are shuffled, unless declared."""

    def with_other_events() -> Floats:
        rng, method = np.random.default_rng(0), trial.unfitted()
        onsets = rng.uniform(0, trial.raw.times[-1], _EVENTS)
        names = rng.choice(
            ["left", "right", *np.unique(trial.raw.annotations.description)], _EVENTS
        )
        raw = trial.raw.copy().set_annotations(mne.Annotations(onsets, 0, names))
        if "events" not in method.params:  # or an undeclared reader would be given none
            vars(method)["uses"] = (*method.uses, "events")
        return method.fit(raw).apply(raw).get_data()

    if np.array_equal(shuffled := with_other_events(), trial.cleaned.get_data()):
        return None
    _require(np.array_equal(shuffled, with_other_events()), "Two runs with the same events differ.")
    finding = "Its output depends on the events, so it can write the trials' labels into the EEG."
    _require(
        takes_events(trial.fitted.uses, trial.fitted.params),
        f'{finding} Do without them, or declare uses = ("events",); until then it is given none.',
    )
    return f"{finding} A leaderboard marks its row."


def streams_alike_however_cut(trial: Trial) -> None:
    """Streams the same output however the input is cut into chunks (if it streams)."""
    try:
        trial.fitted.stream()
    except NeedsError:
        if registry.streams(trial.name):
            raise
        return
    data = trial.raw.get_data(tmax=_STREAMED_SECONDS)
    whole = trial.fitted.stream().process(data)
    stream, cuts = trial.fitted.stream(), np.cumsum(np.resize(_CHUNK_SIZES, data.shape[1]))
    chunks = np.hsplit(data, cuts[cuts < data.shape[1]])
    gap = np.abs(np.hstack([stream.process(chunk) for chunk in chunks]) - whole).max()
    _require(
        gap < 1e-4 * trial.raw.get_data("eeg").std(),
        f"Short chunks change the output by {gap * 1e6:.3g} µV. Carry what the next chunk needs "
        "from call to call, and take no mean or other statistic of a chunk.",
    )


def _does_not_inflate(trial: Trial, raw: mne.io.BaseRaw) -> None:
    growth = trial.run(raw).get_data("eeg").std() / raw.get_data("eeg").std()
    _require(growth < 1.5, f"The output is {growth:.3g} times as large as the input.")


# A check that passes may return a remark.
CHECKS: tuple[Callable[[Trial], str | None], ...] = (
    keeps_shape_and_order,
    leaves_input_untouched,
    is_repeatable,
    enforces_needs,
    reduces_blinks,
    takes_blink_free_data,
    takes_rank_deficient_data,
    ignores_events,
    streams_alike_however_cut,
)
