"""Tells a paper's protocol, as its built-in suite gives it, from an edited one."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase
from typing import Any

from blinkbench.cases.conditions import Condition
from blinkbench.cases.prepare import Preparation
from blinkbench.papers.settings import load_paper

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
