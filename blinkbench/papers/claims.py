"""What a paper's package declares, and how that becomes files and verdicts."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from blinkbench.core.files import write_text
from blinkbench.papers import exhibits, protocol
from blinkbench.papers.printing import Printing
from blinkbench.papers.rules import NOT_RUN, Finding, Footing, counted_as, verdict
from blinkbench.papers.settings import heading
from blinkbench.papers.stored import CONTROLS, Cases, Missing
from blinkbench.report.tables import latex_table
from blinkbench.viz import panels, style

TEST_COLUMNS = ["claim", "part", "test", "n", "statistic", "p", "level", "effect_size"]
_CENTIMETRES_PER_INCH = 2.54


@dataclass(frozen=True)
class Exhibit:
    """A figure or table: its file's `name`, and how to `make` it from its `cases`."""

    name: str
    cases: Cases
    make: Callable[[Cases], panels.Grid | pd.DataFrame]
    is_one_of_many: bool = False


@dataclass(frozen=True)
class Origin:
    """The data on which a paper made a claim; `dataset` is empty if nobody else can have it.

    The paper started from so many `sessions`, and so many were `judged`, if that is fewer.
    """

    description: str
    dataset: str = ""
    sessions: int = 0
    judged: int | None = None


@dataclass(frozen=True)
class Claim:
    """A checkable statement, the value `printed` with it at `place`, and how to `judge` it.

    It is `about` the rows that fit this pattern, in whose place each control is judged too.
    It `praises` them if it says that they do good.
    """

    statement: str
    printed: str
    place: str
    origin: Origin
    cases: Cases
    judge: Callable[[Cases], Finding]
    about: str = ""
    praises: bool = True


def produce(exhibit: Exhibit, folder: Path, printing: Printing) -> dict[str, Any]:
    """Write an exhibit's files. Return its ``picture``, its ``table``, or why it is ``missing``."""
    paper, name = exhibit.cases.results.paper, exhibit.name
    legend = paper.exhibits[paper.key_of(name)]
    made = {"name": name, "key": paper.key_of(name), "legend": legend}
    made["is_one_of_many"] = exhibit.is_one_of_many
    try:
        content = exhibit.make(exhibit.cases.required())
    except Missing as reason:
        return made | {"missing": str(reason)}
    data, width = exhibit.cases.describe(), printing.width / _CENTIMETRES_PER_INCH
    if isinstance(content, pd.DataFrame):
        made["table"] = cells = exhibits.as_text(content, paper.published)
        figure, table = exhibits.typeset(cells, width), content
        caption = f"{heading(name)} of {paper.title}. {legend.caption} Data: {data}."
        write_text(folder / f"{name}.tex", latex_table(cells, caption, exhibits.sides_of(cells)))
    else:
        figure, table = panels.compose(content, width, paper.published)
    picture = style.save(figure, table, folder, name, data if printing.stamp else "")
    return made | {"picture": picture, "data": data}


def judge_all(name: str, claims: Iterable[Claim]) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the table of claims, and that of their tests."""
    rows, tests = [], []
    for claim in claims:
        try:
            finding = claim.judge(claim.cases.required())
            outcome = verdict(finding, _footing(claim, finding))
            passing = [control for control in CONTROLS if _holds_for(control, claim)]
        except Missing as reason:
            finding, outcome, passing = Finding(str(reason), "", None), NOT_RUN, []
        tests += [{"claim": claim.statement} | test for test in finding.tests]
        rows.append(
            {
                "paper": name,
                "claim": claim.statement,
                "printed": claim.printed,
                "ours": finding.ours,
                "dataset": "" if outcome == NOT_RUN else claim.cases.describe(),
                "verdict": outcome,
                "rule": finding.rule,
                "place": claim.place,
                "paper_data": claim.origin.description,
                "n": finding.n,
                "also_holds_for": ", ".join(passing),
                "counted_as": counted_as(outcome, claim.praises and bool(passing)),
            }
        )
    return pd.DataFrame(rows), pd.DataFrame(tests, columns=TEST_COLUMNS)


def _holds_for(control: str, claim: Claim) -> bool:
    with suppress(Missing), np.errstate(all="ignore"):  # a flat line has no correlation
        if claim.about:
            return bool(claim.judge(claim.cases.replacing(claim.about, control)).holds)
    return False


def _footing(claim: Claim, finding: Finding) -> Footing:
    """Say whether the paper's own recordings were judged, all of them, and in the paper's way."""
    results, origin = claim.cases.results, claim.origin
    if (
        claim.cases.datasets != [origin.dataset]
        or results.origin(origin.dataset) != "real"
        or len(results.provenance["datasets"][origin.dataset]["subjects"]) < origin.sessions
        or finding.n < (origin.judged or origin.sessions)
    ):
        return "other data"
    unedited = protocol.is_unedited(
        results.provenance["suite"], list(results.methods), origin.dataset
    )
    return "the paper's" if unedited else "another protocol"
