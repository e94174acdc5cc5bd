"""The metrics that the field reports, for each dataset, and the suite's other metrics."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import product

import pandas as pd

from blinkbench.leaderboard import statistics
from blinkbench.leaderboard.results import Results
from blinkbench.leaderboard.rows import SCORE, on_mixtures
from blinkbench.report.columns import number, p_value
from blinkbench.report.document import Table
from blinkbench.runner.outcome import WITHOUT_EVENTS

_REGIONS = {"all": "all channels", "blink-affected": "channels near the eyes"}
# By title: the rows of summary.parquet that are averaged, their window, and the decimals.
_FIELD = {
    "RMSE (µV)": (["rmse"], "whole", 1),
    "RRMSE": ([SCORE], "whole", 2),
    "SNR (dB)": (["snr_power"], "whole", 1),
    "CC": (["cc"], "whole", 3),
    "R, blink": (["seminormalized_r"], "blink", 2),
    "R, non-blink": (["seminormalized_r"], "non-blink", 2),
    "RMAE": (["rmae:8-12Hz", "rmae:12-25Hz", "rmae:25-40Hz"], "whole", 2),
    "PSD ratio": ([f"psd_ratio:{hertz}Hz" for hertz in range(8, 31)], "whole", 2),
}
_SHOWN = ("rmse", "snr", "snr_power", "cc")  # snr is ARMBR's half of snr_power
_LEGEND = (
    "Mean ± SD over subjects. R, RMAE (8-40 Hz) and the PSD ratio (8-30 Hz) compare the output "
    "with the input, on the {}. p and the effect size are those of Wilcoxon's test of the RRMSE "
    "against {}, with Holm's correction."
)


@lru_cache(maxsize=1)
def field_tables(results: Results) -> list[Table]:
    """Return a table for each dataset and group of channels."""
    return list(_field_tables(results))


def _field_tables(results: Results) -> Iterator[Table]:
    if not (ranked := on_mixtures(results).order):
        return
    mixed, untouched = results.contaminated, results.conditions("untouched")
    rows = _rows(results).dropna(subset="score").index
    present = set(results.summary["metric"].unique())
    values: dict[str, dict[str, pd.DataFrame]] = {region: {} for region in _REGIONS}
    for region, (title, (names, window, _)) in product(_REGIONS, _FIELD.items()):
        if names := [name for name in names if name in present]:
            is_relative = results.metrics[names[0].partition(":")[0]]["compares"] == "input"
            conditions = untouched if is_relative and untouched else mixed
            table = results.by_subject(tuple(names), conditions, region, window)
            # A mean without the subjects whose value is undefined would look comparable.
            values[region][title] = table[rows.difference(table.attrs["undefined"])]
    for dataset, region in product(results.provenance["datasets"], _REGIONS):
        own = {t: one[one.index.isin([dataset], "dataset")] for t, one in values[region].items()}
        errors = own["RRMSE"].reindex(columns=ranked).dropna(axis=1, how="all")
        if errors.empty:
            continue
        leader = str(errors.mean().idxmin())
        tests = statistics.pairwise(errors, [(m, leader) for m in errors if m != leader])
        tests = tests.set_index("method_a")
        shown = pd.DataFrame({t: _mean_and_sd(one, _FIELD[t][2]) for t, one in own.items()}, rows)
        if len(errors) >= statistics.fewest_subjects(len(tests)):
            shown["p"] = tests["p_holm"].map(p_value)
            shown["Effect size"] = tests["effect_size"].map("{:+.2f}".format)
        shown = shown.dropna(subset="RRMSE").fillna("").reset_index(names="Method")
        legend = _LEGEND.format("untouched recordings" if untouched else "mixtures", leader)
        title = f"Metrics on {dataset}, {_REGIONS[region]}"
        yield Table(f"metrics-{dataset}-{region}", title, shown, legend, conditions=mixed)


def other_metrics(results: Results) -> Table:
    rows, columns = _rows(results), {}
    for name in rows.columns.drop(list(_SHOWN), errors="ignore"):
        if metric := results.metrics.get(name.partition(":")[0]):
            columns[f"{name} ({metric['unit']})" if metric["unit"] else name] = rows[name]
    shown = pd.DataFrame(columns, rows.index).dropna(axis=1, how="all").map(number)
    shown = shown.assign(**{"Undefined values": rows["undefined"]}).reset_index(names="Method")
    legend = (
        "Means over all channels, the mixtures and the subjects. summary.parquet holds every "
        "metric by condition, window and group of channels."
    )
    return Table("metrics", "Other metrics", shown, legend)


def _rows(results: Results) -> pd.DataFrame:
    rows = results.leaderboard.set_index("method")
    return rows[~rows.index.str.endswith(WITHOUT_EVENTS)]


def _mean_and_sd(table: pd.DataFrame, decimals: int) -> pd.Series:
    means, deviations = table.mean().dropna(), table.std()
    form = f"z.{decimals}f"
    spreads = deviations.map(lambda value: number(value, form) and f" ± {value:{form}}")
    return means.map(lambda value: format(value, form)).astype(str) + spreads[means.index]
