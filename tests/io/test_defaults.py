"""With default settings, ``clean`` changes the blinks and nothing else, and says so truly."""

import json

import edfio
import mne
import mne_bids
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from blinkbench import Method, NeedsError, get_method, read_recording
from blinkbench.base.registry import PLAIN_CONTROLS
from blinkbench.cases.prepare import SPECTER_CHANNELS, Preparation, prepare
from blinkbench.cleaning.one_file import Cleaning, clean_file
from blinkbench.cli import main
from blinkbench.datasets.runs import Run
from blinkbench.datasets.simulator import simulate
from blinkbench.io.options import ReadOptions
from tests.recordings import EEG, PEAKS, peak_height, recording, with_channels


def result(name="out.fif"):
    return mne.io.read_raw(name, preload=True)


@settings(max_examples=8)
@given(
    seed=st.integers(0, 1000),
    offset=st.floats(0, 0.05),
    drift=st.floats(0, 300e-6),
    hum=st.floats(0, 300e-6),
    mains=st.sampled_from([50, 60]),
    gamma=st.floats(0, 20e-6),
)
def test_offsets_drift_hum_and_gamma_stay_and_the_blinks_go(
    tmp_path_factory, seed, offset, drift, hum, mains, gamma
):
    rng, folder = np.random.default_rng(seed), tmp_path_factory.mktemp("property")
    raw = simulate(seed, duration=80, sfreq=250).truth.pick(list(SPECTER_CHANNELS))
    times, truth = raw.times, raw.get_data()
    for size, hertz in ((offset, 0), (drift, 0.01), (hum, mains), (gamma, 70)):
        truth += size * np.sin(2 * np.pi * hertz * times + rng.uniform(0, 2 * np.pi, (19, 1)))
    peaks = np.arange(5, 78, 9) + rng.uniform(-1, 1, 9)
    places = raw.get_montage().get_positions()["ch_pos"]
    pattern = 300e-6 * np.exp([20 * (places[n][1] - places["Fp1"][1]) for n in raw.ch_names])
    blinks = np.outer(pattern, np.exp(-0.5 * ((times - peaks[:, None]) / 0.08) ** 2).sum(axis=0))
    raw[:] = truth + blinks
    raw.save(folder / "in_raw.fif", fmt="double")

    how = Cleaning(method="gated-wiener", params={})
    clean_file(folder / "in_raw.fif", folder / "out_raw.fif", how, ReadOptions())
    before, after = (result(folder / f"{name}_raw.fif").get_data() for name in ("in", "out"))
    far, at = np.abs(times - peaks[:, None]).min(axis=0) > 3.4, np.rint(250 * peaks).astype(int)
    assert far.mean() > 0.2
    assert np.array_equal(after[:, far], before[:, far])
    assert np.abs((after - truth)[:2, at].mean()) < 0.1 * blinks[:2, at].mean()


@pytest.mark.parametrize("method", ["armbr", "regression", "kmeans-ssa", "ssp", *PLAIN_CONTROLS])
def test_a_recording_without_blinks_comes_back_unchanged(clean, method):
    raw = recording(blinks=0).apply_function(lambda channel: channel / 2 + 0.01)
    status, said = clean(raw, method=method)
    assert (status, "No blinks were found at Fp1, Fp2." in said) == (0, True)
    assert np.array_equal(result().get_data(), raw.get_data())


def test_a_blink_at_the_very_start_goes_and_leaves_no_slow_wave(clean):
    raw, calm = (recording(seconds=30, blinks=size).crop(PEAKS[0]) for size in (1, 0))
    assert clean(raw, method="dss")[0] == 0
    error = (result().get_data("Fp1") - calm.get_data("Fp1"))[0, 4:260]
    assert np.abs(error.reshape(-1, 32).mean(axis=1)).max() < 40e-6  # of 300


def test_blinks_that_only_the_eog_shows_are_cleaned(clean):
    raw = recording(("F8", "Oz", "VEOG")).apply_function(lambda channel: channel / 2)
    assert "No blinks were found at F8" in clean(raw, method="regression")[1]
    assert abs(peak_height(result())) < peak_height(raw) / 4


def test_no_method_returns_a_channel_flat():
    class Flattening(Method):
        def clean(self, recording):
            return recording.data * (np.arange(recording.n_channels) > 0)[:, None]

    with pytest.raises(NeedsError, match="flat: Fp1"):
        Flattening().fit(recording()).apply(recording())


@pytest.mark.parametrize("method", ["armbr", "mwf", "ica-eog"])
def test_a_fit_without_blinks_cleans_neither_a_stream_nor_eeg_that_has_some(method):
    calm = recording(blinks=0).apply_function(lambda channel: channel / 2)
    fitted = get_method(method).fit(calm)
    for use in (fitted.stream, lambda: fitted.stream(calm), lambda: fitted.apply(recording())):
        with pytest.raises(NeedsError, match="no blinks were found"):
            use()
    assert get_method("asr").stream(calm).ch_names == tuple(calm.ch_names)  # it wants calm EEG


def test_a_header_gives_each_channel_its_own_band(clean):
    raw = recording()
    raw.info["bads"] = ["F8"]
    for target in ("out.edf", "out.vhdr", "out.fif"):
        assert clean(raw, "--band", "1,30", target=target)[0] == 0
    signals = {one.label: one.prefiltering for one in edfio.read_edf("out.edf").signals}
    assert (signals["Oz"], signals["F8"]) == ("HP:1Hz LP:30Hz", "HP:0Hz LP:64Hz")
    table = pd.read_csv("out.vhdr", sep="\0", header=None)[0].str.split().tail(7)
    assert {row[1]: row[-1] for row in table} == dict.fromkeys(raw.ch_names, "30") | {"F8": "64"}
    assert (result().info["lowpass"], result().info["description"][-12:]) == (30, "left out: F8")


def test_an_edf_keeps_the_filters_that_each_channel_had(clean):
    stated = dict.fromkeys(EEG, "HP:0.1Hz LP:60Hz N:50Hz") | {"ECG": "HP:10Hz LP:15Hz"}
    signals = [
        edfio.EdfSignal(1e6 * row, 128, label=name, physical_dimension="uV", prefiltering=text)
        for row, (name, text) in zip(recording().get_data(), stated.items(), strict=True)
    ]
    edfio.Edf(signals).write("in.edf")
    for target in ("out.edf", "out.fif"):
        assert clean(None, source="in.edf", target=target, method="dss")[0] == 0
    assert {one.label: one.prefiltering for one in edfio.read_edf("out.edf").signals} == stated
    assert (result().info["highpass"], result().info["lowpass"]) == pytest.approx((0.1, 60))


@pytest.mark.parametrize(("kind", "words"), [("mag", ()), ("eeg", ("--leave-channels", "T7"))])
def test_a_header_claims_no_filter_that_a_data_channel_lacks(clean, kind, words):
    raw = recording().set_channel_types({"T7": kind}, on_unit_change="ignore")
    assert clean(raw, "--band", "1,30", *words)[0] == 0
    assert (result().info["highpass"], result().info["lowpass"]) == (0, 64)


def test_bids_sidecars_say_which_channels_were_filtered(tmp_path, capsys):
    (raw := recording()).info["bads"] = ["F8"]
    path = mne_bids.BIDSPath("01", task="a", root=tmp_path / "bids", datatype="eeg")
    mne_bids.write_raw_bids(raw, path, allow_preload=True, format="BrainVision")
    (table := next(path.root.rglob("*channels.tsv"))).write_text(
        table.read_text("utf-8").replace("\t0.0\t", "\t0.05\t"), "utf-8"
    )
    words = [str(path.root), str(out := tmp_path / "out"), "--method", "armbr", "--band", "1,30"]
    assert main(["clean", *words, "--cores", "1"]) == 0
    said = capsys.readouterr().out
    assert "filtered to 1-30 Hz" in said and "F8" in said
    bands = pd.read_csv(next(out.rglob("*channels.tsv")), sep="\t", index_col="name")
    bands = bands.loc[["Oz", "F8"], ["low_cutoff", "high_cutoff"]]
    assert bands.to_numpy().tolist() == [[1, 30], [0.05, 64]]
    filters = json.loads(next(out.rglob("*_eeg.json")).read_bytes())["SoftwareFilters"]
    assert set(raw.ch_names) - set(filters["blinkbench band-pass"]["Channels"]) == {"F8"}


@pytest.mark.parametrize("as_text", [False, True])
def test_a_table_keeps_its_own_time_stamps(clean, as_text):
    table = pd.DataFrame(1e6 * recording().get_data().T, columns=recording().ch_names)
    jitter = np.random.default_rng(0).uniform(0, 1e-3, len(table))
    stamps = (1.7e9 + table.index / 128 + jitter + 5 * (table.index > 800)).round(6)
    stamps = pd.to_datetime(stamps, unit="s").strftime("%X.%f") if as_text else stamps
    table.insert(0, "timestamps", stamps)
    table.to_csv("in.csv", index=False)
    assert clean(None, source="in.csv", target="out.csv")[0] == 0
    before, after = (pd.read_csv(name, dtype=str)["timestamps"] for name in ("in.csv", "out.csv"))
    assert after.equals(before)
    before, after = map(read_recording, ("in.csv", "out.csv"))
    assert (after.info["sfreq"], after.info["meas_date"]) == (128, before.info["meas_date"])
    assert list(after.annotations.description) == ["BAD_gap"]


def with_leads(*names):
    """Against a reference that has blinks, so that each lead has them too, with a loose lead."""
    raw = recording(EEG, seconds=30)
    ears = np.roll(recording(("T7", "Oz"), blinks=0, seconds=30).get_data(), 700, axis=1)
    loose = np.random.default_rng(0).normal(0.1, 1e-4, raw.n_times)
    raw = with_channels(raw, **dict(zip(names, ears, strict=True)), EXG8=loose)
    reference = raw.get_data("Fp1")[0] / 3
    return raw.apply_function(lambda channel: channel - reference)


@pytest.mark.parametrize(
    ("names", "kind", "method"),
    [
        (("EXG1", "EXG2"), "eeg", "gated-wiener"),
        (("EXG1", "EXG2"), "eeg", "ica-adjust"),  # which needs the position of all that it sees
        (("M1", "Nose"), "misc", "dss"),
    ],
)
def test_a_later_reference_brings_no_blink_back(clean, names, kind, method):
    raw = with_leads(*names).set_channel_types(dict.fromkeys(names, kind), on_unit_change="ignore")
    assert clean(raw, method=method)[0] == 0
    for name in names:
        assert peak_height(raw, name) < -80e-6
        assert abs(peak_height(result(), name)) < 15e-6


def test_a_stream_and_a_saved_filter_clean_the_leads_as_apply_does():
    raw = with_leads("EXG1", "EXG2")
    method = get_method("armbr").fit(raw)
    expected = method.apply(raw).get_data()
    for found in (method.stream().process(raw.get_data()), method.filter_.apply(raw).get_data()):
        assert np.allclose(found, expected, rtol=0, atol=1e-12)


def test_a_lead_is_checked_like_the_eeg(clean):
    raw = with_leads("EXG1", "EXG2")
    raw["EXG1", 2000] = 0.01
    assert clean(raw, method="armbr")[0] == 0
    assert "BAD_spike" in result().annotations.description


def test_a_spare_lead_keeps_no_eeg_from_being_cleaned(clean):
    raw = with_leads("EXG1", "EXG2")
    raw["EXG8", 190], raw["EXG8", 500:1500] = 0.12, 0.26
    assert clean(raw, method="dss")[0] == 0
    assert not len(result().annotations)


@pytest.mark.parametrize("reference", ["average", ("T7", "Oz")])
def test_a_reference_that_is_stored_as_zeros_takes_part_in_the_new_one(clean, reference):
    raw = recording(EEG).set_eeg_reference(["T7"])
    typed = reference if reference == "average" else ",".join(reference)
    assert clean(raw, "--reference", typed, method="none")[0] == 0
    sources = reference if reference == "average" else list(reference)
    expected = recording(EEG).set_eeg_reference(sources)
    assert np.allclose(result().get_data(), expected.get_data(), rtol=0, atol=1e-12)
    settings = Preparation(channels="all", reference=reference)
    ours, plain = (prepare(Run(one, ("blinks",)), settings) for one in (raw, recording(EEG)))
    assert np.allclose(ours.recording.data, plain.recording.data, rtol=0, atol=1e-12)


def test_a_spare_input_of_zeros_is_a_reference_only_if_named(clean):
    raw = with_channels(recording(EEG), EXG1=np.zeros(1536), EXG2=np.zeros(1536))
    assert clean(raw, "--reference", "EXG1,Oz", method="none")[0] == 0
    first, second = result().get_data(["EXG1", "EXG2"])
    assert np.allclose(first, -raw.get_data("Oz")[0] / 2, rtol=0, atol=1e-12)
    assert not second.any()


@pytest.mark.parametrize(("on", "is_hidden"), [("pupil", False), ("F8", False), ("Oz", True)])
@pytest.mark.parametrize("as_epochs", [False, True])
def test_a_bad_span_hides_eeg_only_if_it_is_on_a_channel_in_use(on, is_hidden, as_epochs):
    raw = with_channels(recording(), pupil=np.ones(1536))
    raw.set_channel_types({"pupil": "misc"}, on_unit_change="ignore").info["bads"] = ["F8"]
    raw.set_annotations(mne.Annotations(PEAKS[0] - 0.4, 0.8, "BAD_NAN", ch_names=[[on]]))
    if as_epochs:
        raw = mne.make_fixed_length_epochs(raw, 3, preload=True, reject_by_annotation=False)
    peak = get_method("armbr").fit(raw).apply(raw).get_data("Fp1").ravel()[round(128 * PEAKS[0])]
    assert (peak > 200e-6) == is_hidden
