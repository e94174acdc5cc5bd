"""How right the averaged response is, after each method and after rejecting trials instead."""

import numpy as np
import pandas as pd

from blinkbench.base.registry import BASELINE
from blinkbench.core.arrays import Floats
from blinkbench.leaderboard.results import Leaderboard
from blinkbench.scoring.records import ALL_TRIALS, BLINK_FREE_TRIALS

REJECTION = "rejecting trials"

_FEWEST_SUBJECTS = 3
_COLUMNS = ["method", "bias", "bias_low", "bias_high", "noise", "trials_lost"]


def erp_table(board: Leaderboard, condition: str) -> pd.DataFrame:
    """Return the bias and the noise in microvolts, as root mean squares over the channels.

    The bias is NaN where it cannot be told from noise; its interval then starts at 0. A method that
    lacks a case has no row, since a grand average of other subjects is not comparable.
    """
    rows = board.erp[board.erp["condition"] == condition]
    cleaned = rows[rows["trials"] == ALL_TRIALS]
    rejected = rows[(rows["trials"] == BLINK_FREE_TRIALS) & (rows["method"] == BASELINE)]
    whole = cleaned[cleaned["method"] == BASELINE]
    found = [
        (
            method,
            *_bias(own),
            np.sqrt((own["noise"] ** 2).mean()),
            1 - _trials(own) / _trials(whole),
        )
        for method, own in [*cleaned.groupby("method", sort=False), (REJECTION, rejected)]
        if len(own) == len(whole) > 0
    ]
    return pd.DataFrame(found, columns=_COLUMNS)


def _trials(rows: pd.DataFrame) -> int:
    return rows.groupby(["dataset", "case"])["n_trials"].first().sum()


def _bias(rows: pd.DataFrame) -> tuple[float, float, float]:
    """Return the bias, and an interval of two standard errors from the jackknife over subjects."""
    errors = rows.pivot_table("error", ["dataset", "subject"], "channel").to_numpy()
    if (count := len(errors)) < _FEWEST_SUBJECTS:
        return np.nan, np.nan, np.nan
    square = _squared_bias(errors)
    others = [_squared_bias(np.delete(errors, row, axis=0)) for row in range(count)]
    noise = np.sqrt((count - 1) * np.var(others))
    low, high = np.sqrt([max(square - 2 * noise, 0), max(square, 0) + 2 * noise])
    return np.sqrt(square) if square > noise else np.nan, low, high


def _squared_bias(errors: Floats) -> float:
    """Average the products of different subjects' (subjects, channels) `errors`.

    That is the grand average's square less its noise, since only the bias is common to them.
    """
    counts = np.isfinite(errors).sum(axis=0)
    products = np.nansum(errors, axis=0) ** 2 - np.nansum(errors**2, axis=0)
    return products.sum() / max(np.sum(counts * (counts - 1)), 1)
