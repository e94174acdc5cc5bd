"""Alkhoury et al. 2025: ARMBR against SSP, regression, ASR and ICA with ICLabel."""

from collections.abc import Iterator

from blinkbench.report.papers.armbr import erp, mixtures, recordings, threshold
from blinkbench.report.papers.armbr.claims import claims
from blinkbench.report.papers.paper import Exhibit, Paper
from blinkbench.report.papers.study import Study


def _exhibits(study: Study) -> Iterator[Exhibit]:
    parts = (threshold, mixtures, recordings, erp)
    found = [exhibit for part in parts for exhibit in part.exhibits(study)]
    yield from sorted(found, key=lambda exhibit: exhibit.name)


PAPER = Paper("ARMBR (Alkhoury et al. 2025)", _exhibits, claims)
