"""Sets the estimated error against the true one, where mixtures were treated as real."""

import numpy as np
import pandas as pd

from blinkbench.ranking.results import Results


def estimated_and_true(results: Results) -> pd.DataFrame:
    """Return ``condition, method, estimated, true``, for the methods that ran on every case."""
    rows = results.real.dropna(subset="true_squared_error")
    names = {"squared_error": "estimated", "true_squared_error": "true"}
    people = rows.groupby(["condition", "method", "dataset", "subject"])[list(names)].mean()
    means = people.groupby(["condition", "method"]).mean().clip(lower=0).pipe(np.sqrt)
    counts = people.groupby(["condition", "method"]).size()
    complete = counts == counts.groupby("condition").transform("max")
    return means[complete].rename(columns=names).reset_index()


def agreement(results: Results) -> pd.DataFrame:
    """Return a row per condition: Kendall's ``tau``, and who has the largest relative ``miss``."""
    found = []
    for condition, rows in estimated_and_true(results).groupby("condition"):
        rows = rows.set_index("method")
        tau = rows["estimated"].corr(rows["true"], method="kendall")
        misses = (rows["estimated"] / rows["true"] - 1).sort_values(key=abs)
        found.append((condition, len(rows), tau, misses.index[-1], misses.iloc[-1]))
    return pd.DataFrame(found, columns=["condition", "methods", "tau", "furthest", "miss"])


def sentences(results: Results) -> list[str]:
    return [
        f"In {condition}, estimated and true errors order {methods} methods with a Kendall's "
        f"tau of {tau:.2f}. The estimate is furthest off for {furthest}, by {miss:+.1%}."
        for condition, methods, tau, furthest, miss in agreement(results).itertuples(index=False)
    ]
