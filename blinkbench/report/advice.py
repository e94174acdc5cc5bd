"""Answers "which method should I use?" for each need, with the evidence."""

import json
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from blinkbench.base.registry import BASELINE, describe_method
from blinkbench.io.preprocessing import WORKING_BAND
from blinkbench.ranking.leaderboard import on_mixtures, on_real_blinks
from blinkbench.ranking.results import Results
from blinkbench.ranking.standing import Standing
from blinkbench.report.wording import counted, is_own, is_simulated, listed

_FEW_CHANNELS = 8
_TIMES_REAL_TIME = 100
_ONLINE, _SHORT_DELAY_MS = "For online use", 50
_RESPONSES = {
    "erp_kept": ("For evoked responses", "an evoked response"),
    "single_trial_kept": ("For single trials", "a single-trial response"),
    "induced_kept": ("For oscillations", "an alpha burst"),
}


class Answer(NamedTuple):
    """The `methods` that the tests cannot tell apart; none if the board cannot say.

    Where blinkbench's own is among them, `beside` has the choice without it.
    """

    need: str
    methods: list[str]
    evidence: str
    beside: str = ""

    @property
    def choice(self) -> str:
        return listed(self.methods, "or")

    def __str__(self) -> str:
        choice = self.choice and f"{self.choice}."
        return " ".join(filter(None, [f"{self.need}:", choice, self.evidence, self.beside]))


def answers(results: Results) -> list[Answer]:
    """Return nothing for simulated EEG, on which no choice should rest."""
    if is_simulated(results):
        return []
    if results.is_online:
        return [_online(results), *_responses(results)]
    elsewhere = Answer(_ONLINE, [], "Not measured here; see the board eegmmidb-online.")
    others = _spectra(results), _few_channels(results), _little_time(results), elsewhere
    return [*_responses(results), *others]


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
    _, standing, words = next(_errors(results))
    usable = [row for row in standing.order if not results.methods[row].get("trained")]
    if not usable or not standing.values[usable[0]] < standing.values.get(BASELINE, np.inf):
        return None
    tied = [row for row in usable if not standing.separated.get((usable[0], row))]
    kept = results.leaderboard.set_index("method").reindex(columns=["erp_kept"])["erp_kept"]
    chosen = gentlest(tied, standing.values, kept)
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


def with_loss(squared_error: Any, kept: Any) -> Any:
    """Add the squared share of a response that is lost or gained, which counts up to 1."""
    return squared_error + ((kept - 1) ** 2).clip(upper=1).fillna(1)


def _responses(results: Results) -> Iterator[Answer]:
    if not (real := results.real_conditions):
        yield Answer(_RESPONSES["erp_kept"][0], [], "That takes a condition of real blinks.")
        return
    standings = on_real_blinks(results, real[0])
    error = standings["real_error"]
    for name, (need, response) in _RESPONSES.items():
        if (kept := standings[name]).values.notna().any():
            both = Standing(with_loss(error.table, kept.table), error.order)
            words = f"sum of the squared error and the squared loss of {response}"
            figures = error.values.map("error {:.2f}".format) + kept.values.map(
                ", keeps {:z.0%}".format
            )
            yield _choose(need, results, both, words, figures)


def _spectra(results: Results) -> Answer:
    need = "For spectra"
    if "spectral_error" not in results.leaderboard or not results.contaminated:
        return Answer(need, [], "That takes mixtures and the metric spectral_error.")
    table = results.by_subject("spectral_error", results.contaminated)
    standing = Standing(table, on_mixtures(results).order)
    figures = standing.values.map("{:.2f} dB".format)
    return _choose(need, results, standing, "error of the 1-30 Hz spectrum on mixtures", figures)


def _few_channels(results: Results) -> Answer:
    need, counts = "With few channels", results.cases.groupby("condition")["n_channels"].max()
    for conditions, standing, words in _errors(results):
        if (most := counts[conditions].max()) <= _FEW_CHANNELS:
            words += f" on {counted(int(most), 'channel')}"
            return _choose(need, results, standing, words, standing.values.map("{:.2f}".format))
    return Answer(need, [], "Not measured here; see the boards muse-cueing and single-channel.")


def _little_time(results: Results) -> Answer:
    (conditions, standing, words), runs = next(_errors(results)), results.runs
    runs = runs[(runs["status"] == "ok") & runs["condition"].isin(conditions)]
    timed = runs.merge(results.cases, on=["dataset", "case"], suffixes=("", "_recorded"))
    speed = (timed["seconds_recorded"] / timed["seconds"]).groupby(timed["method"]).median()
    fast = replace(standing, eligible=[m for m in standing.order if speed[m] >= _TIMES_REAL_TIME])
    words += (
        f" among those that clean a whole recording {_TIMES_REAL_TIME} times faster than it lasts"
    )
    return _choose("With little time", results, fast, words, fast.values.map("{:.2f}".format))


def _online(results: Results) -> Answer:
    _, standing, words = next(_errors(results))
    board = results.leaderboard.set_index("method").reindex(columns=["delay", "chunk_ms_p99"])
    is_prompt = 1e3 * board["delay"] + board["chunk_ms_p99"] <= _SHORT_DELAY_MS
    prompt = replace(standing, eligible=[method for method in standing.order if is_prompt[method]])
    words += f" among the streams that answer within {_SHORT_DELAY_MS} ms"
    return _choose(_ONLINE, results, prompt, words, prompt.values.map("{:.2f}".format))


def _errors(results: Results) -> Iterator[tuple[list[str], Standing, str]]:
    """Yield the conditions, the standing and the name of each error, the board's main one first."""
    for name in (real := results.real_conditions):
        yield [name], on_real_blinks(results, name)["real_error"], "error in blinks"
    if not real:
        yield results.contaminated, on_mixtures(results), "error on mixtures"


def _choose(
    need: str, results: Results, standing: Standing, words: str, figures: pd.Series
) -> Answer:
    if not (leaders := standing.leaders):
        return Answer(need, [], f"No method is ranked by the {words}.")
    people = counted(standing.table[leaders].count().max(), "subject")
    if len(leaders) > 1 and leaders == standing.order:
        return Answer(need, [], f"With {people}, the tests find no winner by the {words}.")

    def named(methods: list[str]) -> str:
        return listed([f"{method} ({figures[method]})" for method in methods], "or")

    evidence = f"Lowest {words}, in {people}: {named(leaders)}."
    evidence += " The tests find no winner among these." * (len(leaders) > 1)
    others = [m for m in standing.order if not is_own(results.methods[m])]
    if not others or set(leaders) <= set(others):
        return Answer(need, leaders, evidence)
    rest = replace(standing, eligible=others).leaders
    return Answer(need, leaders, evidence, f"Without blinkbench's own: {named(rest)}.")
