"""Says which data a leaderboard rests on, and what did not simply run."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

import pandas as pd

from blinkbench.base.registry import ORACLE
from blinkbench.dsp.blinks import TRIAL_SECONDS
from blinkbench.leaderboard.files import sessions_of
from blinkbench.leaderboard.provenance import DatasetUsed
from blinkbench.leaderboard.results import Results
from blinkbench.runner.outcome import FAILED, NOT_PLANNED, REMOVES_NOTHING, WITHOUT_EVENTS

OURS = "{} is blinkbench's own, and was designed with this benchmark in view."

_MOST_NAMED = 5


def data_label(results: Results, conditions: Collection[str] = ()) -> str:
    """Name the data in a few words, for a figure that shows these `conditions` (default: all)."""
    runs = results.runs[results.runs["condition"].isin(conditions)] if conditions else results.runs
    return ", ".join(
        f"{name} ({_origin(dataset)}, {_subjects(runs, name)})"
        for name, dataset in results.provenance["datasets"].items()
        if (runs["dataset"] == name).any()
    )


def data_sentences(results: Results) -> list[str]:
    sentences = []
    for name, dataset in results.provenance["datasets"].items():
        used = sessions_of(results.runs[results.runs["dataset"] == name])
        subjects = _subjects(results.runs, name)
        sentence = f"{dataset['manifest']['title']}: {_origin(dataset)}, {subjects}."
        if used.nunique() < (requested := len(dataset["requested"])):
            absent = requested - len(dataset["subjects"])
            sentence += f" These are {used.nunique()} of the {requested} that the suite names"
            sentence += f"; the mirror lacks {absent}." if absent else "."
        if unchecked := sum(
            path.startswith(f"{name}/") and file["vouched_by"] in ("mirror", "nobody")
            for path, file in results.provenance["data_hashes"].items()
        ):
            sentence += f" For {counted(unchecked, 'file')}, no hash of the publisher was at hand."
        sentences.append(sentence)
    return sentences


def about(results: Results, conditions: Collection[str]) -> list[str]:
    """Return the `data_sentences`, and the settings of the cases of these `conditions`."""
    cases, suite = results.cases, results.provenance["suite"]
    cases = cases[(cases["status"] == "ok") & cases["condition"].isin(conditions)]
    sentences = data_sentences(results)
    subjects = [
        len(rows[["dataset", "subject"]].drop_duplicates()) for rows in (cases, results.runs)
    ]
    if 0 < subjects[0] < subjects[1]:
        kind = "in blinks" if set(conditions) <= set(results.real_conditions) else "on mixtures"
        sentences.append(f"The error {kind} rests on {subjects[0]} of them.")
    for name, own in cases.groupby("dataset", sort=False):
        chosen = next(one for one in suite["datasets"] if one["name"] == name)
        preparation = chosen["preparation"] or suite["preparation"]
        band, channels = preparation["band"], span(own["n_channels"], ".0f")
        settings = [
            f"{channels} {'channel' if channels == '1' else 'channels'}",
            "no filter" if band == "recorded" else f"{band[0]:g}-{band[1]:g} Hz",
            f"sampled at {span(own['sfreq'], 'g')} Hz",
            _reference(preparation["reference"]),
            f"{span(own['seconds'], '.0f')} s per case",
        ]
        if preparation.get("causal"):
            settings.append("causal filters only")
        which = f" of {name}" if len(suite["datasets"]) > 1 else ""
        sentences.append(f"Settings{which}: {', '.join(settings)}.")
    if any(one.get("mixer") for one in suite["conditions"] if one["name"] in conditions):
        sentences.append("The blinks were mixed in, and are only scored as if they were real.")
    if "trials" in results.cases:
        sentences += trials_sentence(results.cases.groupby(sessions_of(results.cases)).first())
    if published := results.provenance.get("published"):
        count = sum(len(one["subjects"]) for one in results.provenance["datasets"].values())
        sentences.append(
            f"{len(published['rows'])} rows, with their times, are the published ones."
        )
        if count < (whole := published["sessions"]):
            sentences.append(f"They are compared on these {count} of their {whole} subjects only.")
    return sentences


def _reference(reference: str | list[str]) -> str:
    if isinstance(reference, str):
        return "average reference" if reference == "average" else "original reference"
    return f"referenced to {listed(reference)}"


def trials_sentence(counts: pd.DataFrame) -> list[str]:
    """Say what rejection would cost, from the `trials` and `trials_with_blink` of each row."""
    if not (trials := counts["trials"].sum()):
        return []
    lost, (before, after) = counts["trials_with_blink"].sum(), TRIAL_SECONDS
    return [
        f"Rejecting the trials with a blink would cost {lost:,.0f} of {trials:,.0f} "
        f"({lost / trials:.0%}), if a trial lasts from {before:g} s before each event to "
        f"{after:g} s after it."
    ]


def is_own(declared: Mapping[str, Any]) -> bool:
    """A user may call a method "ours" too. Result folders of format 1 do not say who did."""
    return declared["fidelity"] == "ours" and declared.get("built_in", True)


def fidelity(declared: Mapping[str, Any]) -> str:
    """A table may go into someone else's paper, where "ours" would mean theirs."""
    return "blinkbench's own" if is_own(declared) else declared["fidelity"]


def is_simulated(results: Results) -> bool:
    return all(one["manifest"]["simulated"] for one in results.provenance["datasets"].values())


def caveats(results: Results) -> list[str]:
    """Return what the methods declare, with those that say the same named together."""
    said: dict[str, list[str]] = {}
    for label, method in results.methods.items():
        for caveat in () if label.endswith(WITHOUT_EVENTS) else method["caveats"]:
            said.setdefault(caveat, []).append(label)
    return [f"{', '.join(labels)}: {caveat}" for caveat, labels in said.items()]


def problems(results: Results) -> pd.DataFrame:
    """Return ``what, status, count, reason`` for all that did not simply run, failures first."""
    runs, cases = results.runs, results.cases
    warned = runs[runs["warnings"] != ""]
    expected = (runs["reason"] == NOT_PLANNED) | (runs["method"] == ORACLE)
    rows = pd.concat(
        [
            runs[runs["status"].isin(FAILED)],
            cases[cases["status"] != "ok"].assign(method=sessions_of(cases, with_dataset=False)),
            runs[(runs["status"] == "skipped") & ~expected],
            warned.assign(status="warned", reason=warned["warnings"]),
        ]
    ).rename(columns={"method": "what"})
    # A method is listed once, with all its rows.
    rows["what"] = rows["what"].str.removesuffix(WITHOUT_EVENTS)
    rows["what"] = rows["what"].str.replace(r"\+\w+=.*", "", regex=True)
    groups = rows.groupby(["what", "status"], sort=False)["reason"]
    return groups.agg(count="size", reason=_examples).reset_index()


def idle(results: Results) -> list[str]:
    """Count the cases with blinks from which a method, or a sweep's first row, removed nothing."""
    runs = results.runs[results.runs["status"] == "ok"]
    runs = runs.merge(results.cases.loc[results.cases["n_blinks"] > 0, ["dataset", "case"]])
    rows = runs.groupby(runs["method"].str.replace(r"\+.*", "", regex=True))["method"].first()
    marks = runs["warnings"].str.contains(REMOVES_NOTHING).groupby(runs["method"])
    counts = marks.agg(["sum", "size"]).loc[rows].set_axis(rows.index)
    return [
        f"{name} removed nothing in {count} of {counted(size, 'case')} with blinks."
        for name, count, size in counts.itertuples()
        if count
    ]


def _examples(reasons: pd.Series) -> str:
    distinct = reasons.unique()
    more = f" ({len(distinct) - 2} more in runs.csv or cases.csv)" if len(distinct) > 2 else ""
    sentences = re.split(r"(?<=\.) ", " ".join(distinct[:2]))  # two runs may share one
    return " ".join(dict.fromkeys(sentences)) + more


def _origin(dataset: DatasetUsed) -> str:
    origin = "simulated" if dataset["manifest"]["simulated"] else "real EEG"
    return f"{origin}, stand-in files" if dataset["manifest"].get("stand_in") else origin


def _subjects(runs: pd.DataFrame, dataset: str) -> str:
    return counted(runs.loc[runs["dataset"] == dataset, "subject"].nunique(), "subject")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def listed(names: Sequence[str], last: str = "and") -> str:
    if len(names) > _MOST_NAMED:
        names = [*names[: _MOST_NAMED - 1], f"{len(names) - _MOST_NAMED + 1} others"]
    return f" {last} ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def span(values: pd.Series, form: str) -> str:
    return " to ".join(dict.fromkeys(format(value, form) for value in (values.min(), values.max())))
