import mne
import numpy as np
import pandas as pd
import pytest
from pymatreader import read_mat

from blinkbench import InputError, Method, NeedsError, get_method, read_recording
from blinkbench.datasets.local import LocalData
from blinkbench.datasets.readers.continuous import read_file
from tests.helpers import real_raw
from tests.recordings import recording


def cut(raw=None, seconds=1.5, **options):
    """Epochs that tile the recording, with time zero a sixth of the way in."""
    length = round(seconds * 128)
    starts = np.arange(0, 1536, length)
    events = np.column_stack([starts + length // 6, 0 * starts, 3 + np.arange(len(starts)) % 2])
    table = pd.DataFrame({"word": [f"слово{n}" for n in range(len(starts))], "rt (s)": starts / 7})
    span = -(length // 6) / 128, (length - length // 6 - 1) / 128
    options = {"baseline": None, "metadata": table} | options
    return mne.Epochs(raw or recording(), events, {"левый": 3, "b/c": 4}, *span, **options)


def assert_described_alike(one, other):
    assert (one.event_id, one.tmin, one.baseline) == (other.event_id, other.tmin, other.baseline)
    assert np.array_equal(one.events, other.events)
    pd.testing.assert_frame_equal(one.metadata, other.metadata)


@pytest.mark.parametrize(
    ("name", "seconds"), [("regression", 1.5), ("armbr", 1), ("dss", 1), ("blink-template", 6)]
)
def test_epochs_are_cleaned_about_as_the_recording_that_they_tile(name, seconds):
    epochs, raw = cut(seconds=seconds), recording()
    result = get_method(name).fit(epochs).apply(epochs)
    assert not epochs.preload
    assert_described_alike(result, epochs)
    expected = get_method(name).fit(raw).apply(raw).get_data()
    gap, removed = np.hstack(result.get_data()) - expected, raw.get_data() - expected
    assert gap.std(axis=1).max() < 0.1 * removed.std(axis=1).max()


@pytest.mark.parametrize("name", ["dss", "mwf", "sgeyesub"])
def test_blinks_in_the_baseline_do_not_spoil_a_fit(mirror, name):
    raw = real_raw(mirror, "S003").filter(0.1, 30, method="iir").pick(range(21, 41))
    events = mne.make_fixed_length_events(raw, start=1, stop=120, duration=1.3)

    def epoched(signals):
        return mne.Epochs(signals, events, tmin=-0.2, tmax=0.8, preload=True)

    from_raw = epoched(get_method(name).fit(raw).apply(raw))
    from_epochs = get_method(name).fit(epoched(raw)).apply(epoched(raw))
    assert from_epochs.get_data("Fp1.").std() < 1.2 * from_raw.get_data("Fp1.").std()


def test_epochs_that_would_keep_their_blinks_are_refused():
    class Timid(Method):
        transfers = True

        def clean(self, recording):
            return 0.8 * recording.data

    with pytest.raises(NeedsError, match="leaves 80% of the blinks' height in these epochs"):
        Timid().fit(cut()).apply(cut())


def test_a_fit_on_the_raw_cleans_its_epochs_and_keeps_their_baseline():
    epochs = cut(baseline=(None, 0), preload=True)
    armbr, gratton = (get_method(name).fit(recording()) for name in ("armbr", "gratton"))
    expected = cut(armbr.apply(recording()), baseline=(None, 0)).get_data()
    for result in (armbr.apply(epochs), armbr.filter_.apply(epochs)):
        assert np.allclose(result.get_data(), expected, rtol=0, atol=1e-12)
    assert np.abs(gratton.apply(epochs).get_data(tmax=1 / 128).mean(axis=2)).max() < 1e-15


def test_offsets_between_epochs_do_not_reach_the_method():
    plain = cut(preload=True)
    offsets = np.random.default_rng(0).normal(0, 5e-3, (8, 7, 1))
    epochs = mne.EpochsArray(plain.get_data() + offsets, plain.info)
    result, expected = (
        get_method("regression").fit(e).apply(e).get_data() for e in (epochs, plain)
    )
    assert np.ptp(result - offsets - expected, axis=2).max() < 10e-6


@pytest.mark.parametrize("name", ["gated-wiener", "kmeans-ssa", "specter", "gated-highpass"])
def test_a_method_that_cannot_work_on_short_epochs_says_so(name):
    with pytest.raises(NeedsError, match=rf"{name} .* epochs of at least [47] s \(got 3\)"):
        get_method(name).fit(cut(seconds=3))


def test_spikes_and_bad_spans_in_epochs(caplog):
    raw = recording().set_annotations(mne.Annotations(6.25, 0.25, "BAD_x"))
    raw[5, 450], raw[0, 810] = 0.01, np.nan
    epochs = cut(raw, reject_by_annotation=False)
    result = get_method("armbr").fit(epochs).apply(epochs)
    marks = [[note[2] for note in notes] for notes in result.get_annotations_per_epoch()]
    assert marks == [[], [], ["BAD_spike"], [], ["BAD_x"], [], [], []]
    same = (np.hstack(result.get_data()) == raw.get_data())[1]
    assert np.flatnonzero(same).tolist() == [*range(424, 477), *range(800, 832)]
    assert "Huge spikes in epochs 2 (from 0)" in caplog.text


def test_clean_takes_epochs_and_filters_them_only_if_told(clean):
    epochs = cut(preload=True).drop([2])
    status, said = clean(epochs, source="in-epo.fif", target="out-epo.fif", method="armbr")
    assert (status, "7 epochs of 1.5 s at 128 Hz, not filtered" in said) == (0, True)
    result = mne.read_epochs("out-epo.fif")
    assert_described_alike(result, epochs)
    assert result.drop_log == epochs.drop_log
    assert np.allclose(
        result.get_data(), get_method("armbr").fit(epochs).apply(epochs).get_data(), atol=0
    )
    assert (
        clean(None, "--band", "1,8", "--plot", "p.png", source="in-epo.fif", target="b-epo.fif")[0]
        == 0
    )
    slow = mne.read_epochs("b-epo.fif")
    assert slow.info["lowpass"] == 8
    assert np.diff(slow.get_data("Oz")).std() < np.diff(result.get_data("Oz")).std() / 2
    status, said = clean(None, source="in-epo.fif", target="out.edf")
    assert (status, "cannot hold epochs" in said) == (2, True)


def test_epoched_eeglab_files_keep_their_events_and_fields(clean, tmp_path):
    epochs = cut(preload=True)
    assert clean(epochs, source="in.set", target="out.set", method="armbr")[0] == 0
    result = mne.read_epochs_eeglab("out.set")
    expected = get_method("armbr").fit(epochs).apply(epochs)
    assert np.allclose(result["левый"].get_data(), expected["левый"].get_data(), rtol=0, atol=1e-9)
    assert np.allclose(result.times, epochs.times)
    content = read_mat("out.set")
    assert (
        content["event"]["word"] == content["epoch"]["eventword"] == list(epochs.metadata["word"])
    )
    back = read_recording("out.set")
    assert list(back.metadata["word"]) == list(epochs.metadata["word"])
    assert np.array_equal(back.events[:, 0], epochs.events[:, 0])
    with pytest.raises(InputError, match="it holds epochs"):
        read_file(LocalData(folder=tmp_path), "out.set")


def test_epochs_that_mne_exported_to_eeglab(tmp_path):
    (epochs := cut(preload=True)).export(tmp_path / "a.set")
    assert np.allclose(
        read_recording(tmp_path / "a.set").get_data(), epochs.get_data(), rtol=0, atol=1e-9
    )
