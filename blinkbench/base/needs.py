"""What a method requires of a recording."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib.util import find_spec
from itertools import compress

import numpy as np

from blinkbench.core.arrays import Floats
from blinkbench.core.channels import standard_positions
from blinkbench.core.errors import NeedsError, listed, not_installed
from blinkbench.core.recording import NO_BLINK_CHANNELS, Recording


@dataclass(frozen=True, kw_only=True)
class Needs:
    """The least that a method can work with.

    Attributes
    ----------
    channels : Usable EEG channels.
    blink_channels : Whether the method reads the recording's blink channels.
    eog : Whether it needs an EOG channel.
    positions : Whether it needs every electrode's position.
    sfreq : Sampling rate in Hz.
    duration : Seconds of usable data to fit on.
    epoch : Seconds in each epoch, if it is given Epochs. By default 4 for a method that goes by
        the signal's course: it is `single_channel`, needs `at_once`, or does not transfer. Else 0.
    at_once : Seconds that `apply` must be given in one call, if the method follows the signal over
        time.
    packages : The names under which it imports packages that blinkbench does not install.
    """

    channels: int = 1
    blink_channels: bool = True
    eog: bool = False
    positions: bool = False
    sfreq: float = 0.0
    duration: float = 0.0
    epoch: float | None = None
    at_once: float | None = None
    packages: tuple[str, ...] = ()

    @property
    def missing_packages(self) -> list[str]:
        names = [self.packages] if isinstance(self.packages, str) else self.packages
        packages = (name.partition(".")[0] for name in names)
        return [name for name in packages if find_spec(name) is None]

    def check_packages(self, method: str) -> None:
        if missing := self.missing_packages:
            raise not_installed(method, missing)

    def check(
        self, recording: Recording, method: str, locate: Callable[..., Floats] = standard_positions
    ) -> None:
        """Raise a NeedsError that lists everything `recording` lacks.

        `locate` gives the (channels, 3) positions of names, with NaN where one is unknown.
        """
        self.check_packages(method)
        unplaced = ""
        if self.positions and recording.positions is None:
            places = locate(recording.ch_names)
            unplaced = listed(list(compress(recording.ch_names, np.isnan(places[:, 0]))))
        lacking = {
            f"at least {self.channels} usable EEG channels (got {recording.n_channels})": (
                recording.n_channels < self.channels
            ),
            NO_BLINK_CHANNELS: self.blink_channels and not recording.blink_channels,
            "an EOG channel": self.eog and not len(recording.eog),
            f"electrode positions, and lacks {unplaced} (set a montage or use 10-05 names)": (
                self.positions and recording.positions is None
            ),
            f"a sampling rate of at least {self.sfreq:g} Hz (got {recording.sfreq:g})": (
                recording.sfreq < self.sfreq
            ),
            f"at least {self.duration:g} s of data (got {recording.duration:.3g})": (
                recording.duration < self.duration
            ),
        }
        if missing := [need for need, is_lacking in lacking.items() if is_lacking]:
            raise NeedsError(f"{method} needs {'; '.join(missing)}.")
