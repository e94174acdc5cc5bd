import pytest

from blinkbench.papers.claims import PUBLISHED, digest, is_unedited
from blinkbench.pipeline.suite import load_suite

GUEST = {"name": "mine", "label": None}


def as_run(paper):
    suite = load_suite(f"paper-{paper}")
    return suite.model_dump(mode="json"), [r for m in suite.methods for r, _ in m.variants()]


def test_the_pinned_digests_are_those_of_the_built_in_suites():
    # A deliberate change of a protocol needs its new digest in PUBLISHED.
    found = {
        (paper, dataset["name"]): digest(*as_run(paper), dataset["name"])
        for paper in ("armbr", "kmeans-ssa", "specter", "specter2")
        for dataset in as_run(paper)[0]["datasets"]
    }
    assert found == PUBLISHED


@pytest.mark.parametrize(
    ("edit", "unedited"),
    [
        (lambda s, rows: s.update(batch_size=1, time_limit=9, description=""), True),
        (lambda s, rows: s["methods"][0]["by_subject"].update(a={"select": [0]}), True),
        (lambda s, rows: s["methods"][0]["by_subject"].update(a={"max_rank": 2}), False),
        (lambda s, rows: s["methods"][0]["params"].update(max_rank=2), False),
        (lambda s, rows: s["conditions"][0].update(duration=5), False),
        (lambda s, rows: s["preparation"].update(band=[2, 30]), False),
        (lambda s, rows: rows.append("mine") or s["methods"].append(GUEST), True),
        (lambda s, rows: s.update(seed=1), False),
        (lambda s, rows: rows.pop(), False),
    ],
)
def test_an_edit_that_could_change_a_verdict_is_another_protocol(edit, unedited):
    suite, rows = as_run("specter")
    edit(suite, rows)
    assert is_unedited(suite, rows, "osf-eye") == unedited
