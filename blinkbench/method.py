"""The base class of every blink-removal method."""

import hashlib
import logging
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, Self, TypeVar

import numpy as np
from pydantic import BeforeValidator, Field

from blinkbench import convert, parameters
from blinkbench.arrays import Floats, Mask
from blinkbench.dsp.channels import find_channel
from blinkbench.errors import BlinkbenchError, InputError
from blinkbench.needs import Needs
from blinkbench.recording import Recording

if TYPE_CHECKING:
    import mne

logger = logging.getLogger("blinkbench")

Fidelity = Literal[
    "authors' code", "matches authors' code", "from the paper", "approximation", "ours", "control"
]
ChannelList = Annotated[
    tuple[str | int, ...],
    BeforeValidator(lambda value: [value] if isinstance(value, str | int) else value),
    Field(min_length=1),
]
EEG = TypeVar("EEG", "mne.io.BaseRaw", Recording)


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
    uses : Which of "EOG", "positions" and "events" it reads where they exist.
    single_channel : Whether it cleans each channel on its own.
    transfers : Whether what `learn` finds holds for unseen data. If not, `apply` fits again
        whenever it is given another recording.
    """

    name: ClassVar[str]
    citation: ClassVar[str] = ""
    fidelity: ClassVar[Fidelity] = "authors' code"
    caveats: ClassVar[tuple[str, ...]] = ()
    needs: ClassVar[Needs] = Needs()
    uses: ClassVar[tuple[Literal["EOG", "positions", "events"], ...]] = ()
    single_channel: ClassVar[bool] = False
    transfers: ClassVar[bool] = False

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

    def __repr__(self) -> str:
        changed = {k: v for k, v in self.params.items() if v != getattr(type(self), k, None)}
        return f"{type(self).__name__}({', '.join(f'{k}={v!r}' for k, v in changed.items())})"

    def learn(self, recording: Recording) -> None:
        """Hook: estimate from `recording` whatever `clean` will need."""

    def clean(self, recording: Recording) -> Floats:
        """Hook: return the EEG without blinks, (channels, samples) in volts."""
        raise NotImplementedError(f"{self.name} does not define clean().")

    @property
    def params(self) -> dict[str, Any]:
        """The value of every parameter."""
        return {name: getattr(self, name) for name in parameters.declared(type(self))}

    @property
    def diagnostics(self) -> dict[str, np.ndarray]:
        """The fitted attributes that are arrays or numbers, without their final underscore."""
        return {
            name[:-1]: np.asarray(value)
            for name, value in vars(self).items()
            if name.endswith("_") and isinstance(value, np.ndarray | np.number | int | float)
        }

    def fit(self, raw: "mne.io.BaseRaw | Recording") -> Self:
        """Fit on the EEG of `raw`, without its bad channels, flat channels and BAD spans."""
        self._fit(raw, *convert.read(raw))
        return self

    def apply(self, raw: EEG) -> EEG:
        """Return a cleaned copy of `raw`; what was left out of fitting comes back unchanged."""
        self._fitted_layout()
        recording, good = convert.read(raw)
        if not self.transfers and _digest(recording, good) != self._fitted_on:
            logger.info("%s does not carry over to unseen data and is fitted again.", self.name)
            self._fit(raw, recording, good)
        matched = self._as_fitted(recording)
        usable = matched.take(good)
        cleaned = usable.data
        if good.any():
            cleaned = convert.keep_flat(usable, self._checked(self.clean(usable), usable))
        if not good.all():
            cleaned, within = matched.data.copy(), cleaned
            cleaned[:, good] = within
        if isinstance(raw, Recording):
            return convert.into_recording(raw, matched.ch_names, cleaned)
        return convert.into_raw(raw, matched.ch_names, cleaned)

    def _fit(self, raw: "mne.io.BaseRaw | Recording", recording: Recording, good: Mask) -> None:
        self._layout = None
        if not good.any():
            raise InputError("The whole recording is marked BAD.")
        if self.blink_channels is None:
            convert.name_bad_blink_channels(raw)
        training = convert.with_blink_channels(
            convert.without_flat(recording.take(good)), self._blink_names(raw.ch_names)
        )
        self.needs.check(training, self.name)
        self.learn(training)
        self._layout = training.take(slice(0))
        if not self.transfers:
            self._fitted_on = _digest(recording, good)

    def _blink_names(self, names: Sequence[str]) -> list[str] | None:
        if self.blink_channels is None:
            return None
        return [names[find_channel(channel, names)] for channel in self.blink_channels]

    def _fitted_layout(self) -> Recording:
        if self._layout is None:
            raise InputError(f"{self.name} is not fitted: call fit() before apply().")
        return self._layout

    def _as_fitted(self, recording: Recording) -> Recording:
        """Give `recording` the channels, and their order, that `learn` saw."""
        layout = self._fitted_layout()
        if not np.isclose(recording.sfreq, layout.sfreq):
            raise InputError(
                f"{self.name} was fitted at {layout.sfreq:g} Hz, not {recording.sfreq:g} Hz."
            )
        if self.needs.eog or "EOG" in self.uses:
            convert.check_present(layout.eog_names, recording.eog_names)
        eog_names = tuple(name for name in layout.eog_names if name in recording.eog_names)
        return replace(
            convert.match_channels(recording, layout.ch_names),
            blink_channels=layout.blink_channels,
            eog=recording.eog[[recording.eog_names.index(name) for name in eog_names]],
            eog_names=eog_names,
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


def _digest(recording: Recording, good: Mask) -> bytes:
    digest = hashlib.sha256(repr((recording.ch_names, recording.sfreq)).encode())
    for array in (recording.data, recording.eog, good):
        digest.update(array.ravel().data)
    return digest.digest()
