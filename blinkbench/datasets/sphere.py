"""The simulator's head: MNE's four-layer sphere, the same on every processor."""

import mne
import numpy as np

RADIUS = 0.095
SKULL = 0.004  # S/m
EYE_SOCKET = 0.1  # the eyes lie in openings of the skull, which therefore shields them far less

# Berg and Scherg's parameters, by the skull's conductivity. MNE fits them with an optimiser whose
# answer depends on rounding, enough to move every score by 0.1%; so one of its fits is kept.
_EQUIVALENT_DIPOLES = {
    SKULL: {
        "mu": (0.9450681269849635, 0.6679974145042571, -0.2915794177167607),
        "lambda": (0.41332072741676434, 2.0729172527508317, -0.03057251753663591),
    },
    EYE_SOCKET: {
        "mu": (0.999998, 0.9575700478591521, 0.0513540201660309),
        "lambda": (0.9170968045171153, 2.1783638301313184, -0.11086961387709793),
    },
}


def sphere_model(skull: float) -> mne.bem.ConductorModel:
    """Return the head whose `skull` has the conductivity SKULL or EYE_SOCKET."""
    sigmas = (0.33, 1.0, skull, 0.33)
    sphere = mne.make_sphere_model((0, 0, 0), RADIUS, sigmas=sigmas, verbose="error")
    sphere.update({key: np.array(values) for key, values in _EQUIVALENT_DIPOLES[skull].items()})
    return sphere
