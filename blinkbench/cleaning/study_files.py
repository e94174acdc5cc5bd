"""The files that describe a cleaned study as a whole."""

import shutil
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path
from typing import Any

import pandas as pd

from blinkbench.base import registry
from blinkbench.cleaning.settings import Cleaning
from blinkbench.core.errors import listed
from blinkbench.core.files import write_table, write_text
from blinkbench.report.html import fill
from blinkbench.report.tables import number
from blinkbench.report.wording import counted, span, trials_sentence

KEPT = "kept"  # the status of a recording that has left the study

_COLUMNS = """
    recording status flag reason blinks blinks_per_minute peak_before_uv peak_after_uv blinks_left
    change_between_blinks trials trials_with_blink blink_channels n_channels bad_channels seconds
    bad_seconds sfreq preprocessing mains_hz unfiltered_channels warnings output picture
""".split()  # noqa: SIM905
_SHOWN = {
    "blinks": ("Blinks", ".0f"),
    "blinks_per_minute": ("Per minute", ".1f"),
    "peak_before_uv": ("Before (µV)", "z.0f"),
    "peak_after_uv": ("After (µV)", "z.0f"),
    "blinks_left": ("Left", ".0f"),
    "change_between_blinks": ("Change", ".2f"),
}
_STEPS = {"mains_hz": "Mains hum at {} Hz was subtracted", "preprocessing": "The EEG was {}"}
_MNE = "Gramfort et al. (2013), Front. Neurosci. 7, 267, doi:10.3389/fnins.2013.00267"
_FIDELITY = {
    "matches authors' code": "in an implementation that was checked against its authors' code",
    "from the paper": "in an implementation that was written from its publication",
    "approximation": "in an implementation that approximates the published method",
    "ours": "which is blinkbench's own method",
    "control": "which is a control, and is not meant for real use",
}


def describe_study(folder: Path, rows: list[dict[str, Any]], how: Cleaning) -> pd.DataFrame:
    """Write ``quality.csv``, ``methods.md`` and ``report.html``; return the first, worst first."""
    table = pd.DataFrame(rows, columns=_COLUMNS)
    table = table.fillna(
        dict.fromkeys(["flag", "reason", "warnings", "picture", "unfiltered_channels"], "")
    )
    write_table(folder / "quality.csv", table)
    paragraph, references = " ".join(_methods(table, how)), _references(how)
    listing = "".join(f"{place}. {one}\n" for place, one in enumerate(references, 1))
    write_text(folder / "methods.md", f"{paragraph}\n\n{listing}")
    table = table.sort_values(["status", "flag"], key=lambda column: column.isin(["ok", ""]))
    cells = {title: table[name].map(number, form=form) for name, (title, form) in _SHOWN.items()}
    page = fill(
        Path(__file__).with_name("page.html.jinja"),
        method=how.method,
        summary=list(summary(table)),
        rows=table.to_dict("records"),
        cells=pd.DataFrame(cells).to_dict("split"),
        paragraph=paragraph,
        references=references,
    )
    write_text(folder / "report.html", page)
    return table


def describe_derivative(folder: Path, study: Path, how: Cleaning) -> None:
    """Write the files at the top of a BIDS dataset."""
    from mne_bids import make_dataset_description

    settings = f"Blink removal with these settings: {how.model_dump_json()}"
    maker = {"Name": "blinkbench", "Version": version("blinkbench"), "Description": settings}
    write_text(folder / ".bidsignore", "quality.csv\nmethods.md\nreport.html\nfigures\n*.png\n")
    make_dataset_description(
        path=folder,
        name=f"{study.name}, without blinks",
        dataset_type="derivative",
        generated_by=[maker],
        verbose="error",
    )
    for source in filter(Path.is_file, study.glob("participants.*")):
        shutil.copyfile(source, folder / source.name)


def summary(table: pd.DataFrame) -> Iterator[str]:
    done, current = table[table["status"] == "ok"], (table["status"] != KEPT).sum()
    flagged = (done["flag"] != "").sum()
    yield (
        f"{len(done)} of {counted(current, 'recording')} cleaned; "
        f"{flagged or 'none'} of them should be looked at."
    )
    yield from _steps(done)
    if unfiltered := {n for names in done["unfiltered_channels"] for n in names.split(", ") if n}:
        yield f"Not filtered in some or all of them: {listed(sorted(unfiltered))}."
    yield from trials_sentence(done)


def _steps(done: pd.DataFrame) -> Iterator[str]:
    for column, form in _STEPS.items():
        for words, count in done.loc[done[column] != "", column].value_counts().items():
            yield form.format(words) + f" in {count} of them" * (count < len(done)) + "."


def _methods(table: pd.DataFrame, how: Cleaning) -> Iterator[str]:
    if (done := table[table["status"] == "ok"]).empty:
        yield "No recording could be cleaned."
        return
    people = done["recording"].str.extract(r"(sub-[A-Za-z0-9]+)")[0]
    whose = f" of {counted(people.nunique(), 'participant')}" if people.notna().all() else ""
    yield (
        f"We removed eye blinks from {counted(len(done), 'EEG recording')}{whose} with blinkbench "
        f"{version('blinkbench')}, which uses MNE-Python {version('mne')} [1]."
    )
    yield from _steps(done)
    bad = done["bad_channels"].map(lambda names: len(names.split(", ")) if names else 0)
    yield (
        f"We cleaned {span(done['n_channels'], '.0f')} channels per recording"
        + f", and left out {span(bad, 'd')} that were marked bad" * bool(bad.any())
        + "."
    )
    if share := done["bad_seconds"].sum() / done["seconds"].sum():
        yield f"Marked or found bad stretches ({100 * share:.2g}% of the time) were not cleaned."
    yield _method_sentence(how)
    if (blinking := done[done["blinks"] > 0]).size:
        where = " or ".join(
            " and ".join(name.rstrip(".") for name in names.split(", "))  # EDF pads names with dots
            for names in blinking["blink_channels"].unique()
        )
        yield (
            f"An amplitude detector found {blinking['blinks'].sum():,.0f} blinks at "
            f"{where}, or {span(done['blinks_per_minute'], '.1f')} per minute. Their "
            f"median peak at 1-15 Hz was {blinking['peak_before_uv'].abs().median():.0f} µV before "
            f"cleaning and {blinking['peak_after_uv'].abs().median():.0f} µV after it (medians of "
            "the absolute values over the recordings)."
        )
    if failed := (table["status"] == "failed").sum():
        yield f"{counted(failed, 'further recording')} could not be cleaned."


def _method_sentence(how: Cleaning) -> str:
    method = registry.get_method(how.method, **how.params)
    values = {key: value for key, value in method.params.items() if value is not None}
    values["seed"] = values.pop("seed")  # last, as the least telling
    parts = [
        f"Blinks were removed from each recording separately with {method.name}"
        + " [2]" * (len(_references(how)) > 1),
        _FIDELITY.get(method.fidelity),
        f"with the parameters {', '.join(f'{key} = {value}' for key, value in values.items())}.",
    ]
    return ", ".join(filter(None, parts))


def _references(how: Cleaning) -> list[str]:
    method = registry.method_class(how.method)
    is_published = method.citation and method.fidelity not in ("ours", "control")
    return [_MNE, method.citation] if is_published else [_MNE]
