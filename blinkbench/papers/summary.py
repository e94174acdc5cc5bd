"""What a paper's report, its page in the manual and the terminal say of its verdicts."""

import re
from fnmatch import fnmatchcase
from typing import NamedTuple

import pandas as pd

from blinkbench.papers.rules import COUNTS
from blinkbench.papers.settings import MainClaim, Paper


class Reply(NamedTuple):
    """A main claim, its `verdict` in words, and the `worst` count among its parts."""

    claim: MainClaim
    verdict: str
    worst: str
    printed: str
    ours: str


def answers(paper: Paper, claims: pd.DataFrame) -> list[Reply]:
    """Answer each main claim from the rows of claims.csv that test it."""
    found = []
    for main in paper.main:
        rows = claims[[fnmatchcase(claim, main.claims) for claim in claims["claim"]]]
        if len(rows):
            fitting = rows[[fnmatchcase(claim, main.quote) for claim in rows["claim"]]]
            quoted = (fitting if len(fitting) else rows).iloc[0]
            worst = max(rows["counted_as"], key=COUNTS.index)
            verdict = tally(rows["counted_as"])
            ours = paper.published(_brief(quoted["ours"]))
            found.append(Reply(main, verdict, worst, quoted["printed"], ours))
    return found


def tally(counted: pd.Series) -> str:
    counts = counted.value_counts().reindex(COUNTS).dropna().astype(int)
    if len(counts) == 1:
        return f"{counts.index[0]} in all {len(counted)}" if len(counted) > 1 else counts.index[0]
    return ", ".join(f"{name} in {count}" for name, count in counts.items())


def reasons(found: list[Reply]) -> list[str]:
    """Explain the claims that do not simply hold."""
    return [one.claim.why for one in found if one.claim.why and one.worst != COUNTS[0]]


def _brief(ours: str) -> str:
    """Keep the values of a finding, without its count of parts, its interval or its test."""
    return re.split(r";| \(", re.sub(r"^\d+ hold, \d+ fail, \d+ open\. ", "", ours))[0]
