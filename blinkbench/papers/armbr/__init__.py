"""Alkhoury et al. 2025: ARMBR against SSP, regression, ASR and ICA with ICLabel."""

from collections.abc import Iterator

from blinkbench.papers.armbr import erp, mixtures, recordings, threshold
from blinkbench.papers.armbr.claims import claims as claims
from blinkbench.papers.claims import Exhibit
from blinkbench.papers.stored import PaperResults


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    for part in (threshold, mixtures, recordings, erp):
        yield from part.exhibits(results)
