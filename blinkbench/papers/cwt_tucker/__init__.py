"""Triantafyllopoulos and Megalooikonomou 2014: CWT-Tucker against AWICA across thresholds."""

from blinkbench.papers.cwt_tucker.claims import claims as claims
from blinkbench.papers.cwt_tucker.figures import exhibits as exhibits
