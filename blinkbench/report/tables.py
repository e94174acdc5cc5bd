"""A leaderboard's tables."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby

import pandas as pd

from blinkbench.cases.conditions import OVERALL
from blinkbench.leaderboard import statistics, validation
from blinkbench.leaderboard.erp import erp_table
from blinkbench.leaderboard.results import Results
from blinkbench.leaderboard.rows import main_error, on_mixtures, on_real_blinks
from blinkbench.report import wording
from blinkbench.report.columns import KEPT_TITLES, cells, definitions, number, p_value
from blinkbench.report.document import Cell, Table
from blinkbench.report.metrics import field_tables
from blinkbench.report.newcomers import newcomers
from blinkbench.runner.outcome import WITHOUT_EVENTS

_TESTS = (
    "Intervals cover the mean over subjects with 95% confidence. Tied with lists the ranks that "
    "Wilcoxon tests with Holm's correction cannot tell from it. Controls have no rank."
)
_LEGENDS = {
    "online": "Each method was calibrated on earlier EEG, and then given 100 ms at a time. Delay "
    "is how far its output lags, which is taken out before scoring. The times are processor time "
    "per chunk, without the band-pass. ",
    "rows": "Uses names what a method took besides the EEG. Fidelity says how close the code is to "
    "its authors'. Trained on says how many of these subjects it was trained or developed on.",
    "losses": "On these subjects it is furthest behind the best other method.",
    "average": "Both figures are for the mean amplitude of the injected evoked response at 250-450 "
    "ms, over all channels. Bias is the error of the grand average, less its noise. Noise is the "
    "standardised measurement error of one subject's average. Erasing the EEG leaves no noise, so "
    "read both.",
    "estimator": "Each method also cleaned semi-synthetic data that were treated as real, so that "
    "its true error is known. It is not ranked if its estimate lies clearly under that. The "
    "estimate for the ground truth itself is the floor: a perfect method would get it.",
    "matrix": "Two-sided Wilcoxon signed-rank tests of the RRMSE, with Holm's correction over each "
    "method's comparisons. Each cell gives the corrected p and the rank-biserial effect size "
    "(negative: the row has the lower error). Where p < 0.05, the cell is blue if the row is "
    "better, and else orange.",
}


def rankings(results: Results) -> list[Table]:
    """Return the table of real blinks and that of mixtures, as far as the suite has them."""
    tables = []
    if results.real_conditions:
        tables.append(_on_real_blinks(results))
    if results.contaminated or not tables:
        tables.append(_on_mixtures(results))
    return [table._replace(legend=table.legend + _TESTS) for table in tables]


def all_tables(results: Results) -> Iterator[Table]:
    """Yield the `rankings`, the facts on their rows, and the tables that look closer."""
    ranked, real = rankings(results), results.real_conditions[:1]
    yield from ranked
    yield from field_tables(results)
    yield facts(results, ranked)
    for place, (method, _, losses, condition) in enumerate(newcomers(results), 1):
        if len(losses):
            shown = cells(
                losses.astype(object).fillna("undetermined"), losses.columns.drop("dataset")
            )
            title, legend = f"Where {method} loses most", _LEGENDS["losses"]
            yield Table(f"losses-{place}", title, shown, legend, conditions=[condition])
    if real and len(rows := averages(results)):
        under = rows["bias_high"].map("under {:.2f}".format, na_action="ignore")
        rows = rows.assign(bias=rows["bias"].astype(object).where(rows["bias"].notna(), under))
        shown = cells(rows, ["method", "bias", "noise", "trials_lost"])
        yield Table("average", "The averaged response", shown, _LEGENDS["average"], conditions=real)
    for name, rows in validation.validate(results).groupby("condition", sort=False):
        estimated = rows["estimated"].astype(object).mask(rows["estimated"] < 0, "below 0")
        rows = rows.assign(estimated=estimated).sort_values("true")
        shown = cells(rows, ["method", "estimated", "true", "subjects", "outcome"])
        title, legend = f"Validation of the estimator ({name})", _LEGENDS["estimator"]
        yield Table(f"estimator-{name}", title, shown, legend, conditions=[str(name)])


def in_real_order(results: Results) -> pd.DataFrame:
    """Return the leaderboard by the error on real blinks; a row without events follows its own."""
    board = results.leaderboard
    board = board.assign(control=board["fidelity"] == "control")
    board = board.sort_values(["control", "real_error_rank", "real_error"], kind="stable")
    is_blind, has_run = board["method"].str.endswith(WITHOUT_EVENTS), board["real_damage"].notna()
    order = {method: place for place, method in enumerate(board["method"])}
    board["place"] = board["method"].str.removesuffix(WITHOUT_EVENTS).map(order) + is_blind / 2
    return board[has_run | ~(board["control"] | is_blind)].sort_values("place")


@lru_cache(maxsize=1)
def averages(results: Results) -> pd.DataFrame:
    """Return the `erp_table` of the first condition of real blinks, in the leaderboard's order."""
    places = {method: place for place, method in enumerate(in_real_order(results)["method"])}
    table = erp_table(results, results.real_conditions[0])
    return table.sort_values("method", key=lambda methods: methods.map(places))


def real_legend(shown: pd.DataFrame) -> str:
    legend = definitions(shown.columns)
    if shown["Method"].str.endswith(WITHOUT_EVENTS).any():
        legend += f"A row that ends in {WITHOUT_EVENTS} was given no events, and has no rank. "
    return legend


def _on_real_blinks(results: Results) -> Table:
    rows, (first, *others) = in_real_order(results), results.real_conditions
    errors = {first: "real_error"} | {name: f"real_error:{name}" for name in others}
    for condition, column in errors.items():
        unknown = on_real_blinks(results, condition)["real_error"].undetermined.index
        rows[column] = (
            rows[column].astype(object).mask(rows["method"].isin(unknown), "undetermined")
        )
    more = ["real_damage", *KEPT_TITLES, *errors.values()]
    if not results.contaminated:  # or the other table has it
        more.append("damage")
    shown = _ranked(results, rows, "real_error", more)
    legend = f"{real_legend(shown)}Shares are medians over subjects. "
    if results.is_online:
        legend = _LEGENDS["online"] + legend
    title = "On whole simulated recordings" if wording.is_simulated(results) else "On real blinks"
    return Table("real", title, shown, legend, conditions=[first])


def _on_mixtures(results: Results) -> Table:
    rows = results.leaderboard[~results.leaderboard["method"].str.endswith(WITHOUT_EVENTS)]
    rows = rows.assign(score_rank=rows["rank"], score_letters=rows["letters"])
    rows["seeds"] = _range(rows["score_seed_min"], rows["score_seed_max"])
    by_mixer = {f"score:{name}": rows[f"rrmse_{name}"] for name in results.contaminated}
    more = ["seeds", *by_mixer, "damage_between", "damage"]
    if (rows["failed"] + rows["timeout"]).any():
        more.insert(0, "rank_worst")
    shown = _ranked(results, rows.assign(**by_mixer), "score", more)
    legend = f"{definitions(shown.columns)}Time is the median processor time per case. "
    return Table("leaderboard", "On semi-synthetic data", shown, legend, (), results.contaminated)


def _ranked(results: Results, rows: pd.DataFrame, measure: str, more: list[str]) -> pd.DataFrame:
    """Return a `measure` with its rank, interval and ties, then `more` columns and the time."""
    rank, low, high = (rows[f"{measure}_{part}"] for part in ("rank", "low", "high"))
    ranking = on_mixtures(results) if measure == "score" else main_error(results)[0]
    tied = "" if ranking.too_few else ties(rank, rows[f"{measure}_letters"])
    rows, times = rows.assign(rank=rank, interval=_range(low, high), tied=tied), ["seconds"]
    if results.is_online and "delay" in rows:
        rows["delay_ms"], times = 1e3 * rows["delay"], ["delay_ms", "chunk_ms", "chunk_ms_p99"]
    rows["median"] = rows.get(f"{measure}_median")
    return cells(rows, ["rank", "method", measure, "median", "interval", "tied", *more, *times])


def facts(results: Results, ranked: Sequence[Table]) -> Table:
    """Return what is known of each row of the `ranked` tables besides its scores."""
    names = pd.concat(table.cells["Method"] for table in ranked).unique()
    rows = results.leaderboard.set_index("method").reindex(list(names)).reset_index()
    rows["fidelity"] = [wording.fidelity(results.methods[name]) for name in names]
    shown = cells(rows, ["method", "uses", "fidelity", "trained_on", "flags"])
    return Table("rows", "The rows", shown, _LEGENDS["rows"], conditions=ranked[0].conditions)


def ties(ranks: pd.Series, letters: pd.Series) -> pd.Series:
    """List for each row the ranks of the others that share a letter with it, as in "2, 4-7"."""
    signs = letters.fillna("").map(lambda text: set(re.findall(r"\(\d+\)|\w", text)))

    def listed(row: object) -> str:
        tied = {int(ranks[i]) for i in signs.index if i != row and signs[i] & signs[row]}
        if len(tied) == ranks.count() - 1 > 1:
            return "all"
        runs = (
            [rank for _, rank in run]
            for _, run in groupby(enumerate(sorted(tied)), lambda pair: pair[1] - pair[0])
        )
        return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)

    return signs.index.to_series().map(listed)


def _range(low: pd.Series, high: pd.Series) -> pd.Series:
    return (low.map(number) + " to " + high.map(number)).where(low.notna(), "")


def pairwise_tests(results: Results) -> Iterator[Table]:
    """Yield the corrected p of each ranked method against each other, if there are two."""
    tests = results.statistics.query(f"family=='pairs' & metric=='rrmse' & condition=='{OVERALL}'")
    order = results.leaderboard.dropna(subset="rank")["method"].tolist()
    matrix = {column: dict.fromkeys(order, Cell("")) for column in order}
    for first, second, p, size in tests[["method_a", "method_b", "p_holm", "effect_size"]].values:
        for row, column, effect in ((first, second, size), (second, first, -size)):
            style = "" if p >= statistics.LEVEL else "better" if effect < 0 else "worse"
            matrix[column][row] = Cell(f"{p_value(p)}\n{effect:+.2f}", style=style)
    if len(tests) and not on_mixtures(results).too_few:
        table = pd.DataFrame(matrix).reset_index(names="Method")
        yield Table("matrix", "Pairwise tests", table, _LEGENDS["matrix"])
