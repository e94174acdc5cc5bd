from dataclasses import replace

import numpy as np

from blinkbench import Method, Needs, NeedsError, Recording
from blinkbench.core.arrays import Floats
from blinkbench.core.channels import sites


class Gedai(Method):
    """Remove, in each wavelet band, the sources that a head model's lead field makes unlikely."""

    citation = "Ros et al. (2025), bioRxiv, doi:10.1101/2025.10.04.680449"
    fidelity = "authors' code"
    needs = Needs(channels=4, blink_channels=False, sfreq=32, duration=10, packages=("gedai",))
    learns_blinks = False

    def clean(self, recording: Recording) -> Floats:
        import gedai

        names = tuple(filter(None, sites(recording.ch_names)))
        if len(names) < recording.n_channels:
            raise NeedsError(f"{self.name} needs a 10-05 name for every channel.")
        given = recording.data - (common := recording.data.mean(axis=0))
        raw = replace(recording, data=given, ch_names=names).to_raw().pick("eeg")
        model = gedai.AdaptiveMultibandGedai(engine="numpy")
        model.fit_raw(raw, verbose="error")
        cleaned = model.transform_raw(raw, verbose="error").get_data()
        # The channels' mean goes back in, without its share of the strongest removed source.
        removed = given - cleaned
        removed -= removed.mean(axis=1, keepdims=True)
        source = np.linalg.eigh(removed @ removed.T)[1][:, -1:].T @ removed
        return cleaned + common - np.linalg.lstsq(source.T, common)[0] @ source
