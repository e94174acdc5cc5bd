"""The gate's outcome: in short, as Markdown for a pull request, and as JUnit XML for CI."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from xml.etree import ElementTree

import pandas as pd

from blinkbench.report import document
from blinkbench.report.document import Block, Group, Heading, Table, Text
from blinkbench.verification.differences import BETTER, CHANGED, WORSE, Change
from blinkbench.verification.measure import REAL_SCORES

Changes = Mapping[str, Sequence[Change]]

# A change without a metric concerns the whole method.
_MAIN = ("", "status", *REAL_SCORES[:2], "rrmse", *REAL_SCORES[2:])


def headline(changes: Changes, accepted: bool = False) -> str:
    moved = [method for method, rows in changes.items() if rows]
    if not moved:
        return f"All {len(changes)} checked methods match the baseline."
    if accepted:
        return f"Accepted the scores of {', '.join(moved)}."
    count = f"{len(moved)} of {len(changes)}"
    return f"{count} checked methods differ from the baseline: {', '.join(moved)}."


def summary(changes: Changes, accepted: bool = False) -> Iterator[Block]:
    """Yield what changed in the scores that are ranked by, and a sentence on each method's rest."""
    yield Text([headline(changes, accepted)])
    main = [row for rows in changes.values() for row in rows if row.metric in _MAIN]
    if main:
        yield _table(sorted(main, key=lambda row: _MAIN.index(row.metric)))
    sentences = []
    for method, rows in changes.items():
        if others := [row for row in rows if row.metric not in _MAIN]:
            counts = Counter(r.verdict if r.verdict in (WORSE, BETTER) else CHANGED for r in others)
            names = dict.fromkeys(re.split("[/:]", row.metric)[0] for row in others)
            told = ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())
            sentences.append(f"Other values of {method}: {told}, in {', '.join(names)}.")
    yield Text(sentences, "list")


def markdown(changes: Changes) -> str:
    blocks = [Heading("blinkbench check", 1), *summary(changes)]
    if others := [row for rows in changes.values() for row in rows if row.metric not in _MAIN]:
        blocks.append(Group([_table(others)], "folded", "The other values"))
    return document.markdown(blocks)


def junit(changes: Changes) -> str:
    """Return one test case per method."""
    failures = sum(map(bool, changes.values()))
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(
        root, "testsuite", name="blinkbench check", tests=str(len(changes)), failures=str(failures)
    )
    for method, rows in changes.items():
        case = ElementTree.SubElement(suite, "testcase", classname="blinkbench.check", name=method)
        if rows:
            failure = ElementTree.SubElement(case, "failure", message=f"{len(rows)} differences")
            # XML cannot hold control characters, which a method's error message might.
            failure.text = re.sub(r"[\x00-\x08\x0b-\x1f]", "?", markdown({method: rows}))
    ElementTree.indent(root)
    return ElementTree.tostring(root, encoding="unicode", xml_declaration=True) + "\n"


def _table(changes: list[Change]) -> Table:
    return Table("changes", "", pd.DataFrame(changes).rename(columns=str.title))
