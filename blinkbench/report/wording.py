"""Says which data a leaderboard rests on, and what did not simply run."""

from collections.abc import Collection

import pandas as pd

from blinkbench.core.registry import ORACLE
from blinkbench.entries.provenance import DatasetUsed
from blinkbench.execution.outcome import FAILED, NOT_PLANNED, REMOVES_NOTHING
from blinkbench.ranking.results import Results

_CONDITION = r"/[^/]*$"  # in the name of a case


def data_label(results: Results, conditions: Collection[str] = ()) -> str:
    """Name the data in a few words, for a figure that shows these `conditions` (default: all)."""
    runs = results.runs[results.runs["condition"].isin(conditions)] if conditions else results.runs
    return ", ".join(
        f"{name} ({_origin(dataset)}, {_people(runs, name)})"
        for name, dataset in results.provenance["datasets"].items()
    )


def data_sentences(results: Results) -> list[str]:
    sentences = []
    for name, dataset in results.provenance["datasets"].items():
        cases = results.runs.loc[results.runs["dataset"] == name, "case"]
        used = cases.str.replace(_CONDITION, "", regex=True)
        people = _people(results.runs, name)
        sentence = f"{dataset['manifest']['title']}: {_origin(dataset)}, {people}."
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


def is_simulated(results: Results) -> bool:
    return all(one["manifest"]["simulated"] for one in results.provenance["datasets"].values())


def caveats(results: Results) -> list[str]:
    """Return what the methods declare, with those that say the same named together."""
    said: dict[str, list[str]] = {}
    for label, method in results.methods.items():
        for caveat in method["caveats"]:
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
            cases[cases["status"] != "ok"].assign(
                method=lambda c: c["case"].str.replace(_CONDITION, "", regex=True)
            ),
            runs[(runs["status"] == "skipped") & ~expected],
            warned.assign(status="warned", reason=warned["warnings"]),
        ]
    ).rename(columns={"method": "what"})
    rows["what"] = rows["what"].str.replace(r"\+\w+=.*", "", regex=True)  # a sweep is listed once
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
    return " ".join(distinct[:2]) + more


def _origin(dataset: DatasetUsed) -> str:
    origin = "simulated" if dataset["manifest"]["simulated"] else "real EEG"
    return f"{origin}, stand-in files" if dataset["manifest"].get("stand_in") else origin


def _people(runs: pd.DataFrame, dataset: str) -> str:
    return counted(runs.loc[runs["dataset"] == dataset, "subject"].nunique(), "subject")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
