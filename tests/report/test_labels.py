from itertools import combinations

import numpy as np
import pandas as pd
from matplotlib.path import Path

from blinkbench.viz import plots, style
from blinkbench.viz.plots import strips
from blinkbench.viz.style import house_style, save


def test_only_a_newcomers_point_has_a_ring():
    table = pd.DataFrame({"method": ["a", "mine"], "x": [0, 1], "y": [2, 3]})
    (ax,) = plots.labelled_scatter(table, "x", "y", ("x", "y"), ringed=["mine"]).axes
    hollow = [one for one in ax.collections if not len(one.get_facecolor())]
    assert [one.get_offsets().tolist() for one in hollow] == [[[1, 3]]]


def test_in_a_crowd_each_name_is_free_and_joined_to_its_own_point():
    crowd = {f"method-{n}": (0.02 * (n % 3), 0.3 + 0.015 * n) for n in range(10)}
    table = pd.DataFrame(crowd | {"zero": (1, 1), "best": (0, 0.1)}, index=["x", "y"]).T
    with style.house_style():
        figure = plots.labelled_scatter(table.reset_index(names="method"), "x", "y", ("x", "y"))
        figure.draw_without_rendering()
        (ax,) = figure.axes
        boxes = {text.get_text(): text.get_window_extent() for text in ax.texts}
    assert not any(a.overlaps(b) for a, b in combinations(boxes.values(), 2))
    assert len(ax.lines) == len(table)
    for line in ax.lines:
        start, end = ax.transData.transform(line.get_xydata())
        (name,) = table.index[np.isclose(table, line.get_xydata()[0]).all(axis=1)]
        assert boxes[name].padded(figure.dpi / 36).contains(*end)
        assert not any(Path([start, end]).intersects_bbox(b, False) for b in boxes.values())


def test_a_saved_figure_has_room_for_a_long_name_and_for_its_data(tmp_path):
    table = pd.DataFrame({"method": ["specter-blinks-only"], "condition": "c", "value": 1.0})
    with house_style():
        figure = strips(table, "RRMSE")
        save(figure, table, tmp_path, "strips", "simulated")
        plot = figure.axes[0].get_tightbbox()
        assert plot.x0 >= 0
        assert plot.y1 <= figure.texts[0].get_window_extent().y0
