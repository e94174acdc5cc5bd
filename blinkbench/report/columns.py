"""Each column's one title, format and definition, for every report and the manual."""

from collections.abc import Collection, Iterable
from typing import Any, NamedTuple

import pandas as pd


class Column(NamedTuple):
    title: str
    form: str = "z.3f"
    definition: str = ""


COLUMNS = {
    "rank": Column("Rank", ".0f"),
    "method": Column("Method"),
    "real_error": Column(
        "Error in blinks",
        definition="the estimated error from 0.5 s before to 0.75 s after each blink of a whole "
        "recording, relative to the EEG. A perfect result has 0, and a flat line has 1",
    ),
    "real_damage": Column(
        "Distortion", definition="the change to that recording's EEG at all other times"
    ),
    "erp_kept": Column(
        "Evoked kept",
        "z.0%",
        "the share that remains of an evoked response that is injected just before each blink",
    ),
    "single_trial_kept": Column(
        "Single trials kept",
        "z.0%",
        "that share for a response whose sign changes from trial to trial",
    ),
    "induced_kept": Column("Alpha kept", "z.0%", "that share for a burst of alpha"),
    "frontal_kept": Column("Frontal kept", "z.0%", "that share for a wave on the forehead"),
    "score": Column(
        "RRMSE",
        definition="the root-mean-square error relative to the ground truth, on blink-free EEG "
        "with blinks added",
    ),
    "damage_between": Column(
        "Error beside the artifact", definition="that error where nothing was added"
    ),
    "damage": Column(
        "Error without blinks",
        definition="that error on the blink-free EEG alone, which shows whether a method switches "
        "itself off",
    ),
    "median": Column("Median"),
    "interval": Column("95% interval"),
    "real_error_sd": Column("Error SD"),
    "real_damage_sd": Column("Distortion SD"),
    "seeds": Column("Over seeds"),
    "tied": Column("Tied with"),
    "rank_worst": Column("Rank if failures were worst", ".0f"),
    "seconds": Column("Time (s)", ".2f"),
    "delay_ms": Column("Delay (ms)", ".0f"),
    "chunk_ms": Column("Median time (ms)", ".2f"),
    "chunk_ms_p99": Column("99th percentile (ms)", ".2f"),
    "trained_on": Column("Trained on"),
    "bias": Column("Bias (µV)", ".2f"),
    "noise": Column("Noise (µV)", ".2f"),
    "trials_lost": Column("Trials lost", ".0%"),
    "estimated": Column("Estimated error"),
    "true": Column("True error"),
    "subjects": Column("Subjects", ".0f"),
    "count": Column("Count", ".0f"),
    "blinks": Column("Blinks", ".0f"),
    "blinks_per_minute": Column("Per minute", ".1f"),
    "peak_before_uv": Column("Before (µV)", "z.0f"),
    "peak_after_uv": Column("After (µV)", "z.0f"),
    "blinks_left": Column("Left", ".0f"),
    "change_between_blinks": Column("Change", ".2f"),
}
TITLES = {name: column.title for name, column in COLUMNS.items() if column.definition}  # measures
KEPT_TITLES = {name: title for name, title in TITLES.items() if name.endswith("_kept")}


def cells(rows: pd.DataFrame, names: Iterable[str]) -> pd.DataFrame:
    """Return these columns as text under their titles, without those that are absent or empty.

    A name such as ``score:masked`` is that measure in one condition.
    """
    shown = {}
    for name in filter(rows.__contains__, names):
        measure, _, condition = name.partition(":")
        title, form, _ = COLUMNS.get(measure) or Column(measure.replace("_", " ").capitalize())
        texts = [number(value, form) for value in rows[name]]
        if any(texts):
            shown[f"{title}, {condition}" if condition else title] = texts
    return pd.DataFrame(shown)


def number(value: Any, form: str = "z.3f") -> Any:
    """Format a number, and leave anything else as it is. NaN gives no text."""
    if isinstance(value, str | tuple):
        return value
    return "" if pd.isna(value) else format(value, form)


def p_value(p: float) -> str:
    return "<.001" if p < 0.001 else f"{p:.3f}".removeprefix("0")


def definitions(titles: Collection[str]) -> str:
    """Define those measures that are among the `titles` of a table."""
    defined = (one for one in COLUMNS.values() if one.definition and one.title in titles)
    return "".join(f"{one.title} is {one.definition}. " for one in defined)
