"""Rošťáková, Rosipal and Trejo 2025: SPECTER against ICA, Gratton's regression and CWT-Tucker."""

from collections.abc import Iterator

from blinkbench.papers.claims import Exhibit
from blinkbench.papers.specter import appendix, components, examples, sessions
from blinkbench.papers.specter.claims import claims as claims
from blinkbench.papers.stored import PaperResults


def exhibits(results: PaperResults) -> Iterator[Exhibit]:
    for part in (examples, components, sessions, appendix):
        yield from part.exhibits(results)
