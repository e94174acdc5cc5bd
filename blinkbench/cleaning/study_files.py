"""The files that describe a cleaned study as a whole."""

import shutil
from collections.abc import Iterator
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any

import pandas as pd

from blinkbench.base import registry
from blinkbench.base.trained import TrainedMethod, usual_folder
from blinkbench.cleaning.one_file import Cleaning
from blinkbench.core.errors import BlinkbenchError, listed
from blinkbench.core.files import write_table, write_text
from blinkbench.report.columns import cells
from blinkbench.report.document import Block, Cell, Group, Heading, Picture, Table, Text, html
from blinkbench.report.wording import counted, span, trials_sentence

KEPT = "kept"  # the status of a recording that has left the study

_COLUMNS = """
    recording status flag reason blinks blinks_per_minute peak_before_uv peak_after_uv blinks_left
    change_between_blinks trials trials_with_blink blink_channels n_channels bad_channels seconds
    bad_seconds sfreq preprocessing mains_hz unfiltered_channels warnings output picture
""".split()  # noqa: SIM905
_SHOWN = _COLUMNS[4:10]
_LEGEND = (
    "Before and After are the median peak of the blinks at 1-15 Hz. Left is how many of them a "
    "detector still finds. Change is the size of what was removed between blinks, relative to the "
    "EEG there. It includes eye movements. The file quality.csv has these and further columns."
)
_PICTURES = "Each picture shows the 30 s that changed most. The recording before cleaning is grey."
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
    paragraph = " ".join(_methods(table, how))
    references = [f"{place}. {one}" for place, one in enumerate(_references(how), 1)]
    write_text(folder / "methods.md", "\n".join([paragraph, "", *references, ""]))
    table = table.sort_values(["status", "flag"], key=lambda column: column.isin(["ok", ""]))
    recordings, pictures = _recordings(table)
    blocks: list[Block] = [
        Heading(f"What did {how.method} do to this study?", 1),
        *(Text(list(summary(table)), "verdict"), recordings),
        *(Heading("For your paper"), Text([paragraph])),
        *(Text([reference], "small") for reference in references),
        *(Heading("Before and after"), Text([_PICTURES], "small"), pictures),
    ]
    write_text(folder / "report.html", html("clean", blocks))
    return table


def _recordings(table: pd.DataFrame) -> tuple[Table, Group]:
    """Return the page's table, and the pictures that it links to."""
    names, pictures = [], []
    for place, row in enumerate(table.to_dict("records"), 1):
        path, anchor = row["recording"], f"recording-{place}"
        file = path.rpartition("/")[2]
        names.append(
            Cell(file if file.startswith("sub-") else path, row["picture"] and f"#{anchor}")
        )
        if row["picture"]:
            notes = " ".join(dict.fromkeys([row["flag"], row["warnings"]]))
            picture = Picture(row["picture"], f"{path} before and after cleaning", path, notes)
            pictures.append(Group([picture], name=anchor))
    rows = table.assign(
        recording=names, flags=table["flag"].replace("", None).fillna(table["reason"])
    )
    shown = cells(rows, ["recording", "flags", *_SHOWN])
    return Table("real", "Recordings", shown, _LEGEND), Group(pictures, "pair")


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
            share = f" in {count} of them" if count < len(done) else ""
            yield f"{form.format(words)}{share}."


def _methods(table: pd.DataFrame, how: Cleaning) -> Iterator[str]:
    if (done := table[table["status"] == "ok"]).empty:
        yield "No recording could be cleaned."
        return
    subjects = done["recording"].str.extract(r"(sub-[A-Za-z0-9]+)")[0]
    whose = f" of {counted(subjects.nunique(), 'participant')}" if subjects.notna().all() else ""
    yield (
        f"We removed eye blinks from {counted(len(done), 'EEG recording')}{whose} with blinkbench "
        f"{version('blinkbench')}, which uses MNE-Python {version('mne')} [1]."
    )
    yield from _steps(done)
    bad = done["bad_channels"].map(lambda names: len(names.split(", ")) if names else 0)
    left_out = f", and left out {span(bad, 'd')} that were marked bad" if bad.any() else ""
    yield f"We cleaned {span(done['n_channels'], '.0f')} channels per recording{left_out}."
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
    if isinstance(method, TrainedMethod):
        with suppress(BlinkbenchError):  # then every recording has failed, and says why
            method.adopt_parameters(method.model or usual_folder(method.name))
    values = {key: value for key, value in method.params.items() if value is not None}
    values["seed"] = values.pop("seed")  # last, as the least telling
    cited = " [2]" if len(_references(how)) > 1 else ""
    parts = [
        f"Blinks were removed from each recording separately with {method.name}{cited}",
        _FIDELITY.get(method.fidelity),
        f"with the parameters {', '.join(f'{key} = {value}' for key, value in values.items())}.",
    ]
    return ", ".join(filter(None, parts))


def _references(how: Cleaning) -> list[str]:
    method = registry.method_class(how.method)
    is_published = method.citation and method.fidelity not in ("ours", "control")
    return [_MNE, method.citation] if is_published else [_MNE]
