"""Awkward recordings, against every method. Awkward files are in tests/io, for all at once."""

from dataclasses import dataclass
from functools import cached_property

import mne
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench import InputError, NeedsError, get_method
from blinkbench.base import registry
from blinkbench.preprocessing.bad_segments import find_spikes
from blinkbench.preprocessing.steps import adapt
from blinkbench.preprocessing.usable import UsableEEG
from tests.helpers import SUBJECTS, real_raw
from tests.recordings import EEG, peak_height, recording, with_channels

# EEMD's default takes seconds, and ICLabel is never sure of a map of six channels.
PARAMS = {
    "eemd-ica": {"ensemble": 2},
    "ica-iclabel": {"probability": 0.08},
    "relax-wica": {"probability": 0.08},
}
RANDOM_PHASE = ("specter",)  # its waveform differs from run to run unless the input is the same


@dataclass
class Subject:
    """A method, with the fewest channels that exercise it."""

    name: str

    def __post_init__(self):
        self.declared = registry.method_class(self.name)
        self.eeg = ("Fp1",) if self.declared.single_channel else EEG

    def raw(self, **options):
        return recording((*self.eeg, "VEOG"), **options)

    def method(self, **params):
        return get_method(self.name, **PARAMS.get(self.name, {}), **params)

    def run(self, raw, **params):
        result = self.method(**params).fit(raw).apply(raw)
        assert (result.ch_names, result.n_times) == (raw.ch_names, raw.n_times)
        assert (result.first_samp, result.annotations) == (raw.first_samp, raw.annotations)
        return result

    @cached_property
    def fitted(self):
        return self.method().fit(self.raw())

    @cached_property
    def plain(self):
        return self.fitted.apply(self.raw())

    def same_as_plain(self, data):
        assert np.allclose(data, self.plain.get_data(), rtol=0, atol=1e-12)

    def as_good_as_plain(self, raw, result):
        """The blinks fall by half as much as in the plain recording, and nothing blows up."""
        assert result.get_data("eeg").std() < 1.5 * raw.get_data("eeg").std()
        left, usual = peak_height(result) / peak_height(raw), self.left_in_plain
        assert abs(left) < (1 + abs(usual)) / 2 + 0.02

    @cached_property
    def left_in_plain(self):
        return peak_height(self.plain) / peak_height(self.raw())


@pytest.fixture(scope="module", params=registry.default_methods())
def subject(request):
    return Subject(request.param)


def test_the_plain_recording_is_cleaned(subject):
    assert subject.name == "none" or abs(subject.left_in_plain) < 0.9


def test_other_spellings_and_rows_that_are_not_eeg(subject):
    spellings = {"Fp1": "EEG FP1-REF", "Fp2": "Fp2.", "AF3": "af3-A1", "T7": "T3", "Oz": "EEG Oz"}
    raw = subject.raw().rename_channels(lambda name: spellings.get(name, name))
    raw.set_channel_types({"VEOG": "eeg"})
    ramp = np.arange(raw.n_times)
    raw = with_channels(raw, ECG=1e-3 * np.sin(ramp), Status=ramp % 7, COUNTER=ramp, AccX=-ramp)
    result = subject.run(raw).get_data()
    subject.same_as_plain(result[:-4])
    assert np.array_equal(result[-5:], raw.get_data()[-5:])


def test_flat_and_bad_channels_bad_spans_and_cropping(subject, caplog, tmp_path):
    plain = subject.raw()
    data = np.insert(plain.get_data(), [0] * 64 + [400] * 128, np.nan, axis=1)
    raw = with_channels(mne.io.RawArray(data, plain.info), Cz=0 * data[0] + 0.05, Pz=data[0] * 1e3)
    raw.info["bads"] = ["Pz"]
    raw.set_annotations(mne.Annotations([464 / 128, 8], [1, 0], ["bad_Move", "go"])).crop(0.5)
    raw.save(tmp_path / "a_raw.fif", fmt="double")
    stored = mne.io.read_raw(tmp_path / "a_raw.fif")  # not preloaded
    result = subject.run(stored).get_data()
    subject.same_as_plain(np.delete(result[:-2], np.s_[400:528], axis=1))
    assert np.isnan(result[:, 400:528]).all()
    assert np.array_equal(result[-2:], raw.get_data()[-2:], equal_nan=True)
    assert "Flat channels are left as they are: Cz" in caplog.text


@pytest.mark.parametrize("fault", ["flat", "bad"])
def test_an_unusable_blink_channel_is_named_and_another_is_used(subject, fault, caplog):
    raw = recording(("AF3", "Fp1", *subject.eeg[3:], "VEOG"))
    raw.info["bads"] = ["Fp1"] * (fault == "bad")
    raw[1, :] = raw.get_data("Fp1") * (fault == "bad")
    with pytest.raises(InputError, match="Fp1 is flat, marked bad"):
        subject.method(blink_channels="Fp1").fit(raw)
    if fault == "bad":  # from here on, the two are the same to a method
        caplog.set_level("INFO", "blinkbench")
        result = subject.run(raw)
        assert "not used to find blinks: Fp1" in caplog.text
        assert "Blink channels: AF3" in caplog.text
        assert np.array_equal(result.get_data("Fp1"), raw.get_data("Fp1"))
        assert abs(peak_height(result)) < 1.02 * peak_height(raw)


def test_without_names_it_works_or_says_what_it_needs(subject):
    raw = subject.raw().rename_channels({name: f"ch{n}" for n, name in enumerate(subject.eeg)})
    needs = subject.declared.needs
    if needs.positions or (needs.blink_channels and len(subject.eeg) > 1):
        with pytest.raises(NeedsError, match="positions" if needs.positions else "blink_channels"):
            subject.run(raw)
    if not needs.positions:
        rows = [0, 1][: len(subject.eeg)]
        subject.as_good_as_plain(raw, subject.run(raw, blink_channels=rows))


def test_negative_blinks_give_the_same_result_mirrored(subject):
    raw = subject.raw().apply_function(np.negative, picks="all")
    result = subject.run(raw)
    subject.as_good_as_plain(raw, result)
    error = result.get_data("eeg") + subject.plain.get_data("eeg")
    assert subject.name in RANDOM_PHASE or error.std() < 0.02 * raw.get_data("eeg").std()


def test_no_blinks(subject):
    raw = subject.raw(blinks=0)
    assert subject.run(raw).get_data("eeg").std() < 1.2 * raw.get_data("eeg").std()


def test_rank_deficient_data(subject):
    raw = with_channels(subject.raw(), Pz=subject.raw().get_data()[-2])
    if len(subject.eeg) > 1:
        raw.set_eeg_reference("average")
    subject.as_good_as_plain(raw, subject.run(raw))


def test_offset_drift_hum_and_spikes_as_clean_treats_them(subject, caplog):
    raw = subject.raw()
    nuisance = 0.06 + 1e-4 * raw.times + 1e-3 * np.sin(2 * np.pi * 50 * raw.times + 1)
    nuisance[[384, 1152]] += 0.02
    raw.apply_function(lambda channel: channel + nuisance, picks="all")
    assert adapt(raw, (0.5, 40)).mains == (50,)
    assert "Huge spikes at 3.0, 9.0 s" in caplog.text
    result = subject.run(raw)
    for each in (raw, result):
        each[:, 358:411], each[:, 1126:1179] = 0, 0
    subject.as_good_as_plain(raw, result)


def test_spikes_are_left_out(subject):
    plain = subject.raw()
    data = np.insert(plain.get_data(), [400] * 53, plain.get_data()[:, 453:400:-1], axis=1)
    data[0, 426] = -0.01
    raw = mne.io.RawArray(data, plain.info, first_samp=77)
    marked = subject.method().fit(raw).apply(raw)
    assert not len(raw.annotations)
    unmarked = marked.get_data(reject_by_annotation="omit")
    result = marked.get_data()
    assert np.array_equal(unmarked, np.delete(result, np.s_[400:453], axis=1))
    subject.same_as_plain(np.delete(result, np.s_[400:453], axis=1))
    assert np.array_equal(result[:, 400:453], data[:, 400:453])


@pytest.mark.parametrize("sfreq", [64, 173.61, 1000, 2048])
def test_rates(subject, sfreq):
    # Of 12 s, ASR may find less than one window quiet enough to calibrate on.
    raw = subject.raw(sfreq=sfreq, **({"seconds": 24} if subject.name == "asr" else {}))
    try:
        result = subject.run(raw)
    except NeedsError as error:
        assert " Hz" in str(error)
        assert sfreq < subject.declared.needs.sfreq
    else:
        subject.as_good_as_plain(raw, result)


@pytest.mark.parametrize("lack", ["channels", "seconds", "samples", "eog"])
def test_too_little_works_or_says_what_is_needed(subject, lack):
    raw, needs = subject.raw(), subject.declared.needs
    raw, refused, words = {
        "channels": (raw.copy().pick(["Fp1", "VEOG"]), needs.channels > 1, "channels"),
        "seconds": (raw.copy().crop(0, 2.5), needs.duration > 2.5, "s of data"),
        "samples": (
            raw.copy().crop(0, 0.05),
            needs.duration or needs.at_once,
            "s (of|at)",
        ),
        "eog": (
            raw.copy().pick("eeg").crop(0, max(3, needs.duration)),
            needs.eog or subject.name == "regression",
            "EOG",
        ),
    }[lack]
    if refused:
        with pytest.raises(NeedsError, match=f"{subject.name} .*needs .*{words}"):
            subject.run(raw)
    else:
        assert np.abs(subject.run(raw).get_data()).max() < 2 * np.abs(raw.get_data()).max()


def test_nan_is_refused_with_channel_and_time(subject):
    raw = subject.raw()
    raw[0, 192] = np.nan
    for call in (subject.method().fit, subject.fitted.apply):
        with pytest.raises(InputError, match=r"Fp1 .* 1\.500 s"):
            call(raw)


def test_channels_are_matched_by_name(subject):
    raw = subject.raw()
    method = subject.method().fit(raw) if not subject.declared.transfers else subject.fitted
    result = method.apply(raw.copy().reorder_channels(raw.ch_names[::-1]))
    if subject.declared.transfers:
        subject.same_as_plain(result.get_data()[::-1])
        with pytest.raises(InputError, match="missing or marked bad: Fp1"):
            method.apply(raw.rename_channels({"Fp1": "Fz"}))
    else:
        subject.as_good_as_plain(raw, result.reorder_channels(raw.ch_names))


def test_int16_data(subject, tmp_path):
    subject.raw().export(tmp_path / "a.edf")
    raw = mne.io.read_raw(tmp_path / "a.edf")
    subject.as_good_as_plain(raw, subject.run(raw))


@pytest.mark.parametrize("factor", [1e6, 1e3, 1e-3, 1e-6])
def test_a_wrong_unit_is_named_with_its_factor_and_is_not_taken_for_spikes(factor, caplog):
    raw = recording().apply_function(lambda channel: channel * factor, picks="all")
    assert UsableEEG(raw).good.all()
    assert f"need a factor of {1 / factor:g}." in caplog.text


def spikes_in(row, sfreq):
    return find_spikes(row, sfreq, [slice(None)], np.ones(len(row), bool))


@given(
    height=st.floats(-1.3e-3, 1.3e-3),
    width=st.floats(0.01, 0.4),
    drift=st.floats(-1e-3, 1e-3),
    sfreq=st.sampled_from([32, 64, 173.61, 1000]),
)
def test_no_blink_is_a_spike(height, width, drift, sfreq):
    times = np.arange(0, 10, 1 / sfreq)
    noise = np.random.default_rng(0).normal(0, 1e-5, len(times))
    signal = 0.06 + drift * times + noise + height * np.exp(-0.5 * ((times - 5) / width) ** 2)
    assert not spikes_in(signal, sfreq).any()
    signal[(times >= 2) & (times < 2.1)] += 0.01
    assert np.ptp(times[spikes_in(signal, sfreq)]) == pytest.approx(0.5, abs=0.07)


def test_no_real_blink_is_a_spike_even_at_a_millivolt(mirror):
    for subject in SUBJECTS:
        raw = real_raw(mirror, subject).pick(["Fp1.", "Fp2."])
        data = raw.get_data()
        for row in data * 1e-3 / np.abs(data).max():
            assert not spikes_in(row, raw.info["sfreq"]).any()


def test_a_channel_that_goes_flat_after_fitting_is_refused():
    raw = recording()
    method = get_method("armbr").fit(raw)
    raw[3, :] = 1e-3
    with pytest.raises(NeedsError, match=r"gone flat since fitting.*: F8"):
        method.apply(raw)


def test_a_rule_that_cannot_fire_says_so(caplog):
    raw = recording()
    get_method("cwt-tucker", rank=3).fit(raw).apply(raw)
    assert "No z-score among 3 values can pass" in caplog.text
