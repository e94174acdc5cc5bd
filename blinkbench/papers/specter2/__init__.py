"""Rošťáková and Rosipal 2025: SPECTER 2.0 against SPECTER.

The paper can be read in two ways: the input's phase is final, or it only starts the iteration.
Each claim is judged under both.
"""

from blinkbench.papers.specter2.claims import claims as claims
from blinkbench.papers.specter2.figures import exhibits as exhibits
