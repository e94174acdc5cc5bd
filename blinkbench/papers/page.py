"""A paper's report: its main claims first, then all claims, then its figures and tables."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any
from urllib.parse import quote

import pandas as pd

from blinkbench.leaderboard.files import read_table
from blinkbench.leaderboard.results import Results
from blinkbench.papers.rules import COUNTS, NOT_RUN
from blinkbench.papers.settings import heading, load_paper
from blinkbench.papers.stored import PaperResults
from blinkbench.papers.summary import answers, reasons, tally
from blinkbench.report import document, page, wording
from blinkbench.report.columns import cells
from blinkbench.report.document import Block, Cell, Group, Heading, Picture, Table, Text

_MAIN = ["The paper says", "Verdict", "Measure", "Printed", "Ours", "See"]
_ALL = ["verdict", "claim", "printed", "ours", "also_holds_for", "rule", "dataset", "place"]
_OTHER_DATA = "These verdicts are not from the paper's own data and protocol."
_CONTROLS = "The controls are no cleaning and a flat line, each put in the method's place."
_CAUSES = "We found these causes in the small suite's run on eegmmidb. Other data may have others."
_RULES = (
    "Each verdict is computed by the rule beside it. Only the paper's own recordings can give "
    '"reproduced" or "not reproduced". "Inconclusive" means that these subjects cannot decide. '
    "Brackets hold 95% intervals over subjects."
)
_FAILURES = (
    "A subject on whom a method has no output is left out of that method's comparisons; each claim "
    "gives its n."
)


def summary(results: Results) -> Iterator[Block]:
    """Yield what the terminal shows."""
    paper = load_paper(results.provenance["suite"]["paper"])
    claims = read_table(results.folder / "claims.csv")
    yield Text([paper.title, *wording.data_sentences(results)])
    found = [one for one in answers(paper, claims) if not one.verdict.startswith(NOT_RUN)]
    rows = [(one.claim.says, one.verdict) for one in found]
    yield Table("main", "", pd.DataFrame(rows, columns=_MAIN[:2]))
    judged = claims.loc[claims["verdict"] != NOT_RUN, "counted_as"]
    outcome = f": {tally(judged)}" if len(judged) else ""
    count = f"This run judges {len(judged)} of {len(claims)} claims{outcome}."
    yield Text([count, *wording.idle(results)])
    yield from page.problems(results)


def render(results: PaperResults, claims: pd.DataFrame, exhibits: list[dict[str, Any]]) -> str:
    made = {exhibit["name"] for exhibit in exhibits if "picture" in exhibit}
    blocks = [
        *_claims(results, claims, made),
        Heading("Figures and tables"),
        Text(["Each has its number in the paper.", results.paper.not_made], "small"),
        *_exhibits(exhibits),
        *page.problems(results, _FAILURES),
        *page.sources(results),
    ]
    return document.html(results.provenance["name"], blocks)


def _claims(results: PaperResults, claims: pd.DataFrame, made: set[str]) -> Iterator[Block]:
    paper, found = results.paper, answers(results.paper, claims)
    yield from (Heading(paper.title, 1), Text(wording.data_sentences(results), "small"))
    if not claims["verdict"].str.contains("reproduced").any():
        yield Text([_OTHER_DATA], "warning")
    rows = []
    for main, verdict, _, printed, ours in found:
        link = Cell(heading(main.figure), f"#{main.figure}") if main.figure in made else ""
        rows.append((main.says, verdict, main.measure, printed, ours, link))
    styles = [f"count-{COUNTS.index(one.worst)}" for one in found]
    yield Table("main", "", pd.DataFrame(rows, columns=_MAIN), styles=styles)
    yield Text([f"Claims ({len(claims)}): {tally(claims['counted_as'])}.", _CONTROLS], "verdict")
    yield from (Heading("What differs from the paper"), Text(paper.differs, "list"))
    idle, causes = list(map(paper.published, wording.idle(results))), reasons(found)
    if idle or causes:
        yield from (Heading("Why some claims fail"), Text(idle))
    if causes:
        yield from (Text([_CAUSES], "small"), Text(causes, "list"))
    shown = cells(claims.assign(claim=claims["claim"].map(paper.published)), _ALL)
    styles = [f"count-{COUNTS.index(name)}" for name in claims["counted_as"]]
    yield Table("claims", "All claims", shown, _RULES, styles)


def _exhibits(exhibits: list[dict[str, Any]]) -> Iterator[Block]:
    """Those that the paper has for each recording are only linked."""
    for (key, is_many), group in groupby(exhibits, lambda e: (e["key"], e["is_one_of_many"])):
        for place, exhibit in enumerate(group):
            name, legend = exhibit["name"], exhibit["legend"]
            blocks: list[Block] = []
            if not (is_many and place):
                title = f"{heading(key)}, one for each recording" if is_many else heading(name)
                words = [legend.caption, "In the paper:", legend.finding]
                blocks += [Heading(title, 3), Text(words, "small")]
            if "missing" in exhibit:
                blocks.append(Text([f"Not made: {name}.", exhibit["missing"]], "warning"))
            else:
                blocks += _content(exhibit, is_many)
            yield Group(blocks, "exhibit", name)


def _content(exhibit: dict[str, Any], is_only_linked: bool) -> Iterator[Block]:
    name, endings = exhibit["name"], ["pdf", "png", "csv"]
    if "table" in exhibit:
        endings.append("tex")
        yield Table(f"{name}-cells", "", exhibit["table"])
    elif not is_only_linked:
        yield Picture(exhibit["picture"].read_bytes(), exhibit["legend"].caption)
    yield from (Cell(f"{name}.{ending}", quote(f"figures/{name}.{ending}")) for ending in endings)
    yield Cell(f"Data: {exhibit['data']}.")
