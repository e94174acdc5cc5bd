"""What a leaderboard shows, in sentences, wherever it is shown."""

from collections.abc import Iterator
from math import comb

import pandas as pd

from blinkbench.base.registry import BASELINE
from blinkbench.leaderboard import audit, statistics
from blinkbench.leaderboard.ranking import Ranking
from blinkbench.leaderboard.results import Results
from blinkbench.leaderboard.rows import on_mixtures, on_real_blinks
from blinkbench.report.wording import OURS, counted, is_own, is_simulated, listed, span
from blinkbench.runner.outcome import WITHOUT_EVENTS
from blinkbench.scoring.tables import KEPT

OPENING = 3  # the sentences with which a board opens

_NO_ADVICE = (
    "Simulated EEG is kinder than real EEG, so this board recommends nothing: run blinkbench "
    "compare on your own recording, or read the board eegmmidb-rest."
)
_FEWEST_PLACES_APART = 3


def verdict(results: Results) -> list[str]:
    """Say who leads and how sure that is, with the most important sentences first."""
    board = results.leaderboard.set_index("method")
    findings = [*_on_real_blinks(results, board), *_on_mixtures(results, board)]
    if not findings:
        return ["No method is ranked: that takes a run on mixtures or on real blinks."]
    first = board.index[board[["rank", "real_error_rank"]].eq(1).any(axis=1)]
    warnings = [_NO_ADVICE] * is_simulated(results)
    warnings += [OURS.format(method) for method in first if is_own(results.methods[method])]
    return [*findings[: OPENING - 1], *warnings, *findings[OPENING - 1 :]]


def failures(results: Results) -> list[str]:
    """Name the methods that failed, and say whether the worst case would change the order."""
    board = results.leaderboard.set_index("method")
    failed = (board["failed"] + board["timeout"]).loc[lambda counts: counts > 0]
    if failed.empty:
        return []
    named = ", ".join(f"{method} in {counted(n, 'run')}" for method, n in failed.items())
    sentences = [f"Some methods failed: {named}. A failure can hide a bad case."]
    if len(ranked := board[board["rank"].notna()]):
        changes = ", ".join(
            f"{method} from {row['rank']:.0f} to {row['rank_worst']:.0f}"
            for method, row in ranked[ranked["rank"] != ranked["rank_worst"]].iterrows()
        )
        outcome = f"the ranks would change: {changes}" if changes else "no rank would change"
        sentences.append(
            f"If each failure on a mixture counted as the worst error on it, {outcome}."
        )
    return sentences


def disagreements(results: Results) -> list[str]:
    """Name the methods that mixtures and real blinks rank far apart."""
    board = results.leaderboard.set_index("method")[["rank", "real_error_rank"]].dropna()
    if len(board) <= _FEWEST_PLACES_APART:
        return []
    apart = (
        (board["rank"] - board["real_error_rank"]).abs().sort_values(ascending=False, kind="stable")
    )
    far = board.loc[apart.index[apart >= max(_FEWEST_PLACES_APART, len(board) / 4)]]
    tau = board["rank"].corr(board["real_error_rank"], method="kendall")
    return [
        f"The order on mixtures and that on real blinks agree with a Kendall's tau of {tau:.2f}, "
        "where 1 is the same order.",
        *(
            f"{method} has rank {mixed:.0f} on mixtures and {real:.0f} on real blinks."
            for method, mixed, real in far.itertuples()
        ),
    ]


def undetermined(error: Ranking) -> Iterator[str]:
    for method, noise in error.undetermined.items():
        yield (
            f"The error of {method} is undetermined: its estimated square, "
            f"{error.means[method]:.3f}, is no larger than its noise, {noise:.3f}. There are too "
            "few blinks, or the EEG is quieter during them than between them."
        )


def _on_real_blinks(results: Results, board: pd.DataFrame) -> Iterator[str]:
    if not (real := results.real_conditions):
        return
    error = on_real_blinks(results, real[0])["real_error"]
    if error.order:
        place = f"During {'simulated' if is_simulated(results) else 'real'} blinks"
        yield leading(place, error.values, error.leaders)
        yield kept(board, error.leaders)
        yield from _certainty(place, error)
        yield from _better_control(place, board, error)
    yield from undetermined(error)
    outcomes = audit.outcomes(results)
    for outcome, words in (
        (audit.FAILED, "on mixtures, the estimate lies clearly under the true error"),
        (audit.EVADED, "too few of the audit's mixtures were cleaned"),
    ):
        if len(found := outcomes.index[outcomes == outcome]):
            yield f"Not ranked on real blinks, since {words}: {', '.join(found)}."
    if not outcomes.any():
        yield f"The rows are not audited, which takes mixtures of {audit.FEWEST_SUBJECTS} subjects."


def _on_mixtures(results: Results, board: pd.DataFrame) -> Iterator[str]:
    if not (score := on_mixtures(results)).order:
        return
    yield leading("On mixtures", score.values, score.leaders)
    if (damage := board.loc[score.leaders, "damage_between"]).notna().all():
        verb = "They change" if len(damage) > 1 else "It changes"
        yield f"{verb} the EEG between blinks by {span(damage, '.1%')}."
    yield from _certainty("On mixtures", score)
    yield from _better_control("On mixtures", board, score)
    if unsettled := _moved_by_seeds(board.loc[score.order]):
        yield f"The seed moves the error of {', '.join(unsettled)} past that of a neighbour."


def leading(place: str, errors: pd.Series, leaders: list[str]) -> str:
    """Name a winner only if there is but one of the `leaders`, whom the tests cannot separate."""
    figures = span(errors[leaders], ".2f")
    if pd.notna(errors[BASELINE]):
        figures += f", against {errors[BASELINE]:.2f} without cleaning"
    if len(leaders) == 1:
        return f"{place}, {leaders[0]} has the lowest error: {figures}."
    return f"{place}, the tests find no winner among {listed(leaders)}: their errors are {figures}."


def kept(board: pd.DataFrame, leaders: list[str]) -> str:
    """Say how much of each response the `leaders` keep; `board` has a row per method."""
    evoked, single, induced = (column for _, column in board.reindex(columns=list(KEPT)).items())
    text = f"{'They keep' if len(leaders) > 1 else 'It keeps'} {span(evoked[leaders], 'z.0%')} "
    text += "of an evoked response"
    if len(leaders) == 1 and pd.notna(blind := evoked.get(leaders[0] + WITHOUT_EVENTS)):
        text += f" ({blind:z.0%} without events)"
    if single[leaders].notna().all():  # a folder of format 1 lacks them
        text += f", {span(single[leaders], 'z.0%')} of a single-trial one"
        text += f" and {span(induced[leaders], 'z.0%')} of an alpha burst"
    return f"{text}."


def too_few(ranking: Ranking) -> str:
    """Say so if no test could separate two methods, whatever their errors."""
    count = ranking.table[ranking.order].count().max()
    if count >= (needed := statistics.fewest_subjects(comb(len(ranking.order), 2))):
        return ""
    return f"the tests need {needed} subjects, not {count}, to separate any two of these methods."


def _certainty(place: str, ranking: Ranking) -> Iterator[str]:
    if len(order := ranking.order) < 2:
        return
    if reason := too_few(ranking):
        yield f"{place}, the order is descriptive only: {reason}"
    elif ahead := [m for m in order if ranking.separated.get((order[0], m)) is False]:
        yield f"{place}, {listed(ahead)} did better than {order[0]} for most subjects."
    elif len(ranking.leaders) == 1:
        yield f"{place}, the tests separate {order[0]} from every other ranked method (p < 0.05)."


def _better_control(place: str, board: pd.DataFrame, ranking: Ranking) -> Iterator[str]:
    controls = ranking.values[board.index[(board["fidelity"] == "control") & (board["uses"] == "")]]
    if (controls < ranking.values[ranking.order[0]]).any():
        best = str(controls.idxmin())
        sentence = f"{place}, the control {best} has a lower error than every ranked method."
        yield f"{sentence} {kept(board, [best])}" if ranking.noise is not None else sentence


def _moved_by_seeds(ranked: pd.DataFrame) -> list[str]:
    """Return the methods whose range over seeds holds another method's score."""
    return [
        str(method)
        for method, row in ranked.iterrows()
        if ranked["score"].drop(method).between(row["score_seed_min"], row["score_seed_max"]).any()
    ]
