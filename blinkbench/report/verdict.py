"""What a leaderboard shows, in sentences, wherever it is shown."""

from collections.abc import Iterator

import pandas as pd

from blinkbench.cases.conditions import OVERALL
from blinkbench.core.registry import BASELINE
from blinkbench.ranking import statistics
from blinkbench.ranking.results import Results
from blinkbench.report.wording import counted, is_simulated

_NO_ADVICE = (
    "Simulated EEG is kinder than real EEG, so this board recommends nothing. To choose a method, "
    "run blinkbench compare on your own recording, or read the boards on real EEG: "
    "eegmmidb-rest, eegmmidb and muse-cueing."
)
OURS = "{} is blinkbench's own, and was designed with this benchmark in view."
_FEWEST_PLACES_APART = 3


def verdict(results: Results) -> list[str]:
    """Say who leads on real blinks and on mixtures, and how sure that is."""
    board = results.leaderboard.set_index("method")
    sentences = [*_on_real_blinks(results, board), *_on_mixtures(results, board)]
    if not sentences:
        return ["No method is ranked: that takes a run on mixtures or on real blinks."]
    leaders = board[board[["rank", "real_error_rank"]].eq(1).any(axis=1)]
    sentences += map(OURS.format, leaders.index[leaders["fidelity"] == "ours"])
    return [_NO_ADVICE, *sentences] if is_simulated(results) else sentences


def failures(results: Results) -> list[str]:
    """Name the methods that failed, and say whether the worst case would change the order."""
    board = results.leaderboard.set_index("method")
    failed = (board["failed"] + board["timeout"]).loc[lambda counts: counts > 0]
    if failed.empty:
        return []
    listed = ", ".join(f"{method} in {counted(n, 'run')}" for method, n in failed.items())
    sentences = [f"Some methods failed: {listed}. A failure can hide a bad case."]
    if len(ranked := board[board["rank"].notna()]):
        changes = ", ".join(
            f"{method} from {row['rank']:.0f} to {row['rank_worst']:.0f}"
            for method, row in ranked[ranked["rank"] != ranked["rank_worst"]].iterrows()
        )
        outcome = f"the ranks would change: {changes}" if changes else "no rank would change"
        sentences.append(
            f"If each failure on a mixture counted as the worst score on it, {outcome}."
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


def _on_real_blinks(results: Results, board: pd.DataFrame) -> Iterator[str]:
    if (ranked := board[board["real_error_rank"].notna()].sort_values("real_error_rank")).empty:
        return
    best = ranked.iloc[0]
    yield (
        f"During {'simulated' if is_simulated(results) else 'real'} blinks, {best.name} has the "
        f"lowest error: {best['real_error']:.3f}, against "
        f"{board.loc[BASELINE, 'real_error']:.3f} without cleaning. It keeps "
        f"{best['erp_kept']:.0%} of an evoked response that overlaps them."
    )
    yield from _certainty(results, str(best.name), "real_error", results.conditions("real")[0])
    yield from _better_control(board, "real_error", best)


def _on_mixtures(results: Results, board: pd.DataFrame) -> Iterator[str]:
    if (ranked := board[board["rank"].notna()]).empty:
        return
    best = ranked.iloc[0]
    yield (
        f"On mixtures, {best.name} has the lowest error: a mean RRMSE of {best['score']:.3f}, "
        f"against {board.loc[BASELINE, 'score']:.3f} without cleaning."
    )
    yield from _certainty(results, str(best.name), "rrmse", OVERALL)
    if pd.notna(best["damage_between"]):
        yield f"It changes the EEG between blinks by {best['damage_between']:.1%}."
    plain = ranked[(ranked["fidelity"] != "ours") & ~ranked["uses"].str.contains("EOG")]
    if len(plain) and plain.index[0] != best.name:
        yield (
            f"Among other people's methods that use no EOG, {plain.index[0]} leads with "
            f"{plain.iloc[0]['score']:.3f}."
        )
    yield from _better_control(board, "score", best)
    if unsettled := _moved_by_seeds(ranked):
        yield f"The seed moves the score of {', '.join(unsettled)} past that of a neighbour."


def _certainty(results: Results, leader: str, metric: str, condition: str) -> Iterator[str]:
    """Say what the tests of all pairs make of the `leader`."""
    tests = results.statistics
    family = tests[
        tests[["family", "metric", "condition"]].eq(["pairs", metric, condition]).all(axis=1)
    ]
    if family.empty:
        return
    own, n = family[family["method_a"] == leader], int(family["n"].max())
    if n < (needed := statistics.fewest_subjects(len(family))):
        yield (
            f"With {counted(n, 'subject')} the order is descriptive only: the tests need {needed} "
            "to separate any two of these methods."
        )
        return
    apart = own["p_holm"] < statistics.LEVEL
    if len(alike := own.loc[~apart, "method_b"]):
        yield f"The tests cannot separate it from {', '.join(alike)}."
    if len(ahead := own.loc[apart & (own["effect_size"] > 0), "method_b"]):
        yield f"For most subjects, {', '.join(ahead)} did better all the same (p < 0.05)."
    if not len(alike) + len(ahead):
        yield "The tests separate it from every other ranked method (p < 0.05)."


def _better_control(board: pd.DataFrame, column: str, best: pd.Series) -> Iterator[str]:
    controls = board.loc[(board["fidelity"] == "control") & (board["uses"] == ""), column]
    if (controls < best[column]).any():
        yield f"The control {controls.idxmin()} does better there than every ranked method."


def _moved_by_seeds(ranked: pd.DataFrame) -> list[str]:
    """Return the methods whose range over seeds holds another method's score."""
    return [
        str(method)
        for method, row in ranked.iterrows()
        if ranked["score"].drop(method).between(row["score_seed_min"], row["score_seed_max"]).any()
    ]
