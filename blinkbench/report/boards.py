"""The leaderboard as text: one set of cells for the page, the terminal, Markdown and LaTeX."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import pandas as pd

from blinkbench.leaderboard import audit
from blinkbench.leaderboard.erp import erp_table
from blinkbench.leaderboard.results import Results
from blinkbench.leaderboard.rows import on_real_blinks
from blinkbench.leaderboard.unseen import seen_by_method
from blinkbench.report import verdict, wording
from blinkbench.report.measures import KEPT_TITLES, SHARE, TITLES, definitions
from blinkbench.report.placing import placings
from blinkbench.report.tables import bullets, latex_table, markdown_table, number, paragraph
from blinkbench.runner.outcome import WITHOUT_EVENTS

TIES = "Tied with lists the ranks that Wilcoxon tests with Holm's correction cannot tell from it. "
_TESTS = f"Intervals cover the mean over subjects with 95% confidence. {TIES}Controls have no rank."
NO_EVENTS = f"A row that ends in {WITHOUT_EVENTS} was given no events, and has no rank. "
_ONLINE_LEGEND = (
    "Each method was calibrated on earlier EEG, and then given 100 ms at a time. Delay is how far "
    "its output lags, which is taken out before scoring. The times are processor time per "
    "chunk, without the band-pass. "
)
_MIXTURE_LEGEND = "Each way of mixing has a column. Time is the median processor time per case. "
_AVERAGE_LEGEND = (
    "Both figures are for the mean amplitude of the injected evoked response at 250-450 ms, over "
    "all channels. Bias is the error of the grand average, less its noise. Noise is the "
    "standardised measurement error of one subject's average. Erasing the EEG leaves no noise, so "
    "read both."
)
_ROWS_LEGEND = (
    "Uses names what a method took besides the EEG. Fidelity says how close the code is to its "
    "authors'. Trained on says how many of the board's subjects it was trained or developed on."
)
_NOBODY_LEFT = "Each subject was used to train or develop one of these methods. "
_UNSEEN_LEGEND = (
    "All rows are ranked again on the same {count}, whom no method declares to have been trained "
    "or developed on. A method whose data are unknown may have seen them all the same."
)
_LOSS_LEGEND = "On these subjects it is furthest behind the best other method of the board."
_AUDIT_LEGEND = (
    "Each method also cleaned mixtures that were treated as real, so that its true error is known. "
    "It is not ranked if its estimate lies clearly under that. The estimate for the truth itself "
    "is the floor: a perfect method would get it."
)


class Table(NamedTuple):
    """A table of text, with its `name` on the page and the `legend` that explains its columns.

    Its rows rest on the cases of these `conditions`.
    """

    name: str
    title: str
    cells: pd.DataFrame
    legend: str
    conditions: Sequence[str]


def rankings(results: Results) -> list[Table]:
    """Return the table of real blinks and that of mixtures, as far as the suite has them."""
    tables = []
    is_left = len(results.unseen) or not any(seen_by_method(results).values())
    tests = _NOBODY_LEFT * (not is_left) + _TESTS
    if real := results.real_conditions[:1]:
        title = (
            "On whole simulated recordings" if wording.is_simulated(results) else "On real blinks"
        )
        cells = _real_cells(results)
        legend = f"{definitions(cells.columns)}Shares are medians over subjects. "
        if cells["Method"].str.endswith(WITHOUT_EVENTS).any():
            legend += NO_EVENTS
        legend += tests
        legend = _ONLINE_LEGEND * results.is_online + legend
        tables.append(Table("real", title, cells, legend, real))
    if results.contaminated or not tables:
        cells = _mixture_cells(results)
        legend = definitions(cells.columns) + _MIXTURE_LEGEND + tests
        tables.append(Table("leaderboard", "On mixtures", cells, legend, results.contaminated))
    return tables


def all_tables(results: Results) -> list[Table]:
    """Return the `rankings`, the facts on their rows, and the tables that look closer."""
    tables, real = rankings(results), results.real_conditions[:1]
    tables.append(facts(results, tables))
    measure = "real_error" if real else "score"
    if len(rows := results.unseen) and measure in rows:
        count = wording.counted(rows[f"{measure}_subjects"].max(), "subject")
        title, legend = "On people whom no method has seen", _UNSEEN_LEGEND.format(count=count)
        cells = _unseen_cells(results, measure)
        tables.append(Table("unseen", title, cells, legend, tables[0].conditions))
    for place, (method, _, losses, condition) in enumerate(placings(results), 1):
        if len(losses):
            title, cells = f"Where {method} loses most", _loss_cells(losses)
            tables.append(Table(f"losses-{place}", title, cells, _LOSS_LEGEND, [condition]))
    if real and len(rows := averages(results)):
        cells = _average_cells(rows)
        tables.append(Table("average", "The averaged response", cells, _AVERAGE_LEGEND, real))
    for name, rows in audit.audit(results).groupby("condition", sort=False):
        title, cells = f"The audit ({name})", _audit_cells(rows)
        tables.append(Table(f"estimator-{name}", title, cells, _AUDIT_LEGEND, [str(name)]))
    return tables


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
    """Return the `erp_table` of the first condition of real blinks, in the board's order."""
    places = {method: place for place, method in enumerate(in_real_order(results)["method"])}
    table = erp_table(results, results.real_conditions[0])
    return table.sort_values("method", key=lambda methods: methods.map(places))


def _real_cells(results: Results) -> pd.DataFrame:
    board, (first, *others) = in_real_order(results), results.real_conditions

    def errors(column: str, condition: str) -> pd.Series:
        unknown = on_real_blinks(results, condition)["real_error"].undetermined.index
        return board[column].map(number).mask(board["method"].isin(unknown), "undetermined")

    cells = {
        "Rank": board["real_error_rank"].map(number, form=".0f"),
        "Method": board["method"],
        TITLES["real_error"]: errors("real_error", first),
        "95% interval": _range(board["real_error_low"], board["real_error_high"]),
        "Tied with": ties(board["real_error_rank"], board["real_error_letters"]),
        TITLES["real_damage"]: board["real_damage"].map(number),
        **{t: board[n].map(number, form=SHARE) for n, t in KEPT_TITLES.items() if n in board},
        **{f"{TITLES['real_error']}, {n}": errors(f"real_error:{n}", n) for n in others},
    }
    if not results.contaminated:  # or the other table has it
        cells[TITLES["damage"]] = board["damage"].map(number)
    return _with_times(cells, board, results)


def _mixture_cells(results: Results) -> pd.DataFrame:
    board = results.leaderboard
    board = board[~board["method"].str.endswith(WITHOUT_EVENTS)]
    cells = {
        "Rank": board["rank"].map(number, form=".0f"),
        "Method": board["method"],
        TITLES["score"]: board["score"].map(number),
        "95% interval": _range(board["score_low"], board["score_high"]),
        "Over seeds": _range(board["score_seed_min"], board["score_seed_max"]),
        "Tied with": ties(board["rank"], board["letters"]),
        **{f"{name} ": board[f"rrmse_{name}"].map(number) for name in results.contaminated},
        **{TITLES[name]: board[name].map(number) for name in ("damage_between", "damage")},
    }
    return _with_times(cells, board, results)


def _unseen_cells(results: Results, measure: str) -> pd.DataFrame:
    rows = results.unseen.dropna(subset=measure)
    rows["control"] = rows["method"].isin(results.controls)
    rows = rows.sort_values(["control", f"{measure}_rank", measure], kind="stable")
    cells = {
        "Rank": rows[f"{measure}_rank"].map(number, form=".0f"),
        "Method": rows["method"],
        TITLES[measure]: rows[measure].map(number),
        "95% interval": _range(rows[f"{measure}_low"], rows[f"{measure}_high"]),
        "Tied with": ties(rows[f"{measure}_rank"], rows[f"{measure}_letters"]),
    }
    for name in (name for name in ("real_damage", *KEPT_TITLES, "score") if name in rows):
        cells[TITLES[name]] = rows[name].map(number, form=SHARE if name in KEPT_TITLES else "z.3f")
    return _filled(cells)


def _loss_cells(rows: pd.DataFrame) -> pd.DataFrame:
    cells = {
        "Subject": rows["subject"],
        "Error": rows["own"].map(number),
        "Best rival": rows["rival"],
        "Its error": rows["theirs"].map(number),
    }
    return pd.DataFrame(cells).replace("", "undetermined")


def _average_cells(rows: pd.DataFrame) -> pd.DataFrame:
    under = rows["bias_high"].map("under {:.2f}".format).where(rows["bias_high"].notna(), "")
    cells = {
        "Method": rows["method"],
        "Bias (µV)": rows["bias"].map(number, form=".2f").where(rows["bias"].notna(), under),
        "Noise (µV)": rows["noise"].map(number, form=".2f"),
        "Trials lost": rows["trials_lost"].map(number, form=".0%"),
    }
    return _filled(cells)


def _audit_cells(rows: pd.DataFrame) -> pd.DataFrame:
    rows = rows.sort_values("true")
    cells = {
        "Method": rows["method"],
        "Estimated error": rows["estimated"].map(number).mask(rows["estimated"] < 0, "below 0"),
        "True error": rows["true"].map(number),
        "Subjects": rows["subjects"].map(number, form=".0f"),
        "Outcome": rows["outcome"],
    }
    return _filled(cells)


def _with_times(cells: dict[str, pd.Series], board: pd.DataFrame, results: Results) -> pd.DataFrame:
    times = {"Time (s)": board["seconds"].map(number, form=".2f")}
    if results.is_online and "delay" in board:
        times = {
            "Delay (ms)": (1e3 * board["delay"]).map(number, form=".0f"),
            "Median time (ms)": board["chunk_ms"].map(number, form=".2f"),
            "99th percentile (ms)": board["chunk_ms_p99"].map(number, form=".2f"),
        }
    return _filled(cells | times)


def facts(results: Results, ranked: Sequence[Table]) -> Table:
    """Return what is known of each row of the `ranked` tables besides its scores."""
    rows = pd.concat(table.cells["Method"] for table in ranked).unique()
    board = results.leaderboard.set_index("method").reindex(list(rows)).reset_index()
    cells = {
        "Method": board["method"],
        "Uses": board["uses"],
        "Fidelity": board["method"].map(lambda method: wording.fidelity(results.methods[method])),
        "Trained on": board.reindex(columns=["trained_on"])["trained_on"].astype(object).fillna(""),
        "Flags": board["flags"],
    }
    return Table("rows", "The rows", _filled(cells), _ROWS_LEGEND, ranked[0].conditions)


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


def _filled(cells: dict[str, pd.Series]) -> pd.DataFrame:
    return pd.DataFrame({name: column for name, column in cells.items() if (column != "").any()})


def _range(low: pd.Series, high: pd.Series) -> pd.Series:
    return (low.map(number) + " to " + high.map(number)).where(low.notna(), "")


def markdown(results: Results, pictures: dict[str, str]) -> str:
    """`pictures` has the Markdown of each figure that can be shown, by name."""
    problems = wording.problems(results).itertuples(index=False)
    # The tables count each row's warnings, and runs.csv holds their words.
    notes = [f"{what}: {how} ({n}). {why}" for what, how, n, why in problems if how != "warned"]
    findings, tables = verdict.verdict(results), all_tables(results)
    blocks = [
        f"# Leaderboard: {paragraph([results.provenance['name']])}",
        paragraph(wording.about(results, tables[0].conditions)),
        pictures.get(wording.main_picture(pictures), ""),
        bullets(findings[: verdict.OPENING]),
        paragraph(verdict.failures(results)),
    ]
    for placing in placings(results):
        blocks += [f"## {paragraph([placing.method])}", bullets(placing.sentences)]
    for name, title, cells, legend, _ in tables:
        table = markdown_table(list(cells.columns.str.strip()), cells.to_numpy().tolist())
        picture = pictures.get(wording.picture_of(name), "")
        blocks += [f"## {paragraph([title])}", table, legend, picture]
    more = [*findings[verdict.OPENING :], *verdict.disagreements(results)]
    if lines := [*more, *wording.caveats(results), *notes]:
        blocks += ["## Notes", bullets(lines)]
    return "\n\n".join(filter(None, blocks)) + "\n"


def latex(results: Results) -> str:
    """Return tables that need the booktabs package."""
    own = [row for row, declared in results.methods.items() if wording.is_own(declared)]
    notes = [*verdict.failures(results), *map(wording.OURS.format, own[:1])]
    return "".join(
        latex_table(
            cells, " ".join([f"{title}.", *wording.about(results, conditions), *notes, legend])
        )
        for _, title, cells, legend, conditions in all_tables(results)
    )
