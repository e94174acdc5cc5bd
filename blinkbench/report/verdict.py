"""What a leaderboard shows, in a few sentences, wherever it is shown."""

import json
from collections.abc import Collection, Iterator

import pandas as pd

from blinkbench.base.registry import BASELINE, describe_method
from blinkbench.leaderboard import validation
from blinkbench.leaderboard.ranking import Ranking
from blinkbench.leaderboard.results import Results
from blinkbench.leaderboard.rows import main_error, on_mixtures, on_real_blinks
from blinkbench.preprocessing.steps import WORKING_BAND
from blinkbench.report.wording import OURS, counted, is_own, is_simulated, listed, span
from blinkbench.runner.outcome import WITHOUT_EVENTS
from blinkbench.scoring.records import KEPT

OPENING = 3  # the sentences with which a leaderboard opens

_NO_ADVICE = (
    "Simulated EEG is kinder than real EEG, so this leaderboard recommends nothing: run blinkbench "
    "compare on your own recording, or read the leaderboard eegmmidb-rest."
)
_NOT_VALIDATED = (
    "The estimator is not validated, which takes semi-synthetic data of "
    f"{validation.FEWEST_SUBJECTS} subjects."
)


def verdict(results: Results) -> list[str]:
    """Say who leads and how sure that is, with the most important sentences first."""
    rows, said = results.leaderboard.set_index("method"), list[str]()
    for condition in results.real_conditions[:1]:
        place = f"During {'simulated' if is_simulated(results) else 'real'} blinks"
        error = on_real_blinks(results, condition)["real_error"]
        said += [*findings(place, error, rows), *_certainty(place, error)]
        outcomes = validation.outcomes(results)
        if not outcomes.any():
            said.append(_NOT_VALIDATED)
        elif doubtful := ", ".join(outcomes.index[~outcomes.isin(["", validation.PASSED])]):
            said.append(f"Not ranked, since their estimates did not pass validation: {doubtful}.")
    place, error = "On semi-synthetic data", on_mixtures(results)
    said += [*findings(place, error, rows), *_certainty(place, error)]
    if not said:
        return ["No method is ranked: that takes a run on semi-synthetic data or on real blinks."]
    first = rows.index[rows[["rank", "real_error_rank"]].eq(1).any(axis=1)]
    warnings = [OURS.format(method) for method in first if is_own(results.methods[method])]
    if is_simulated(results):
        warnings.insert(0, _NO_ADVICE)
    return [*said[: OPENING - 1], *warnings, *said[OPENING - 1 :]]


def findings(place: str, error: Ranking, rows: pd.DataFrame) -> Iterator[str]:
    """Name the leaders, and a control that does better. `rows` has one for each method."""
    is_estimated, too_few = error.noise is not None, error.too_few
    if leaders := error.order[:1] if too_few else error.leaders:
        figures = span(error.values[leaders], ".2f")
        if pd.notna(error.values[BASELINE]):
            figures += f", against {error.values[BASELINE]:.2f} without cleaning"
        if too_few:
            yield f"{place}, {leaders[0]} comes first ({figures}), with no verdict: {too_few}."
        elif len(leaders) == 1:
            yield f"{place}, {leaders[0]} has the lowest error: {figures}."
        else:
            among = listed(leaders)
            yield f"{place}, the tests find no winner among {among}: their errors are {figures}."
        if is_estimated:
            yield _kept(rows, leaders)
        controls = error.values.reindex(rows.query("fidelity == 'control' and uses == ''").index)
        if (controls < error.values[leaders[0]]).any():
            best = str(controls.idxmin())
            sentence = f"{place}, the control {best} has a lower error than every ranked method."
            yield f"{sentence} {_kept(rows, [best])}" if is_estimated else sentence
    for method, noise in error.undetermined.items():
        yield (
            f"The error of {method} is undetermined: its estimated square, "
            f"{error.means[method]:.3f}, is no larger than its noise, {noise:.3f}. There are too "
            "few blinks, or the EEG is quieter during them than between them."
        )


def failures(results: Results) -> list[str]:
    rows = results.leaderboard.set_index("method")
    failed = (rows["failed"] + rows["timeout"]).loc[lambda counts: counts > 0]
    named = ", ".join(f"{method} in {counted(n, 'run')}" for method, n in failed.items())
    return [f"Some methods failed: {named}. A failure can hide a bad case."] if named else []


def _certainty(place: str, ranking: Ranking) -> Iterator[str]:
    if len(order := ranking.order) < 2 or ranking.too_few:
        return
    if ahead := [m for m in order if ranking.separated.get((order[0], m)) is False]:
        yield f"{place}, {listed(ahead)} did better than {order[0]} for most subjects."
    elif len(ranking.leaders) == 1:
        yield f"{place}, the tests separate {order[0]} from every other ranked method (p < 0.05)."


def _kept(rows: pd.DataFrame, leaders: list[str]) -> str:
    evoked, single, induced, _ = (one for _, one in rows.reindex(columns=list(KEPT)).items())
    text = f"{'They keep' if len(leaders) > 1 else 'It keeps'} {span(evoked[leaders], 'z.0%')} "
    text += "of an evoked response"
    if len(leaders) == 1 and pd.notna(blind := evoked.get(leaders[0] + WITHOUT_EVENTS)):
        text += f" ({blind:z.0%} without events)"
    if single[leaders].notna().all():  # a folder of format 1 lacks them
        text += f", {span(single[leaders], 'z.0%')} of a single-trial one"
        text += f" and {span(induced[leaders], 'z.0%')} of an alpha burst"
    return f"{text}."


def proposal(results: Results, typed: Collection[str]) -> tuple[str, list[str]] | None:
    """Return a sentence, and the options of ``clean``; `typed` names the settings that were."""
    ranking, measure = main_error(results)
    usable = [row for row in ranking.order if not results.methods[row].get("trained")]
    kept = results.leaderboard.set_index("method").reindex(columns=["erp_kept"])["erp_kept"]
    chosen, tied = ranking.choice(kept, usable)
    if chosen is None:
        return None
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
    reason = f"is tied with {listed(tied)} by the" if tied else "had the lowest"
    sentence = f"To clean the study with {chosen}, which {reason} {measure}"
    if "channels" in typed and channels != "all":
        options += ["--channels", ",".join(channels)]
    elif channels != "all":
        sentence += " (on the suite's channels; --channels all tests it on all of yours)"
    return f"{sentence}:", options
