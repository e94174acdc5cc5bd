"""The gate's outcome: in short, as Markdown for a pull request, and as JUnit XML for CI."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from xml.etree import ElementTree

from blinkbench.report.tables import bullets, markdown_table
from blinkbench.verification.differences import BETTER, CHANGED, WORSE, Change
from blinkbench.verification.measure import REAL_SCORES

HEADER = [name.title() for name in Change._fields]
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


def main_rows(changes: Changes) -> list[Change]:
    """Return what changed in the scores by which boards rank, the most important score first."""
    rows = [row for rows in changes.values() for row in rows if row.metric in _MAIN]
    return sorted(rows, key=lambda row: _MAIN.index(row.metric))


def the_rest(changes: Changes) -> list[str]:
    """Sum up each method's other changes in a sentence."""
    sentences = []
    for method, rows in changes.items():
        if others := [row for row in rows if row.metric not in _MAIN]:
            counts = Counter(r.verdict if r.verdict in (WORSE, BETTER) else CHANGED for r in others)
            names = dict.fromkeys(re.split("[/:]", row.metric)[0] for row in others)
            told = ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())
            sentences.append(f"Other values of {method}: {told}, in {', '.join(names)}.")
    return sentences


def markdown(changes: Changes) -> str:
    others = _table(row for rows in changes.values() for row in rows if row.metric not in _MAIN)
    blocks = [
        "# blinkbench check",
        headline(changes),
        _table(main_rows(changes)),
        bullets(the_rest(changes)),
        others and f"<details><summary>The other values</summary>\n\n{others}\n\n</details>",
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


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


def _table(changes: Iterable[Change]) -> str:
    return markdown_table(HEADER, rows) if (rows := list(changes)) else ""
