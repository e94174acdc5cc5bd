"""Whatever we write, another library reads the same, unless the loss was announced first."""

import logging
import re
from datetime import UTC, datetime, timedelta
from logging.handlers import BufferingHandler
from typing import NamedTuple

import mne
import numpy as np
import pandas as pd
import pyedflib
import pytest
from hypothesis import given
from hypothesis import strategies as st

from blinkbench.core.channels import is_auxiliary
from blinkbench.io.writing import check_writable, write_recording
from blinkbench.preprocessing.annotations import is_event, mark_breaks

SECONDS = 20  # EDF needs many records to show an inexact stamp
LETTERS = st.one_of(
    st.characters(categories=["L", "M", "N", "P", "S", "Zs"]),
    st.sampled_from("aZ7é ü/,;:|@&#=\\1\"'\t\n"),  # what some format uses for its own ends
)
TEXTS = st.text(LETTERS, min_size=1, max_size=20)
NAMES = TEXTS.map("c{}".format).filter(lambda name: not is_auxiliary(name))  # so it holds volts
SHARES = st.floats(0.05, 0.45)


class Read(NamedTuple):
    """What another library finds; a note is (first sample, samples, text)."""

    names: list
    sfreq: float
    microvolts: np.ndarray
    notes: list


@st.composite
def raws(draw):
    sfreq = draw(st.integers(33, 300)) + draw(st.sampled_from([0.04, 0.61, 0.333, 0]))
    names = ["Fp1", *draw(st.lists(NAMES, max_size=2, unique=True))]
    n = round(SECONDS * sfreq)
    values = np.random.default_rng(0).normal(0, 2e-5, (len(names), n))
    info = mne.create_info(names, sfreq, "eeg")
    info["subject_info"] = {"last_name": draw(TEXTS)}
    with info._unlock():
        info["highpass"], info["lowpass"] = draw(st.sampled_from([(0.0, sfreq / 2), (0.1, 15.0)]))
    raw = mne.io.RawArray(values, info, first_samp=draw(st.integers(0, 5000)))
    start = datetime(2020, 2, 29, tzinfo=UTC) + timedelta(microseconds=draw(st.integers(0, 10**6)))
    raw.set_meas_date(draw(st.sampled_from([start, None])))
    raw.info["bads"] = names[1:2] * draw(st.booleans())
    events = draw(st.lists(TEXTS.filter(is_event), max_size=2))
    spans = draw(st.lists(st.sampled_from(["BAD_", "bad ", "Bad/"]), max_size=1))
    for text in [*events, *(start + draw(TEXTS) for start in spans)]:
        first, length = (round(draw(SHARES) * n) for _ in range(2))
        length *= text not in events or draw(st.booleans())
        raw.annotations.append(raw.first_time + first / sfreq, length / sfreq, text)
    mark_breaks(raw, np.rint(n * np.array(draw(st.lists(SHARES, max_size=2)))).astype(int))
    return raw


def from_mne(raw):
    sfreq, notes = raw.info["sfreq"], raw.annotations
    spans = (notes.onset - raw.first_time) * sfreq, notes.duration * sfreq, notes.description
    return Read(raw.ch_names, sfreq, raw.get_data() * 1e6, list(zip(*spans, strict=True)))


def with_mne(path):
    return from_mne(mne.io.read_raw(path))


def with_edflib(path):
    with pyedflib.EdfReader(str(path)) as file:
        sfreq, (onsets, lengths, texts) = file.getSampleFrequency(0), file.readAnnotations()
        values = np.array([file.readSignal(row) for row in range(file.signals_in_file)])
        notes = zip(onsets * sfreq, lengths * sfreq, texts, strict=True)
        return Read(file.getSignalLabels(), sfreq, values, list(notes))


def with_pandas(path):
    table = pd.read_csv(
        path, sep="\t" if path.suffix == ".tsv" else ",", dtype=str, na_filter=False
    )
    cells, notes = table.pop("annotations") if "annotations" in table else [], []
    sfreq = (len(table) - 1) / float(table.pop("time (s)").iloc[-1])
    for sample, cell in enumerate(cells):
        for note in filter(None, re.sub(r"^'(?='*[-=+@])", "", cell).split(" | ")):
            text, seconds = re.fullmatch(r"(.*?)(?: \[([\d.e-]+) s\])?", note).groups()
            notes.append((sample, float(seconds or 0) * sfreq, text))
    return Read(list(table), sfreq, table.to_numpy(float).T, notes)


READERS = {
    **dict.fromkeys([".fif", ".vhdr", ".set"], with_mne),
    **dict.fromkeys([".edf", ".bdf"], with_edflib),
    **dict.fromkeys([".csv", ".tsv"], with_pandas),
}


def announced(raw, path):
    logger, heard = logging.getLogger("blinkbench"), BufferingHandler(100)
    logger.addHandler(heard)
    check_writable(raw, path)
    logger.removeHandler(heard)
    return " ".join(record.getMessage() for record in heard.buffer)


@pytest.mark.parametrize("suffix", READERS)
@given(raw=raws())
def test_it_comes_back_the_same_or_the_loss_was_announced(tmp_path_factory, suffix, raw):
    path = tmp_path_factory.mktemp("written") / f"a_raw{suffix}"
    said = announced(raw, path)
    write_recording(raw, path)
    given, back, n = from_mne(raw), READERS[suffix](path), raw.n_times

    def kept(old, new):
        # BrainVision's types for BAD spans and edges add to a name, and take nothing away.
        return new in (old, f"Bad Interval/{old}", f"{old}/") or old in said or repr(old) in said

    assert all(kept(*pair) for pair in zip(given.names, back.names, strict=True))
    assert back.sfreq == pytest.approx(given.sfreq, rel=1e-6)
    assert back.microvolts.shape[1] == n or "filled up" in said
    assert np.abs(back.microvolts[:, :n] - given.microvolts).max() < 0.01
    others = list(back.notes)
    for *span, text in sorted(
        given.notes, key=lambda note: kept(note[2], None)
    ):  # changed ones last
        same = [n for n in others if np.allclose(n[:2], span, atol=0.1) and kept(text, n[2])]
        others.remove(same[0])
    assert {note[2] for note in others} <= {"BAD_ACQ_SKIP", "New Segment/", "boundary"}

    if READERS[suffix] is not with_pandas:  # and it all means the same to MNE
        pair = raw, mne.io.read_raw(path, preload=True)
        bands = [(one.info["highpass"], one.info["lowpass"]) for one in pair]
        assert np.allclose(*bands, rtol=1e-5) or "filter's settings" in said
        assert pair[1].info["bads"] == raw.info["bads"] or "channels are bad" in said
        rejected = (np.isnan(one.get_data(reject_by_annotation="NaN")[0, :n]) for one in pair)
        assert np.array_equal(*rejected)
        edges = ([n for n in from_mne(one).notes if n[2].startswith("EDGE")] for one in pair)
        assert np.allclose(*([note[0] for note in notes] for notes in edges), atol=0.1)
