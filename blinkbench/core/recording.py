"""The immutable, array-backed recording that methods work on."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from blinkbench.core.arrays import Floats, Ints, Mask
from blinkbench.core.errors import InputError, NeedsError

if TYPE_CHECKING:
    import mne

NO_BLINK_CHANNELS = (
    "a frontal channel that is neither flat nor bad, and none is recognised by name, position or "
    "its blinks: choose one with --blink-channels, or the parameter blink_channels"
)


class _Private(np.ndarray):
    """Memory that only a read-only view leads to."""


def _frozen(values: Any, dtype: type = float) -> Any:
    # An array that owns its memory could be made writable again, or lead to a larger one.
    array: np.ndarray = np.asarray(values, dtype=dtype)
    buffer: Any = getattr(array.base, "base", None)
    is_sealed = isinstance(getattr(buffer, "obj", buffer), bytes | _Private)
    if is_sealed and memoryview(buffer).nbytes == array.nbytes and array.flags.c_contiguous:
        return array
    return _sealed(np.array(array, order="C"))


def _sealed(own: np.ndarray) -> np.ndarray:
    """NumPy's memory serves better than bytes, since the system gives it in large pages."""
    view = own.reshape(-1).view(_Private).data.toreadonly()
    return np.frombuffer(view, own.dtype).reshape(own.shape)


def frozen_rows(rows: Iterable[Floats], shape: tuple[int, int]) -> Floats:
    """Stack (samples,) rows so that a Recording takes them without a second copy."""
    stacked = np.empty(shape)
    for target, row in zip(stacked, rows, strict=True):
        target[:] = row
    return _sealed(stacked)


def kept_events(events: Mapping[str, Ints], kept: Ints) -> dict[str, Ints]:
    """Return the events that lie on the `kept` samples, counted among those."""
    return {name: np.searchsorted(kept, at[np.isin(at, kept)]) for name, at in events.items()}


@dataclass(frozen=True, eq=False)
class Recording:
    """Continuous EEG with what a method may know about it. All arrays are read-only copies.

    Attributes
    ----------
    data : (channels, samples) EEG in volts.
    sfreq : Sampling rate in Hz.
    ch_names : One name per row of `data`.
    blink_channels : The rows of `data` on which blinks are largest.
    eog : (EOG channels, samples) in volts; no rows where there is no EOG.
    eog_names : One name per row of `eog`.
    positions : (channels, 3) in metres, in MNE's head frame; None if any is unknown.
    events : The samples at which each kind of event occurs.
    """

    data: Floats
    sfreq: float
    ch_names: tuple[str, ...]
    blink_channels: tuple[int, ...] = ()
    eog: Floats = field(default_factory=lambda: np.empty((0, 0)))
    eog_names: tuple[str, ...] = ()
    positions: Floats | None = None
    events: Mapping[str, Ints] = field(default_factory=dict)

    def __post_init__(self) -> None:
        data = _frozen(self.data)
        if data.ndim != 2 or len(data) != len(self.ch_names):
            raise InputError(
                f"data must have the shape ({len(self.ch_names)} channels, samples), "
                f"not {data.shape}."
            )
        eog = _frozen(self.eog if len(self.eog) else np.empty((0, data.shape[1])))
        if eog.shape != (len(self.eog_names), data.shape[1]):
            raise InputError(
                f"eog must have the shape {len(self.eog_names), data.shape[1]}, not {eog.shape}."
            )
        if not self.sfreq > 0:
            raise InputError(f"sfreq must be positive, not {self.sfreq}.")
        normalised = {
            "data": data,
            "sfreq": float(self.sfreq),
            "ch_names": tuple(self.ch_names),
            "blink_channels": tuple(int(row) for row in self.blink_channels),
            "eog": eog,
            "eog_names": tuple(self.eog_names),
            "positions": None if self.positions is None else _frozen(self.positions),
            "events": {name: _frozen(at, int) for name, at in self.events.items()},
        }
        for name, value in normalised.items():
            object.__setattr__(self, name, value)

    def __reduce__(self) -> tuple[Any, ...]:
        # Through the constructor, so that a copy is read-only too.
        return type(self), tuple(vars(self).values())

    @property
    def n_channels(self) -> int:
        return self.data.shape[0]

    @property
    def n_samples(self) -> int:
        return self.data.shape[1]

    @property
    def duration(self) -> float:
        """Length in seconds."""
        return self.n_samples / self.sfreq

    @property
    def frontal(self) -> Floats:
        """Mean of the blink channels, (samples,) in volts."""
        if not self.blink_channels:
            raise NeedsError(f"Finding blinks needs {NO_BLINK_CHANNELS}.")
        return self.data[list(self.blink_channels)].mean(axis=0)

    @property
    def signals(self) -> Floats:
        """The EEG rows followed by the EOG rows, in volts."""
        return np.vstack([self.data, self.eog])

    def with_signals(self, signals: Floats, **changes: Any) -> Self:
        """Return a copy with other `signals`, and any other attribute in `changes`."""
        return replace(
            self, data=signals[: self.n_channels], eog=signals[self.n_channels :], **changes
        )

    def pick(self, rows: Sequence[int]) -> Self:
        """Keep these EEG rows, in this order."""
        rows = list(rows)
        if rows == list(range(self.n_channels)):
            return self
        return replace(
            self,
            data=frozen_rows((self.data[row] for row in rows), (len(rows), self.n_samples)),
            ch_names=tuple(self.ch_names[row] for row in rows),
            blink_channels=tuple(rows.index(row) for row in self.blink_channels if row in rows),
            positions=None if self.positions is None else self.positions[rows],
        )

    def take(self, samples: Mask | slice) -> Self:
        """Keep these samples, joined end to end, with their events."""
        kept = np.arange(self.n_samples)[samples]
        if len(kept) == self.n_samples:
            return self
        data, eog = (
            frozen_rows((row[samples] for row in rows), (len(rows), len(kept)))
            for rows in (self.data, self.eog)
        )
        return replace(self, data=data, eog=eog, events=kept_events(self.events, kept))

    def to_raw(self) -> "mne.io.RawArray":
        """Return a writable MNE copy: the EEG channels with their positions, then the EOG."""
        import mne

        info = mne.create_info(
            [*self.ch_names, *self.eog_names],
            self.sfreq,
            ["eeg"] * self.n_channels + ["eog"] * len(self.eog),
        )
        if self.positions is not None:
            places = dict(zip(self.ch_names, self.positions, strict=True))
            montage = mne.channels.make_dig_montage(places, coord_frame="head")
            info.set_montage(montage, verbose="error")
        return mne.io.RawArray(self.signals, info, verbose="error")
