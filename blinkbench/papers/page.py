"""A paper's report: its main claims first, then all claims, then its figures and tables."""

from pathlib import Path
from typing import Any

import pandas as pd

from blinkbench.papers import summary
from blinkbench.papers.rules import COUNTS
from blinkbench.papers.settings import heading
from blinkbench.papers.stored import PaperResults
from blinkbench.report import page, wording

_COLUMNS = {
    "verdict": "Verdict",
    "claim": "Claim",
    "printed": "Printed",
    "ours": "Ours",
    "also_holds_for": "Also holds for",
    "rule": "Rule",
    "dataset": "Our data",
    "place": "Place",
}


def render(results: PaperResults, claims: pd.DataFrame, exhibits: list[dict[str, Any]]) -> str:
    answers = summary.answers(results.paper, claims)
    shown = claims.assign(claim=claims["claim"].map(results.paper.published))
    return page.fill_for(
        results,
        Path(__file__).with_name("page.html.jinja"),
        guide=results.paper,
        answers=answers,
        reasons=summary.reasons(answers),
        counts=summary.counts_of(claims["counted_as"]).to_dict(),
        ranks={name: rank for rank, name in enumerate(COUNTS)},
        is_own_data=claims["verdict"].str.contains("reproduced").any(),
        claims=shown[list(_COLUMNS)].rename(columns=_COLUMNS),
        row_kinds=[f"count-{COUNTS.index(name)}" for name in claims["counted_as"]],
        idle=wording.idle(results),
        exhibits=exhibits,
        made={exhibit["name"] for exhibit in exhibits if "picture" in exhibit},
        heading=heading,
        embed=page.embed_file,
    )
