"""The rows of leaderboard.csv."""

from functools import lru_cache, partial

import pandas as pd

from blinkbench.leaderboard import seen, validation
from blinkbench.leaderboard.ranking import Ranking
from blinkbench.leaderboard.results import Leaderboard
from blinkbench.runner.outcome import FAILED, STREAM_COLUMNS, WITHOUT_EVENTS
from blinkbench.scoring.records import KEPT
from blinkbench.scoring.scores import ARTIFACT_FREE

SCORE = "rrmse"
TAKES_EVENTS = "depends on events, which can leak labels"
UNDETERMINED = "error within its noise"

_DOUBTS = {
    validation.FAILED: "failed the validation",
    validation.EVADED: "did not run in the validation",
}
_STATUSES = ["ok", "skipped", "failed", "timeout"]


def leaderboard(board: Leaderboard) -> pd.DataFrame:
    """Return one row per method: ranked ones first, then unranked ones, then the controls."""
    ranking = on_mixtures(board)
    rows = _scores(board, ranking).join([_metrics(board), _facts(board)])
    rows["n_subjects"] = ranking.table.count()
    real = _real_blinks(board)
    ranked = rows["rank"].notna() if board.contaminated else real["real_error_rank"].notna()
    doubts = real.pop("doubt").fillna("")
    idle = board.idle_cases()
    rows["flags"] = [
        _flags(board, m, ranked[m], doubts[m], idle[idle["method"] == m]) for m in rows.index
    ]
    for name, own in {"idle": board.contaminated, "real_idle": board.real_conditions[:1]}.items():
        real[name] = (
            idle[idle["condition"].isin(own)].groupby("method")["idle"].sum().astype("Int64")
        )
    rows = rows.join([_doubts(board, ranking), real]).assign(trained_on=seen.marks(board))
    rows = rows.assign(control=rows["fidelity"] == "control").rename_axis("method").reset_index()
    order = ["control", "rank", "score", "real_error_rank", "real_error", "method"]
    rows = rows.sort_values(order).drop(columns="control")
    return rows[["rank", *rows.columns.drop("rank")]]


def main_error(board: Leaderboard) -> tuple[Ranking, str]:
    """Return the ranking by which a method is judged, and the name of its error."""
    if real := board.real_conditions:
        return on_real_blinks(board, real[0])["real_error"], "error in blinks"
    return on_mixtures(board), "RRMSE"


@lru_cache(maxsize=8)
def on_mixtures(board: Leaderboard) -> Ranking:
    table = board.by_subject(SCORE, board.contaminated)
    return Ranking(table, _eligible(board, board.contaminated))


@lru_cache(maxsize=8)
def on_real_blinks(board: Leaderboard, condition: str) -> dict[str, Ranking]:
    """Rows without events are not ranked, nor are methods that the validation finds against."""
    validated = validation.outcomes(board)
    eligible = [
        method
        for method in _eligible(board, [condition])
        if validated[method] in ("", validation.PASSED) and not method.endswith(WITHOUT_EVENTS)
    ]
    table = partial(board.real_by_subject, condition=condition)
    noise = table("squared_error_noise")
    return {
        "real_error": Ranking(
            table("squared_error"),
            eligible,
            None,
            noise,
            validation.unearned_leads(board, condition),
        ),
        "real_damage": Ranking(table("real_damage"), eligible),
        **{name: Ranking(table(name), eligible, ideal=1) for name in KEPT},
    }


def _eligible(board: Leaderboard, conditions: list[str]) -> list[str]:
    """Return the methods that ran on some of these cases and were skipped on none."""
    runs = board.runs[board.runs["condition"].isin(conditions)]
    return [
        str(method)
        for method, statuses in runs.groupby("method")["status"].agg(set).items()
        if board.methods[str(method)]["fidelity"] != "control"
        and "ok" in statuses
        and "skipped" not in statuses
    ]


def _without_skipped(
    shown: pd.DataFrame, board: Leaderboard, conditions: list[str]
) -> pd.DataFrame:
    """A mean over fewer cases would look comparable, and is not."""
    runs = board.runs
    skipped = runs.loc[(runs["status"] == "skipped") & runs["condition"].isin(conditions), "method"]
    shown.loc[skipped.unique(), shown.columns.difference(["rank", "letters"])] = float("nan")
    return shown


def _scores(board: Leaderboard, ranking: Ranking) -> pd.DataFrame:
    shown = _without_skipped(ranking.columns, board, board.contaminated)
    names = {name: f"score_{name}" for name in ("low", "high", "median")}
    rows = shown.rename(columns={"value": "score", **names})
    for condition in board.contaminated:
        rows[f"{SCORE}_{condition}"] = board.mean(SCORE, [condition])
    rows["damage"] = board.mean(SCORE, board.conditions("blink-free"))
    rows["damage_between"] = board.mean(SCORE, board.contaminated, window=ARTIFACT_FREE)
    return rows


def _with_truth(board: Leaderboard) -> list[str]:
    names = board.summary["metric"].unique()
    return [n for n in names if board.metrics[n.partition(":")[0]]["compares"] != "input"]


def _metrics(board: Leaderboard) -> pd.DataFrame:
    columns = {
        name: board.mean(name, board.contaminated) for name in _with_truth(board) if name != SCORE
    }
    for window in ("blink", "non-blink"):
        columns[f"r_{window.replace('-', '_')}"] = board.mean(
            "seminormalized_r",
            board.conditions("untouched"),
            region="blink-affected",
            window=window,
        )
    return pd.DataFrame(columns)


def _doubts(board: Leaderboard, ranking: Ranking) -> pd.DataFrame:
    """Return how the score would be with failures at their worst, and with other seeds."""
    worst = Ranking(board.with_worst_failures(SCORE), ranking.eligible)
    seeds, cases = board.score_by_seed(), board.repeats.groupby(["method", "dataset", "case"])
    return pd.DataFrame(
        {
            "score_worst": worst.means[ranking.order],
            "rank_worst": worst.ranks,
            "score_seed_min": seeds.min(),
            "score_seed_max": seeds.max(),
            "case_seed_range": (cases[SCORE].max() - cases[SCORE].min()).groupby("method").max(),
        },
        index=list(board.methods),
    )


def _real_blinks(board: Leaderboard) -> pd.DataFrame:
    """Return all measures for the first condition of real blinks; the error for others."""
    first, *others = board.real_conditions or [""]
    measures, validated = on_real_blinks(board, first), validation.outcomes(board)
    doubts = dict.fromkeys(measures["real_error"].undetermined.index, UNDETERMINED)
    error = measures["real_error"]
    for ahead, behind in sorted(error.unearned):
        if {ahead, behind} <= set(error.order) and error.means[ahead] < error.means[behind]:
            doubts[ahead] = f"ranked behind {behind}, since true errors do not confirm its lead"
    doubts |= validated.map(_DOUBTS).dropna().to_dict()
    parts = [
        _without_skipped(ranking.columns, board, [first])
        .add_prefix(f"{name}_")
        .rename(columns={f"{name}_value": name})
        for name, ranking in measures.items()
    ]
    for condition in others:
        ranking = on_real_blinks(board, condition)["real_error"]
        shown = _without_skipped(ranking.columns, board, [condition])[["value", "letters"]]
        names = [f"real_error:{condition}", f"real_error:{condition}_letters"]
        parts.append(shown.set_axis(names, axis=1))
    return pd.concat(parts, axis=1).assign(audit=validated, doubt=pd.Series(doubts, dtype="str"))


def _facts(board: Leaderboard) -> pd.DataFrame:
    """Return each method's time, declarations and counts."""
    runs, summary = board.runs, board.summary
    done = runs[runs["status"] == "ok"]
    is_real = done["condition"].isin(board.real["condition"])
    timed = done[~is_real & ~done["condition"].isin(board.conditions("untouched"))]
    if board.real_conditions and not board.contaminated:
        # On blink-free EEG alone, a method that switches itself off would seem to cost nothing.
        timed = done[done["condition"].isin(board.real_conditions)]
    is_shown = summary["condition"].isin(board.contaminated) & (summary["region"] == "all")
    is_shown &= (summary["window"] == "whole") & summary["metric"].isin(_with_truth(board))
    shown = summary[is_shown]
    offered = {
        "EOG": board.cases["n_eog"].max() > 0,
        "events": not board.is_online
        and (board.cases["n_events"].max() > 0 or bool(board.real_conditions)),
    }
    facts = pd.DataFrame(index=list(board.methods))
    facts["seconds"] = timed.groupby("method")["seconds"].median()
    for column in done.columns.intersection(STREAM_COLUMNS):
        facts[column] = done.groupby("method")[column].median()
    facts["uses"] = [
        ", ".join(what for what in method["uses"] if offered.get(what, True))
        for method in board.methods.values()
    ]
    facts["fidelity"] = [method["fidelity"] for method in board.methods.values()]
    counts = pd.crosstab(runs["method"], runs["status"]).reindex(columns=_STATUSES, fill_value=0)
    undefined = shown.groupby("method")["undefined"].sum().reindex(facts.index, fill_value=0)
    return facts.join(counts).assign(undefined=undefined)


def _flags(
    board: Leaderboard, method: str, is_ranked: bool, doubt: str, cases: pd.DataFrame
) -> str:
    runs = board.runs[board.runs["method"] == method]
    counts = {
        "failed": runs["status"].isin(FAILED).sum(),
        "skipped": (runs["status"] == "skipped").sum(),
        "warned": (runs["warnings"] != "").sum(),
    }
    flags = [f"{what} in {count} of {len(runs)}" for what, count in counts.items() if count]
    if "events" in board.methods[method]["uses"] and not board.is_online:
        flags.insert(0, TAKES_EVENTS)
    is_rankable = board.methods[method]["fidelity"] != "control" and WITHOUT_EVENTS not in method
    if is_rankable and cases["idle"].any():
        flags.append(f"removes nothing in {cases['idle'].sum()} of {len(cases)}")
    if doubt:
        flags.append(doubt)
    if is_rankable and not is_ranked:
        flags.append("not ranked")
    return "; ".join(flags)
