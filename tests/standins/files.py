"""Each dataset's files in their published layout.

A writer takes the dataset's folder, the subjects, and the `seconds` of each run or session.
"""

import io
import zipfile

import mne
import numpy as np
from scipy.io import savemat

from tests.standins import layouts
from tests.standins.eeg import cued_trials, signals, simulated
from tests.standins.formats import write_brainvision, write_edf, write_matlab73

OSF_TASKS = (1, 4, 2, 1, 4, 3, 1, 4, 1)
OPENNEURO_BAD = {("sub-002", run): ("A1", "B4")[: 1 + run % 2] for run in range(1, 5)}
ODDBALL = ("S  5", "S  5", "S  6", "S  5", "S  7")


def _place(folder, path):
    (folder / path).parent.mkdir(parents=True, exist_ok=True)
    return folder / path


def _unreferenced(rows, seed):
    """Add what a DC amplifier does: an offset on each row, and a signal common to all."""
    rng = np.random.default_rng(seed)
    return rows + rng.normal(0, 300, (len(rows), 1)) + rng.normal(0, 10, rows.shape[1])


def osf_eye(folder, subjects, seconds=144, mirror=None):
    for subject in subjects:
        sfreq, kinds = layouts.osf_rows(subject)
        names, count = list(kinds), int(seconds // 8)
        tasks = np.resize(OSF_TASKS, count)
        blocks = 1 + (np.arange(count) >= count / 2)
        sources = [
            name if kind == "EEG" and "EOG" not in name else "HEOG" if "HEOG" in name else "VEOG"
            for name, kind in kinds.items()
        ]
        data = cued_trials(subject, sources, tasks, sfreq, mirror)
        data[[kind in ("SNAP", "ARTIFACT") for kind in kinds.values()]] = 0
        data[names.index("eye-blink")] = (tasks == 4)[:, None] & (data[names.index("VEOG")] > 75)
        data[names.index("eye-fix")] = (tasks == 1)[:, None]
        data[names.index("block")], data[names.index("label")] = blocks[:, None], tasks[:, None]
        data[-1] = 5 * data[names.index("eye-blink")] + 6 * data[names.index("eye-fix")]

        path = _place(folder, f"{subject[:7]}/{subject}_prep.set")
        path.with_suffix(".fdt").write_bytes(data.swapaxes(1, 2).astype("<f4").tobytes("F"))
        path.with_name(f"{subject}_block_dt.mat").write_bytes(b"not needed")
        header = {
            "nbchan": len(names),
            "pnts": 8 * sfreq,
            "trials": count,
            "srate": sfreq,
            "xmin": 0,
            "xmax": 8 - 1 / sfreq,
            "data": f"{subject}_prep.fdt",
            "chanlocs": {"labels": names, "type": list(kinds.values())},
            "etc": {"trial_labels": tasks, "trial_blocks": blocks},
        }
        write_matlab73(path, {"EEG": header})


def broderick(folder, subjects, seconds=40, mirror=None):
    with zipfile.ZipFile(_place(folder, "Natural Speech.zip"), "w") as archive:
        archive.writestr("Natural Speech/Stimuli/Text/Run1.mat", "not needed")
        for subject in subjects:
            for run in range(1, 5):
                eeg = signals(subject, layouts.BIOSEMI_128, seconds, 128, run, mirror=mirror)
                rows = _unreferenced(np.vstack([eeg, 0.1 * eeg[0], -0.1 * eeg[0]]), run).T
                name = f"Natural Speech/EEG/{subject}/{subject}_Run{run}.mat"
                with archive.open(name, "w") as file, io.BytesIO() as content:
                    savemat(
                        content, {"eegData": rows[:, :128], "mastoids": rows[:, 128:], "fs": 128}
                    )
                    file.write(content.getvalue())


def broderick_openneuro(folder, subjects, seconds=40):
    """A million times too large, as an audit finds the real files, and with a noisy, marked Cz."""
    for subject in subjects:
        for run in range(1, 5):
            path = _place(folder, f"{subject}/eeg/{subject}_task-listening_run-0{run}_eeg.vhdr")
            rows = _unreferenced(signals(subject, layouts.BIOSEMI_128, seconds, 512, run), run)
            bad = OPENNEURO_BAD.get((subject, run), ())
            for name in bad:  # not enough to be found by its size
                rows[layouts.BIOSEMI_128.index(name)] = np.random.default_rng(run).normal(
                    0, 60, rows.shape[1]
                )
            write_brainvision(path, 1e6 * rows, layouts.BIOSEMI_128, 512)
            lines = [
                "name\ttype\tunits\tdescription\tsampling_frequency\tstatus\tstatus_description"
            ]
            for name in layouts.BIOSEMI_128:
                status = "bad" if name in bad else "good"
                lines.append(f"{name}\tEEG\tV\tElectroEncephaloGram\t512.0\t{status}\tn/a")
            path.with_name(path.name.replace("eeg.vhdr", "channels.tsv")).write_text(
                "\n".join(lines) + "\n"
            )


def armbr_semisynthetic(folder, subjects, seconds=15):
    for subject in subjects:
        for name, variable, blinks in [
            ("Clean_EEG", "Clean_EEG", False),
            ("Synthetic_Blink_Contaminated_EEG", "Sythentic_Blink_Contaminated_EEG", True),
        ]:
            rows = signals(subject, layouts.BIOSEMI_128, seconds, 128, blinks=blinks)
            path = _place(folder, f"SemiSyntheticData/{subject}/{subject}_{name}.mat")
            savemat(path, {variable: rows.T}, do_compression=True)


def nencki(folder, subjects, seconds=160):
    """The task is interrupted half way, and the amplifier saturates for 10 s after it."""
    for subject in subjects:
        rows = signals(subject, [*layouts.NENCKI, "FCz"], seconds, 1000)
        rows = rows[:-1] - rows[-1] + np.random.default_rng(0).normal(0, 5000, (127, 1))
        middle = rows.shape[1] // 2
        rows[:, middle:] += 2000
        rows = np.pad(rows, [(0, 0), (0, 10_000)], constant_values=4e5)
        onsets = simulated(subject, 0, seconds, "colin27_1005").raw.annotations.onset
        markers = [("Stimulus", "S 12", 10), ("Stimulus", "boundary", middle)]
        for number, onset in enumerate(onsets[onsets < seconds - 6]):
            markers.append(("Stimulus", ODDBALL[number % len(ODDBALL)], round(onset * 1000)))
            if markers[-1][1] == "S  6":
                markers.append(("Stimulus", "S  1", round(onset * 1000) + 400))
        path = _place(folder, f"{subject}/eeg/{subject}_task-oddball_eeg.vhdr")
        markers.sort(key=lambda marker: marker[2])
        write_brainvision(path, rows, layouts.NENCKI, 1000, markers, vectorized=True)


def erpbci(folder, subjects, seconds=30):
    """Seven runs, of which the second is missing."""
    cap = mne.channels.make_standard_montage("biosemi64").ch_names
    names = [*cap, "EARL", "EARR", "VEOGL", "VEOGR", "HEOGL", "HEOGR"]
    flashes = ["ABCDEF", "GHIJKL", "MNOPQR", "AGMSY5", "BHNTZ6", "CIOU17"]
    for subject in subjects:
        for run in (1, 3, 4, 5, 6, 7, 8):
            rows = signals(
                subject, [*cap, "Cz", "Cz", *["VEOG"] * 2, *["HEOG"] * 2], seconds, 2048, run
            )
            rows[64:] *= np.array([[0.1], [-0.1], [0.5], [0.45], [-0.5], [0.5]])
            onsets = np.arange(2, seconds - 2, 0.15)
            notes = [(0, f"#TgtM_RC0{run}_SOA63"), (1, "#start"), (seconds - 1, "#end")]
            notes += [(round(at, 2), flashes[n % len(flashes)]) for n, at in enumerate(onsets)]
            path = _place(folder, f"{subject}/rc0{run}.edf")
            write_edf(path, _unreferenced(rows, run), names, 2048, notes)


def klados(folder, subjects, seconds=30):
    files = {"Pure_Data": {}, "Contaminated_Data": {}, "VEOG": {}, "HEOG": {}}
    for subject in subjects:
        record, names = subject.rpartition("sim")[2], [*layouts.KLADOS, "VEOG", "HEOG"]
        mixed, pure = (signals(subject, names, seconds, 200, blinks=b) for b in (True, False))
        files["Pure_Data"][f"sim{record}_resampled"] = pure[:19]
        files["Contaminated_Data"][f"sim{record}_con"] = mixed[:19]
        files["VEOG"][f"veog_{record}"], files["HEOG"][f"heog_{record}"] = mixed[19:, None]
    for name, variables in files.items():
        savemat(_place(folder, f"{name}.mat"), variables)


def eegmmidb(folder, subjects, seconds=60):
    cap = mne.channels.make_standard_montage("biosemi64").ch_names
    for subject in subjects:
        for run in (1, 2, 3):
            rows = signals(subject, cap, seconds, 160, run, blinks=run != 2)
            path = _place(folder, f"{subject}/{subject}R0{run}.edf")
            write_edf(path, rows, [name.ljust(4, ".") for name in cap], 160)


def eeglab_sample(folder, subjects, seconds=150):
    names = [*layouts.KLADOS[2:], "FPz", "EOG1", "EOG2"]
    rows = signals("sample", [*names[:-2], "VEOG", "HEOG"], seconds, 128)
    _place(folder, "eeglab_data.fdt").write_bytes(rows.astype("<f4").tobytes("F"))
    header = {"nbchan": len(names), "pnts": rows.shape[1], "trials": 1, "srate": 128.0, "xmin": 0}
    header |= {"data": "eeglab_data.fdt", "event": []}
    header["chanlocs"] = np.array([(name,) for name in names], [("labels", object)])
    savemat(folder / "eeglab_data.set", {"EEG": header})


WRITERS = {
    "osf-eye": osf_eye,
    "broderick": broderick,
    "broderick-openneuro": broderick_openneuro,
    "armbr-semisynthetic": armbr_semisynthetic,
    "nencki": nencki,
    "erpbci": erpbci,
    "klados": klados,
    "eegmmidb": eegmmidb,
    "eeglab-sample": eeglab_sample,
}
