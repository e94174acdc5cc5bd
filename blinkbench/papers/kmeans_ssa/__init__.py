"""Maddirala and Veluvolu 2021: k-means SSA against four single-channel methods."""

from blinkbench.papers.kmeans_ssa.claims import claims as claims
from blinkbench.papers.kmeans_ssa.figures import exhibits as exhibits
