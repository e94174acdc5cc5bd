"""Regenerates results/published/, and the scores that the README and the manual quote from it."""

from pathlib import Path

HERE = Path(__file__).parent
ROOT = HERE.parent
PUBLISHED = ROOT / "results" / "published"
