import pickle

import mne
import numpy as np
import pytest

from blinkbench import BlinkbenchError, InputError, Method, Needs, NeedsError, Recording, get_method


class Halve(Method):
    uses = ("events",)
    transfers = True
    gain: float = 0.5

    def learn(self, recording):
        self.seen = recording
        self.size_ = recording.data.std()

    def clean(self, recording):
        return self.gain * recording.data


def make_raw(names=("Fp1", "Fp2", "Cz", "Oz"), sfreq=100.0):
    data = np.random.default_rng(0).normal(0, 2e-5, (len(names), 1000))
    return mne.io.RawArray(data, mne.create_info(list(names), sfreq, "eeg"), first_samp=250)


def gains(before, after):
    return (after.get_data()[:, 0] / before.get_data()[:, 0]).tolist()


def test_only_usable_eeg_reaches_the_method():
    raw = make_raw(["Fp1", "EOG left", "ECG", "Status", "Cz", "Pz", "Oz", "O1"])
    raw.set_channel_types({"O1": "misc"}).info["bads"] = ["Pz"]
    raw[6, :] = 1e-5
    method = Halve().fit(raw)
    assert (method.seen.ch_names, method.seen.eog_names) == (("Fp1", "Cz"), ("EOG left",))
    assert gains(raw, method.apply(raw)) == [0.5, 1, 1, 1, 0.5, 1, 1, 1]


@pytest.mark.parametrize("dated", [False, True])
@pytest.mark.parametrize("label", ["BAD_move", "bad"])
def test_bad_spans_are_left_out_and_events_stay_aligned(label, dated):
    raw = make_raw().set_meas_date(1e9 if dated else None)
    raw.set_annotations(mne.Annotations([2, 6], [1, 0], [label, "go"])).crop(1)
    raw[0, 120] = np.nan
    method = Halve().fit(raw)
    assert np.array_equal(method.seen.data, raw.get_data(reject_by_annotation="omit"))
    assert method.seen.events["go"].tolist() == [400]
    result = method.apply(raw)
    assert (result.first_samp, result.annotations) == (350, raw.annotations)
    assert np.array_equal(result.get_data()[:, 100:200], raw.get_data()[:, 100:200], equal_nan=True)
    assert np.array_equal(result.get_data()[:, 200:], raw.get_data()[:, 200:] / 2)


def test_nan_outside_a_bad_span_is_refused_with_channel_and_time():
    raw = make_raw()
    raw[2, 150] = np.inf
    with pytest.raises(InputError, match=r"Cz .* 1\.500 s"):
        Halve().fit(raw)


def test_a_file_that_is_not_loaded_stays_so(tmp_path):
    make_raw().save(tmp_path / "a_raw.fif")
    raw = mne.io.read_raw(tmp_path / "a_raw.fif")
    assert gains(raw, Halve().fit(raw).apply(raw)) == [0.5] * 4
    assert not raw.preload


@pytest.mark.parametrize("wanted", [["Oz"], "OZ", [4], [np.int64(4)]])
def test_blink_channels_by_name_or_index_in_the_raw(wanted):
    seen = Halve(blink_channels=wanted).fit(make_raw(["ECG", "Fp1", "Fp2", "Cz", "Oz"])).seen
    assert [seen.ch_names[row] for row in seen.blink_channels] == ["Oz"]


def test_a_bad_blink_channel_is_replaced_or_named():
    raw = make_raw(["Fp1", "AF3", "Cz"])
    raw.info["bads"] = ["Fp1"]
    assert Halve().fit(raw).seen.blink_channels == (0,)
    with pytest.raises(InputError, match="Fp1 is flat, marked bad"):
        Halve(blink_channels=["Fp1"]).fit(raw)
    with pytest.raises(NeedsError, match="blink_channels"):
        Halve().fit(make_raw(["a", "b"]))


def test_apply_matches_channels_by_name_and_checks_the_rate():
    raw = make_raw()
    method = get_method("armbr").fit(raw)
    backwards = raw.copy().reorder_channels(raw.ch_names[::-1])
    assert np.array_equal(method.apply(backwards).get_data()[::-1], method.apply(raw).get_data())
    with pytest.raises(InputError, match="missing or marked bad: Cz, Oz"):
        method.apply(raw.copy().pick(["Fp1", "Fp2"]))
    with pytest.raises(InputError, match="100 Hz, not 200 Hz"):
        method.apply(make_raw(sfreq=200))


def test_a_method_that_does_not_transfer_is_fitted_to_what_it_cleans():
    class Bound(Halve):
        transfers = False

    method = Bound().fit(make_raw())
    first = method.seen
    method.apply(make_raw())
    assert method.seen is first
    method.apply(make_raw().crop(5))
    assert method.seen.n_samples == 500


def test_all_unmet_needs_are_listed():
    class Picky(Halve):
        needs = Needs(channels=8, eog=True, sfreq=250, duration=60)

    with pytest.raises(NeedsError, match=r"8 usable .* EOG .* 250 Hz .* 60 s"):
        Picky().fit(make_raw())


@pytest.mark.parametrize(
    ("output", "message"),
    [
        (lambda data: data[:, 1:], "shape"),
        (lambda data: data * np.nan, "NaN"),
        (lambda data: data + 0j, "complex"),
        (lambda data: None, "NoneType"),
    ],
)
def test_a_wrong_output_is_refused(output, message):
    class Wrong(Method):
        def clean(self, recording):
            return output(recording.data)

    with pytest.raises(BlinkbenchError, match=message):
        Wrong().fit(make_raw()).apply(make_raw())


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: get_method("arbmr"), "Did you mean 'armbr'"),
        (lambda: get_method("armbr", alpah=3), "Did you mean 'alpha'"),
        (lambda: get_method("armbr", alpha=-1), "alpha=-1.*greater than 0"),
        (lambda: get_method("specter2", removal="drop"), "'subtract'"),
        (lambda: get_method("oracle-spatial"), "only within a suite"),
        (lambda: Halve().apply(make_raw()), "not fitted"),
        (lambda: Halve().fit(np.zeros((2, 9))), "not ndarray"),
        (lambda: Halve(blink_channels=["Fp3"]).fit(make_raw()), "Did you mean"),
        (lambda: Halve(blink_channels=[4]).fit(make_raw()), "between 0 and 3"),
    ],
)
def test_mistakes_are_named(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_parameters_and_diagnostics_are_offered():
    method = Halve(gain=2).fit(make_raw())
    assert method.params == {"blink_channels": None, "seed": 0, "gain": 2.0}
    assert method.diagnostics == {"size": pytest.approx(2e-5, rel=0.05)}


def test_a_recording_cannot_be_changed_even_after_pickling():
    source = np.ones((1, 5))
    recording = pickle.loads(pickle.dumps(Recording(source, 10, ("Cz",))))
    with pytest.raises(ValueError, match="WRITEABLE"):
        recording.data.flags.writeable = True
    with pytest.raises(AttributeError):
        recording.sfreq = 3
    assert source.flags.writeable


def with_codes(raw, kind="stim", **rows):
    info = mne.create_info(list(rows), raw.info["sfreq"], kind)
    codes = mne.io.RawArray(np.array([*rows.values()], float), info, first_samp=raw.first_samp)
    return raw.add_channels([codes], force_update_info=True)


def events_seen(raw):
    return {name: at.tolist() for name, at in Halve().fit(raw).seen.events.items()}


@pytest.mark.parametrize(
    ("name", "kind"), [("STI 014", "stim"), ("Marker0", "misc"), ("TRIG", "eeg")]
)
def test_triggers_are_the_events_that_mne_finds(name, kind):
    codes = np.zeros(1000)
    codes[100:105], codes[105:110], codes[300], codes[700:720] = 9, 2, 9, 2
    raw = with_codes(make_raw(), kind, **{name: codes})
    found = mne.find_events(raw, name, consecutive=True, shortest_event=1)
    assert events_seen(raw) == {str(c): (found[found[:, 2] == c, 0] - 250).tolist() for c in (2, 9)}


def test_each_trigger_comes_once_and_flags_and_resting_codes_are_none():
    status, bit = np.full(1000, 254 + 2**20), np.zeros(1000)
    status[[100, 200, 300]], bit[[200, 400]] = np.array([1, 2, 3]) + 2**20, 5
    status[600:] += 2**16
    raw = with_codes(make_raw(), Status=status, STI001=bit, STI002=np.arange(1000))
    raw.set_annotations(mne.Annotations(1.01, 0, "go"))
    expected = {"go": [101], "Status/2": [200], "Status/3": [300], "STI001/5": [400]}
    assert events_seen(raw) == expected


def test_diagnostics_count_on_the_recording_that_each_hook_saw():
    class Marking(Halve):
        def learn(self, recording):
            self.mask_, self.labels_ = recording.data > 0, np.ones(recording.n_samples, int)

        def clean(self, recording):
            self.peaks_ = recording.data.argmax(axis=1)
            self.times_ = self.peaks_ / recording.sfreq
            return recording.data

    first, second = (make_raw().set_annotations(mne.Annotations(at, 2, "BAD")) for at in (1, 0.5))
    method = Marking().fit(first)
    method.apply(second)
    found = method.diagnostics
    fitted, cleaned = (raw.get_data(reject_by_annotation="NaN") for raw in (first, second))
    assert np.array_equal(found["mask"], fitted > 0)
    assert np.array_equal(found["labels"] == -1, np.isnan(fitted[0]))
    assert np.array_equal(found["peaks"], np.nanargmax(cleaned, axis=1))
    assert np.allclose(found["times"], second.times[found["peaks"]])


class Placed(Halve):
    needs = Needs(positions=True, blink_channels=False)


def test_a_channel_without_a_position_is_named_unless_it_is_not_used():
    raw = make_raw(["a", "b", "Nose"])
    places = {"a": [-0.03, 0.08, 0.03], "b": [0.03, 0.08, 0.03]}
    raw.set_montage(mne.channels.make_dig_montage(places, coord_frame="head"), on_missing="ignore")
    with pytest.raises(NeedsError, match=r"lacks Nose \("):
        Placed().fit(raw)
    raw["Nose", :] = 0
    assert np.allclose(Placed().fit(raw).seen.positions, list(places.values()))


@pytest.mark.parametrize("axes", [[1, 0, 2], [0, 1, 2]])
def test_positions_that_contradict_the_names_are_not_used(axes, caplog):
    raw = make_raw(["Fp1", "Fp2", "T7", "T8", "Oz"]).set_montage("easycap-M1")
    for channel in raw.info["chs"]:
        channel["loc"][:3] = channel["loc"][axes]
    own, turned = [channel["loc"][:3] for channel in raw.info["chs"]], axes[0] == 1
    seen = Placed().fit(raw).seen.positions
    assert (np.allclose(seen, own), "contradict" in caplog.text) == (not turned, turned)
    assert seen[0, 1] > 0.05 > -0.05 > seen[-1, 1]
