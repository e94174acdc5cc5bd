import numpy as np
import pytest
from scipy import ndimage

from blinkbench import Recording, get_method
from tests.helpers import cleaned

TIMES = np.arange(1280) / 128
ALPHA = 10e-6 * np.sin(2 * np.pi * 11 * TIMES)


def blink(apex):
    corners = apex + np.array([-0.4, -0.12, 0, 0.2, 0.7])
    return ndimage.gaussian_filter1d(np.interp(TIMES, corners, [0, -2e-5, 3e-4, -5e-5, 0]), 3.2)


@pytest.mark.parametrize("apexes", [[5], [4, 4.8], [0.3, 9.6]], ids=["one", "overlapping", "ends"])
def test_recovers_planted_templates(apexes):
    artifact = sum(blink(apex) for apex in apexes)
    output = cleaned(get_method("blink-template"), Recording([ALPHA + artifact], 128, ("Fp1",)))
    assert np.linalg.norm(output[0] - ALPHA) < 0.08 * np.linalg.norm(artifact)


def test_other_samples_and_channels_stay_as_they_are():
    recording = Recording([ALPHA + blink(5), ALPHA], 128, ("Fp1", "Oz"))
    method = get_method("blink-template")
    changed = cleaned(method, recording) != recording.data
    assert changed[0, 640]
    assert not changed[0, np.abs(TIMES - 5) > 1].any()
    assert not changed[1].any()
    assert not (changed & ~method.mask_).any()
