"""The report: one page that needs no other file and no network."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from blinkbench.cases.conditions import OVERALL
from blinkbench.leaderboard import audit, statistics
from blinkbench.leaderboard.results import Results
from blinkbench.report import boards, tables, verdict, wording
from blinkbench.report.figures import WAVEFORMS, alt_text, caption_of
from blinkbench.report.html import embed, fill
from blinkbench.report.placing import placings
from blinkbench.runner.outcome import WITHOUT_EVENTS

_PSD_BANDS = ((1, 7), (8, 30))
_SMALLEST_P = 0.001


def render(results: Results, pictures: dict[str, Path]) -> str:
    embedded = {name: embed_file(path) for name, path in pictures.items()}
    findings, shown = verdict.verdict(results), boards.all_tables(results)
    placed = placings(results)
    kinds = dict.fromkeys(results.controls, "control")
    kinds |= {placing.method: "newcomer" for placing in placed}
    return fill_for(
        results,
        Path(__file__).with_name("page.html.jinja"),
        about=wording.about(results, shown[0].conditions),
        opening=findings[: verdict.OPENING],
        findings=findings[verdict.OPENING :],
        main_picture=wording.main_picture(pictures),
        picture_of=wording.picture_of,
        caption_of=caption_of,
        alt_text=lambda name: alt_text(pictures[name]),
        failures=verdict.failures(results),
        disagreements=verdict.disagreements(results),
        is_simulated=wording.is_simulated(results),
        agreement=audit.agreement(results).set_index("condition"),
        placings=placed,
        kinds_of=lambda cells: [kinds.get(row, "") for row in cells.get("Method", [])],
        caveats=wording.caveats(results),
        boards=shown,
        other_metrics=_other_metrics(results),
        matrix=_matrix(results),
        pictures=embedded,
        waveforms={
            k.removeprefix(WAVEFORMS): v for k, v in embedded.items() if k.startswith(WAVEFORMS)
        },
    )


def fill_for(results: Results, template: Path, **content: Any) -> str:
    return fill(
        template,
        results=results,
        provenance=results.provenance,
        data=wording.data_sentences(results),
        problems=wording.problems(results).rename(columns=str.title),
        cited={method["name"]: method for method in results.methods.values()},
        suite=json.dumps(results.provenance["suite"], indent=2, ensure_ascii=False),
        **content,
    )


def embed_file(png: Path) -> str:
    return embed(png.read_bytes())


def _other_metrics(results: Results) -> pd.DataFrame:
    board = results.leaderboard
    board = board[~board["method"].str.endswith(WITHOUT_EVENTS)]
    cells = {"Method": board["method"]}
    for column in board.columns:
        if metric := results.metrics.get(column.partition(":")[0]):
            unit = f" ({metric['unit']})" if metric["unit"] else ""
            cells[column + unit] = board[column].map(tables.number)
    for title, values in _against_the_input(results).items():
        if values.notna().any():
            cells[title] = board["method"].map(values).map(tables.number)
    return pd.DataFrame(cells | {"Undefined values": board["undefined"]})


def _against_the_input(results: Results) -> dict[str, pd.Series]:
    """Return R, RMAE and the PSD ratio, on untouched recordings or else on the mixtures."""
    conditions = results.conditions("untouched") or results.contaminated
    columns = {
        f"R, {window}": results.mean(
            "seminormalized_r", conditions, region="blink-affected", window=window
        )
        for window in ("blink", "non-blink")
    }
    for name in results.summary["metric"].unique():
        if name.startswith("rmae:"):
            columns[name.replace("rmae:", "RMAE, ")] = results.mean(name, conditions)
    for low, high in _PSD_BANDS:
        bins = [results.mean(f"psd_ratio:{hertz}Hz", conditions) for hertz in range(low, high + 1)]
        columns[f"PSD ratio, {low}-{high}Hz"] = pd.concat(bins, axis=1).mean(axis=1, skipna=False)
    return columns


def _matrix(results: Results) -> dict[str, dict[str, Any]]:
    """Return the corrected p of each ranked method against each other, and who is ahead."""
    board, tests = results.leaderboard, results.statistics
    tests = tests[
        (tests["family"] == "pairs")
        & (tests["metric"] == "rrmse")
        & (tests["condition"] == OVERALL)
    ]
    matrix: dict[str, dict[str, Any]] = {m: {} for m in board.loc[board["rank"].notna(), "method"]}
    for test in tests.to_dict("records"):
        first, second, p = test["method_a"], test["method_b"], test["p_holm"]
        for row, column, sign in ((first, second, 1), (second, first, -1)):
            effect = sign * test["effect_size"]
            outcome = "" if p >= statistics.LEVEL else "better" if effect < 0 else "worse"
            shown = "<.001" if p < _SMALLEST_P else f"{p:.3f}".removeprefix("0")
            matrix[row][column] = {"p": shown, "effect": f"{effect:+.2f}", "outcome": outcome}
    return matrix if len(tests) else {}
