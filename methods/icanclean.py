from typing import Annotated, Literal

from pydantic import Field

from blinkbench import Method, Needs, NeedsError, Recording
from blinkbench.core.arrays import Floats, Ints


class Icanclean(Method):
    """In each short window, remove what canonical correlation finds shared with the EOG.

    Parameters
    ----------
    threshold : The squared canonical correlation from which a component is removed.
    window : Seconds that are analysed and cleaned at a time.
    clean_with : Whether the components that are regressed out mix the "eeg" or the "eog".
    """

    citation = "Downey and Ferris (2023), Sensors 23, 8214, doi:10.3390/s23198214"
    fidelity = "from the paper"
    caveats = (
        "It was made for noise electrodes that see no brain activity. The EOG sees some, and at "
        "its authors' default threshold it removes that too; a higher one can do much better.",
    )
    needs = Needs(channels=2, blink_channels=False, eog=True, sfreq=32, duration=2, at_once=1)
    uses = ("EOG",)
    transfers = True

    threshold: Annotated[float, Field(gt=0, le=1)] = 0.85
    window: Annotated[float, Field(ge=0.25)] = 2.0
    clean_with: Literal["eeg", "eog"] = "eeg"

    n_removed_: Ints

    def clean(self, recording: Recording) -> Floats:
        from mne_denoise.icanclean import compute_icanclean

        # With fewer samples than signals, every canonical correlation is 1.
        if int(self.window * recording.sfreq) <= len(recording.signals):
            raise NeedsError(f"{self.name} needs a window of more samples than there are channels.")
        try:
            cleaned, details = compute_icanclean(
                recording.data,
                recording.eog,
                recording.sfreq,
                clean_with="X" if self.clean_with == "eeg" else "Y",
                segment_len=self.window,
                threshold=self.threshold,
                max_reject_fraction=1.0,  # the authors set no such limit
                verbose="error",
            )
        except ValueError as error:
            raise NeedsError(
                f"{self.name} needs whole windows that are not flat: {error}"
            ) from error
        self.n_removed_ = details["n_removed_"]
        return cleaned
