"""The rows of leaderboard.csv."""

import pandas as pd

from blinkbench.execution.outcome import FAILED
from blinkbench.ranking.results import Results
from blinkbench.ranking.standing import Standing, groups
from blinkbench.scoring.scores import ARTIFACT_FREE

SCORE = "rrmse"
_STATUSES = ["ok", "skipped", "failed", "timeout"]


def leaderboard(results: Results) -> pd.DataFrame:
    """Return one row per method: ranked ones first, then unranked ones, then the controls."""
    standing = on_mixtures(results)
    board = _scores(results, standing).join([_metrics(results), _facts(results)])
    board["n_subjects"] = standing.table.count()
    real = _real_blinks(results)
    ranked = board["rank"].notna() if results.contaminated else real["real_error_rank"].notna()
    board["flags"] = [_flags(results, method, ranked[method]) for method in board.index]
    board = board.join([_doubts(results, standing), real])
    board = board.assign(control=board["fidelity"] == "control").rename_axis("method").reset_index()
    order = ["control", "rank", "score", "real_error_rank", "real_error", "method"]
    board = board.sort_values(order).drop(columns="control")
    return board[["rank", *board.columns.drop("rank")]]


def on_mixtures(results: Results) -> Standing:
    table = results.by_subject(SCORE, results.contaminated)
    return Standing(table, _eligible(results, results.contaminated))


def on_real_blinks(results: Results, condition: str) -> dict[str, Standing]:
    eligible = _eligible(results, [condition])
    error, damage, kept = (
        results.real_by_subject(column, condition)
        for column in ("squared_error", "real_damage", "erp_kept")
    )
    return {
        "real_error": Standing(error, eligible, squared=True),
        "real_damage": Standing(damage, eligible),
        "erp_kept": Standing(kept, eligible, ideal=1),
    }


def _eligible(results: Results, conditions: list[str]) -> list[str]:
    """Return the methods that ran on some of these cases and were skipped on none."""
    runs = results.runs[results.runs["condition"].isin(conditions)]
    return [
        str(method)
        for method, statuses in runs.groupby("method")["status"].agg(set).items()
        if results.methods[str(method)]["fidelity"] != "control"
        and "ok" in statuses
        and "skipped" not in statuses
    ]


def _without_skipped(shown: pd.DataFrame, results: Results, conditions: list[str]) -> pd.DataFrame:
    """A mean over fewer cases would look comparable, and is not."""
    runs = results.runs
    skipped = runs.loc[(runs["status"] == "skipped") & runs["condition"].isin(conditions), "method"]
    shown.loc[skipped.unique(), ["value", "low", "high"]] = float("nan")
    return shown


def _scores(results: Results, standing: Standing) -> pd.DataFrame:
    shown = _without_skipped(standing.columns, results, results.contaminated)
    board = shown.rename(columns={"value": "score", "low": "score_low", "high": "score_high"})
    board["group"] = pd.Series(groups(standing.order, standing.separated), dtype="Int64")
    for condition in results.contaminated:
        board[f"{SCORE}_{condition}"] = results.mean(SCORE, [condition])
    board["damage"] = results.mean(SCORE, results.conditions("blink-free"))
    board["damage_between"] = results.mean(SCORE, results.contaminated, window=ARTIFACT_FREE)
    return board


def _with_truth(results: Results) -> list[str]:
    names = results.summary["metric"].unique()
    return [n for n in names if results.metrics[n.partition(":")[0]]["compares"] != "input"]


def _metrics(results: Results) -> pd.DataFrame:
    columns = {
        name: results.mean(name, results.contaminated)
        for name in _with_truth(results)
        if name != SCORE
    }
    for window in ("blink", "non-blink"):
        columns[f"r_{window.replace('-', '_')}"] = results.mean(
            "seminormalized_r",
            results.conditions("untouched"),
            region="blink-affected",
            window=window,
        )
    return pd.DataFrame(columns)


def _doubts(results: Results, standing: Standing) -> pd.DataFrame:
    """Return how the score would be with failures at their worst, and with other seeds."""
    worst = Standing(results.with_worst_failures(SCORE), standing.eligible)
    seeds, cases = results.score_by_seed(), results.repeats.groupby(["method", "dataset", "case"])
    return pd.DataFrame(
        {
            "score_worst": worst.means[standing.order],
            "rank_worst": worst.ranks,
            "score_seed_min": seeds.min(),
            "score_seed_max": seeds.max(),
            "case_seed_range": (cases[SCORE].max() - cases[SCORE].min()).groupby("method").max(),
        },
        index=list(results.methods),
    )


def _real_blinks(results: Results) -> pd.DataFrame:
    """Return all three measures for the first condition of real blinks; the error for others."""
    first, *others = results.conditions("real") or [""]
    parts = [
        _without_skipped(standing.columns, results, [first])
        .add_prefix(f"{name}_")
        .rename(columns={f"{name}_value": name})
        for name, standing in on_real_blinks(results, first).items()
    ]
    for condition in others:
        standing = on_real_blinks(results, condition)["real_error"]
        shown = _without_skipped(standing.columns, results, [condition])[["value", "letters"]]
        names = [f"real_error:{condition}", f"real_error:{condition}_letters"]
        parts.append(shown.set_axis(names, axis=1))
    return pd.concat(parts, axis=1)


def _facts(results: Results) -> pd.DataFrame:
    """Return each method's time, declarations and counts."""
    runs, summary = results.runs, results.summary
    done = runs[runs["status"] == "ok"]
    timed = done[~done["condition"].isin(results.conditions("untouched", "real"))]
    if results.conditions("real") and not results.contaminated:
        # On blink-free EEG alone, a method that switches itself off would seem to cost nothing.
        timed = done[done["condition"].isin(results.conditions("real"))]
    shown = summary[summary["condition"].isin(results.contaminated)]
    shown = shown[(shown["region"] == "all") & (shown["window"] == "whole")]
    shown = shown[shown["metric"].isin(_with_truth(results))]
    offered = {
        "EOG": results.cases["n_eog"].max() > 0,
        "events": results.cases["n_events"].max() > 0,
    }
    facts = pd.DataFrame(index=list(results.methods))
    facts["seconds"] = timed.groupby("method")["seconds"].median()
    facts["uses"] = [
        ", ".join(what for what in method["uses"] if offered.get(what, True))
        for method in results.methods.values()
    ]
    facts["fidelity"] = [method["fidelity"] for method in results.methods.values()]
    counts = pd.crosstab(runs["method"], runs["status"]).reindex(columns=_STATUSES, fill_value=0)
    undefined = shown.groupby("method")["undefined"].sum().reindex(facts.index, fill_value=0)
    return facts.join(counts).assign(undefined=undefined)


def _flags(results: Results, method: str, is_ranked: bool) -> str:
    runs = results.runs[results.runs["method"] == method]
    counts = {
        "failed": runs["status"].isin(FAILED).sum(),
        "skipped": (runs["status"] == "skipped").sum(),
        "warned": (runs["warnings"] != "").sum(),
    }
    flags = [f"{what} in {count} of {len(runs)}" for what, count in counts.items() if count]
    if not is_ranked and results.methods[method]["fidelity"] != "control":
        flags.append("not ranked")
    return "; ".join(flags)
