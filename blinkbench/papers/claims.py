"""A paper's claims and their verdicts, which depend on whose data and protocol were used."""

import hashlib
import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

import numpy as np
import pandas as pd

from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import Preparation
from blinkbench.papers.rules import NOT_RUN, Finding, Footing, counted_as, verdict
from blinkbench.papers.selection import Cases
from blinkbench.papers.settings import load_paper
from blinkbench.papers.stored import CONTROLS, Missing

TEST_COLUMNS = ["claim", "part", "test", "n", "statistic", "p", "level", "effect_size"]

# The digest of each built-in suite, by paper and by the dataset that the paper used. It is not
# computed from the suite's file, since that is the first thing that a user edits.
PUBLISHED = {
    ("armbr", "armbr-semisynthetic"): "11662fd266dd",
    ("armbr", "broderick"): "f2449e13324b",
    ("armbr", "nencki"): "6856dd14e9f3",
    ("kmeans-ssa", "erpbci"): "63ef55eaf09b",
    ("specter", "osf-eye"): "690b0de9c8fd",
    ("specter2", "osf-eye"): "fe6d0bbc38ea",
}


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


def judge_all(name: str, claims: Iterable[Claim]) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the table of claims, and that of their tests."""
    rows, tests = [], []
    for claim in claims:
        try:
            finding = claim.judge(claim.cases.required())
            outcome = verdict(finding, _footing(claim, finding))
            passing = [control for control in CONTROLS if _holds_for(control, claim)]
        except Missing as reason:
            finding = Finding(str(reason), "", None)
            outcome = NOT_RUN
            passing = []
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
    unedited = is_unedited(results.provenance["suite"], list(results.methods), origin.dataset)
    return "the paper's" if unedited else "another protocol"


def is_unedited(suite: Mapping[str, Any], rows: Sequence[str], dataset: str) -> bool:
    return PUBLISHED.get((suite["paper"], dataset)) == digest(suite, rows, dataset)


def digest(suite: Mapping[str, Any], rows: Sequence[str], dataset: str) -> str:
    """Hash all that decides the scores of `dataset`, but for which subjects take part.

    `suite` is as in provenance.json, and `rows` are the labels of the methods that were run.
    """
    (choice,) = (one for one in suite["datasets"] if one["name"] == dataset)
    conditions = [
        Condition.model_validate(condition).model_dump(
            mode="json", exclude_defaults=True, exclude={"least_rest"}
        )
        for condition in suite["conditions"]
        if any(fnmatchcase(condition["name"], name) for name in choice["conditions"] or "*")
    ]
    preparation = Preparation.model_validate(choice["preparation"] or suite["preparation"])
    own = load_paper(suite["paper"]).labels  # a method that a user adds changes no verdict
    content = [
        suite["seed"],
        preparation.model_dump(mode="json", exclude_defaults=True),
        conditions,
        [
            _settled(method)
            for method in suite["methods"]
            if (method["label"] or method["name"]) in own
        ],
        sorted(row for row in rows if row.partition("+")[0] in own),
    ]
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:12]


def _settled(method: Mapping[str, Any]) -> dict[str, Any]:
    """Leave out the components chosen by eye, which SPECTER's protocol asks of the user."""
    own = {subject: p for subject, p in method["by_subject"].items() if p.keys() != {"select"}}
    return {key: value for key, value in {**method, "by_subject": own}.items() if value}
