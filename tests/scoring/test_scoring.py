import numpy as np
import pytest

from blinkbench import BlinkbenchError, Curve, NeedsError, Recording, define_metric, metrics
from blinkbench.cases.case import Case
from blinkbench.runner.outcome import Outcome
from blinkbench.scoring.scores import Scores, score_case

TRUTH = np.ones((2, 8)) * 1e-6
BLINK = np.arange(8) < 4
ARTIFACT = np.outer([2e-6, 0], np.arange(8) < 6)  # it outlasts the blink's window
CASE = Case(
    Recording(TRUTH + ARTIFACT, 2, ("a", "b")), TRUTH, {"blink": BLINK, "non-blink": ~BLINK}, 1
)


def rows(output, *chosen, case=CASE, **diagnostics):
    scores = score_case(case, Outcome("ok", output=output, diagnostics=diagnostics), chosen)
    return dict(zip(zip(scores.metrics, scores.windows, strict=True), scores.values, strict=True))


def test_each_window_holds_its_own_samples_in_microvolts():
    found = rows(CASE.recording.data + 0.5e-6, metrics.rrmse, metrics.rmse)
    assert found["rrmse", "artifact-free"] == pytest.approx([0.5, 0.5])
    assert found["rmse", "blink"] == pytest.approx([2.5, 0.5])
    assert found["rmse", "non-blink"] == pytest.approx([np.sqrt(3.25), 0.5])
    assert found["rmse", "whole"] == pytest.approx([np.sqrt(4.75), 0.5])
    assert ("rmse", "artifact-free") not in found


def test_without_a_second_free_of_artifact_there_is_no_damage_between():
    longer = Recording(TRUTH + 1e-6 * (np.arange(8) < 7), 2, ("a", "b"))
    assert list(rows(TRUTH, metrics.rrmse, case=Case(longer, TRUTH, {}, 1))) == [("rrmse", "whole")]
    clean = Case(Recording(TRUTH, 2, ("a", "b")), TRUTH, {"blink": BLINK & False}, 0)
    assert list(rows(TRUTH, metrics.rrmse, metrics.rrmse_artifact, case=clean)) == [
        ("rrmse", "whole")
    ]


def test_each_metric_gets_the_pair_that_it_compares():
    half = TRUTH + ARTIFACT / 2
    marks = np.arange(8) < 5
    chosen = metrics.rrmse_artifact, metrics.seminormalized_r, metrics.false_positive_rate
    found = rows(half, *chosen, mask=marks)
    assert found["rrmse_artifact", "whole"][0] == pytest.approx(0.5)
    assert found["false_positive_rate", "whole"] == pytest.approx([0.25, 0.25])
    expected = metrics.seminormalized_r(CASE.recording.data, half)
    assert found["seminormalized_r", "whole"] == pytest.approx(expected, nan_ok=True)
    assert not rows(half, metrics.false_positive_rate, mask=marks[:3])


def test_a_users_metric_cannot_spoil_the_next_and_its_faults_are_named():
    @define_metric(formula="", best=0, windowed=False)
    def vandal(reference, estimate):
        reference[:] = 0
        raise NeedsError("Too short.")

    @define_metric(formula="", best=0)
    def scalar(reference, estimate):
        return 1.0

    found = rows(TRUTH, vandal, metrics.rmse)
    assert np.isnan(found["vandal", "whole"]).all()
    assert found["rmse", "whole"].tolist() == [0, 0]
    with pytest.raises(BlinkbenchError, match="scalar must give one value per channel"):
        rows(TRUTH, scalar)


def test_a_mean_stands_in_for_what_is_undefined_and_counts_it():
    values = np.array([[np.nan, 0.3, 0.6], [1, 2, np.inf]])
    scores = Scores(["cc", "psd:8Hz"], ["whole"] * 2, ["a", "b", "c"], values)
    means, undefined = scores.mean({"cc": 0, "psd": np.nan})
    assert (means.tolist(), undefined.tolist()) == (pytest.approx([0.3, np.inf]), [1, 1])
    means, undefined = scores.mean({"cc": 0, "psd": np.nan}, ["b"])
    assert (means.tolist(), undefined.tolist()) == ([0.3, 2], [0, 0])


def test_a_metric_is_given_what_it_asks_for_and_its_rows_are_named():
    @define_metric(formula="", best=0, windowed=False, bands=[(1, 2), (3, 4.5)])
    def banded(reference, estimate, sfreq, band):
        return reference[:, 0] * sfreq * band[1] + estimate[:, 0]

    @define_metric(formula="", best=0, windowed=False)
    def curve(reference, estimate):
        return Curve(np.array([1, 2.5]), np.array([[1.0, 2], [3, 4]]))

    @define_metric(formula="", best=0, windowed=False, bands=[(1, 2), (3, 4)])
    def marked(reference, estimate, peaks, band):
        if band == (1, 2):
            raise NeedsError("Not in this band.")
        return np.array([7, 8])

    found = rows(3 * TRUTH, banded, curve, marked)
    assert {name: values.round(6).tolist() for (name, _), values in found.items()} == {
        "banded:1-2Hz": [7, 7],
        "banded:3-4.5Hz": [12, 12],
        "curve:1Hz": [1, 3],
        "curve:2.5Hz": [2, 4],
        "marked:3-4Hz": [7, 8],
    }


def test_marks_may_differ_by_channel():
    marks = np.arange(8) < np.array([[5], [6]])
    found = rows(TRUTH, metrics.false_positive_rate, mask=marks)
    assert found["false_positive_rate", "whole"].tolist() == [0.25, 0.5]
