"""The rows of leaderboard.csv."""

import pandas as pd

from blinkbench.execution.outcome import FAILED
from blinkbench.ranking.board import Board
from blinkbench.ranking.standing import Standing, groups
from blinkbench.scoring.scores import ARTIFACT_FREE

SCORE = "rrmse"
_STATUSES = ["ok", "skipped", "failed", "timeout"]


def leaderboard(board: Board) -> pd.DataFrame:
    """Return one row per method: ranked ones first, then unranked ones, then the controls."""
    standing = on_mixtures(board)
    rows = _scores(board, standing).join([_metrics(board), _facts(board)])
    rows["n_subjects"] = standing.table.count()
    real = _real_blinks(board)
    ranked = rows["rank"].notna() if board.contaminated else real["real_error_rank"].notna()
    rows["flags"] = [_flags(board, method, ranked[method]) for method in rows.index]
    rows = rows.join([_doubts(board, standing), real])
    rows = rows.assign(control=rows["fidelity"] == "control").rename_axis("method").reset_index()
    order = ["control", "rank", "score", "real_error_rank", "real_error", "method"]
    rows = rows.sort_values(order).drop(columns="control")
    return rows[["rank", *rows.columns.drop("rank")]]


def on_mixtures(board: Board) -> Standing:
    table = board.by_subject(SCORE, board.contaminated)
    return Standing(table, _eligible(board, board.contaminated))


def on_real_blinks(board: Board, condition: str) -> dict[str, Standing]:
    eligible = _eligible(board, [condition])
    error, damage, kept = (
        board.real_by_subject(column, condition)
        for column in ("squared_error", "real_damage", "erp_kept")
    )
    return {
        "real_error": Standing(error, eligible, squared=True),
        "real_damage": Standing(damage, eligible),
        "erp_kept": Standing(kept, eligible, ideal=1),
    }


def _eligible(board: Board, conditions: list[str]) -> list[str]:
    """Return the methods that ran on some of these cases and were skipped on none."""
    runs = board.runs[board.runs["condition"].isin(conditions)]
    return [
        str(method)
        for method, statuses in runs.groupby("method")["status"].agg(set).items()
        if board.methods[str(method)]["fidelity"] != "control"
        and "ok" in statuses
        and "skipped" not in statuses
    ]


def _without_skipped(shown: pd.DataFrame, board: Board, conditions: list[str]) -> pd.DataFrame:
    """A mean over fewer cases would look comparable, and is not."""
    runs = board.runs
    skipped = runs.loc[(runs["status"] == "skipped") & runs["condition"].isin(conditions), "method"]
    shown.loc[skipped.unique(), ["value", "low", "high"]] = float("nan")
    return shown


def _scores(board: Board, standing: Standing) -> pd.DataFrame:
    shown = _without_skipped(standing.columns, board, board.contaminated)
    rows = shown.rename(columns={"value": "score", "low": "score_low", "high": "score_high"})
    rows["group"] = pd.Series(groups(standing.order, standing.separated), dtype="Int64")
    for condition in board.contaminated:
        rows[f"{SCORE}_{condition}"] = board.mean(SCORE, [condition])
    rows["damage"] = board.mean(SCORE, board.conditions("blink-free"))
    rows["damage_between"] = board.mean(SCORE, board.contaminated, window=ARTIFACT_FREE)
    return rows


def _with_truth(board: Board) -> list[str]:
    names = board.summary["metric"].unique()
    return [n for n in names if board.metrics[n.partition(":")[0]]["compares"] != "input"]


def _metrics(board: Board) -> pd.DataFrame:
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


def _doubts(board: Board, standing: Standing) -> pd.DataFrame:
    """Return how the score would be with failures at their worst, and with other seeds."""
    worst = Standing(board.with_worst_failures(SCORE), standing.eligible)
    seeds, cases = board.score_by_seed(), board.repeats.groupby(["method", "dataset", "case"])
    return pd.DataFrame(
        {
            "score_worst": worst.means[standing.order],
            "rank_worst": worst.ranks,
            "score_seed_min": seeds.min(),
            "score_seed_max": seeds.max(),
            "case_seed_range": (cases[SCORE].max() - cases[SCORE].min()).groupby("method").max(),
        },
        index=list(board.methods),
    )


def _real_blinks(board: Board) -> pd.DataFrame:
    """Return all three measures for the first condition of real blinks; the error for others."""
    first, *others = board.conditions("real") or [""]
    parts = [
        _without_skipped(standing.columns, board, [first])
        .add_prefix(f"{name}_")
        .rename(columns={f"{name}_value": name})
        for name, standing in on_real_blinks(board, first).items()
    ]
    for condition in others:
        standing = on_real_blinks(board, condition)["real_error"]
        shown = _without_skipped(standing.columns, board, [condition])[["value", "letters"]]
        names = [f"real_error:{condition}", f"real_error:{condition}_letters"]
        parts.append(shown.set_axis(names, axis=1))
    return pd.concat(parts, axis=1)


def _facts(board: Board) -> pd.DataFrame:
    """Return each method's time, declarations and counts."""
    runs, summary = board.runs, board.summary
    done = runs[runs["status"] == "ok"]
    timed = done[~done["condition"].isin(board.conditions("untouched", "real"))]
    if board.conditions("real") and not board.contaminated:
        # On blink-free EEG alone, a method that switches itself off would seem to cost nothing.
        timed = done[done["condition"].isin(board.conditions("real"))]
    shown = summary[summary["condition"].isin(board.contaminated)]
    shown = shown[(shown["region"] == "all") & (shown["window"] == "whole")]
    shown = shown[shown["metric"].isin(_with_truth(board))]
    offered = {
        "EOG": board.cases["n_eog"].max() > 0,
        "events": board.cases["n_events"].max() > 0,
    }
    facts = pd.DataFrame(index=list(board.methods))
    facts["seconds"] = timed.groupby("method")["seconds"].median()
    facts["uses"] = [
        ", ".join(what for what in method["uses"] if offered.get(what, True))
        for method in board.methods.values()
    ]
    facts["fidelity"] = [method["fidelity"] for method in board.methods.values()]
    counts = pd.crosstab(runs["method"], runs["status"]).reindex(columns=_STATUSES, fill_value=0)
    undefined = shown.groupby("method")["undefined"].sum().reindex(facts.index, fill_value=0)
    return facts.join(counts).assign(undefined=undefined)


def _flags(board: Board, method: str, is_ranked: bool) -> str:
    runs = board.runs[board.runs["method"] == method]
    counts = {
        "failed": runs["status"].isin(FAILED).sum(),
        "skipped": (runs["status"] == "skipped").sum(),
        "warned": (runs["warnings"] != "").sum(),
    }
    flags = [f"{what} in {count} of {len(runs)}" for what, count in counts.items() if count]
    if not is_ranked and board.methods[method]["fidelity"] != "control":
        flags.append("not ranked")
    return "; ".join(flags)
