"""The rule that chooses examples, on planted signals."""

import numpy as np
import pandas as pd

from blinkbench import Recording
from blinkbench.cases.case import Case
from blinkbench.papers import typical

NAMES = ("Fp1", "Fp2", "Cz", "T7", "Pz", "Oz")


def mixture(blinks, noisy=0.0):
    """`blinks` has the height in microvolts at each time. The channel T7 may get `noisy` ones."""
    times = np.arange(2000) / 100
    trace = sum(1e-6 * size * np.exp(-(((times - at) / 0.08) ** 2)) for at, size in blinks.items())
    truth = np.random.default_rng(0).normal(0, 1e-5, (6, 2000))
    data = truth + np.outer([1, 1, 0.2, noisy, 0.1, 0], trace)
    peaks = np.array([round(100 * at) for at in blinks if at == int(at)])
    return Case(Recording(data, 100, NAMES, blink_channels=(0, 1)), truth, {}, len(peaks), peaks)


def test_a_double_blink_is_not_shown_and_a_usual_one_comes_first():
    case = mixture({2: 200, 2.4: 150, 5: 500, 8: 210, 11: 90, 14: 230})
    assert typical.single_blinks(case).tolist() == [800, 1400, 1100, 500]


def test_a_channel_that_gets_more_of_the_artifact_than_the_eyes_is_bad():
    found = [typical.traits(mixture({5: 200}, noisy), NAMES[:2])["bad"] for noisy in (0.5, 1.5)]
    assert found == [[], ["T7"]]


def test_the_middle_recording_is_first_unless_it_has_a_fault():
    sizes = {"count": [10, 20, 30, 40, 50], "size": [5, 4, 3, 2, 1], "spikiness": [1, 2, 3, 4, 5]}
    table = pd.DataFrame(sizes | {"single": sizes["count"], "bad": [[]] * 5}, list("abcde"))
    assert typical.most_typical_first(table)[0] == "c"
    assert typical.most_typical_first(table.assign(bad=[[], [], ["T7"], [], []]))[-1] == "c"
    assert typical.most_typical_first(table.assign(single=[10, 20, 9, 40, 50]))[-1] == "c"
