"""Picks the method with which to clean a user's own data."""

import json
from collections.abc import Collection, Sequence

import numpy as np
import pandas as pd

from blinkbench.base.registry import BASELINE, describe_method
from blinkbench.leaderboard.results import Results
from blinkbench.preprocessing.steps import WORKING_BAND
from blinkbench.report.placing import main_error
from blinkbench.report.wording import listed


def gentlest(tied: Sequence[str], errors: pd.Series, kept: pd.Series) -> str:
    """Return the one of the `tied` methods, best first, that keeps most of an evoked response.

    With few subjects all are tied, and doing nothing keeps everything. So a method must also be
    nearer in its error to the first than to no cleaning.
    """
    halfway = (errors[tied[0]] + errors.get(BASELINE, np.nan)) / 2
    useful = [method for method in tied if method == tied[0] or errors[method] < halfway]
    return (kept.reindex(useful) - 1).abs().fillna(np.inf).idxmin()


def clean_options(results: Results, typed: Collection[str]) -> tuple[str, list[str]] | None:
    """Return a sentence, and the options of ``clean``; `typed` names the settings that were."""
    ranking, words = main_error(results)
    usable = [row for row in ranking.order if not results.methods[row].get("trained")]
    if not usable or not ranking.values[usable[0]] < ranking.values.get(BASELINE, np.inf):
        return None
    tied = [row for row in usable if not ranking.separated.get((usable[0], row))]
    kept = results.leaderboard.set_index("method").reindex(columns=["erp_kept"])["erp_kept"]
    chosen = gentlest(tied, ranking.values, kept)
    method, suite = results.methods[chosen], results.provenance["suite"]
    preparation = suite["datasets"][0]["preparation"] or suite["preparation"]
    options = ["--method", method["name"]]
    defaults = describe_method(method["name"])["parameters"]
    for key, value in method["parameters"].items():
        if value != defaults.get(key):
            options += ["--set", f"{key}={json.dumps(value)}"]
    band, reference, channels = (preparation[key] for key in ("band", "reference", "channels"))
    if band != "recorded" and ("band" in typed or tuple(band) != WORKING_BAND):
        options += ["--band", "{:g},{:g}".format(*band)]
    if reference != "recorded":
        options += ["--reference", reference if reference == "average" else ",".join(reference)]
    if "channels" in typed and channels != "all":
        options += ["--channels", ",".join(channels)]
    sentence = f"To clean the study with {chosen}, which "
    if others := [row for row in tied if row != chosen]:
        sentence += f"is tied with {listed(others)} by the {words}"
        if pd.notna(kept[chosen]):
            sentence += f", and keeps {kept[chosen]:z.0%} of an evoked response"
    else:
        sentence += f"had the lowest {words}"
    if "channels" not in typed and channels != "all":
        sentence += " (on the suite's channels; --channels all tests it on all of yours)"
    return f"{sentence}:", options
