import pandas as pd
import pytest
from matplotlib.text import Text

from blinkbench import InputError
from blinkbench.papers.exhibits import as_text
from blinkbench.papers.settings import heading, load_paper
from blinkbench.pipeline.suite import load_suite
from blinkbench.viz import panels
from blinkbench.viz.style import INPUT, TRUTH, Styles, colour, house_style

SUITES = sorted({*load_suite("papers").suites, *load_suite("papers-small").suites})


@pytest.mark.parametrize("name", SUITES)
def test_a_paper_names_what_its_suite_has(name):
    suite = load_suite(name)
    paper = load_paper(suite.paper)
    assert {method.label or method.name for method in suite.methods} == set(paper.labels)
    for key, legend in paper.exhibits.items():
        assert suite.matching(legend.conditions), key
        assert set(legend.methods or ()) <= set(paper.labels), key
        assert paper.find(key) == key


@pytest.mark.parametrize(
    ("typed", "key"),
    [("6", "fig-06"), ("Fig. 10", "fig-10"), ("A.25", "fig-a25"), ("table 2", "table-2")],
)
def test_a_figure_is_found_as_users_write_it(typed, key):
    assert load_paper("specter").find(typed) == key


def test_an_unknown_figure_is_refused():
    with pytest.raises(InputError, match="Unknown figure '99'"):
        load_paper("armbr").find("99")


def test_names_are_the_published_ones():
    text = load_paper("specter2").published("specter2, iterated against specter, not specter-x")
    assert text == "SPECTER 2.0, iterated against SPECTER, not specter-x"
    assert heading("fig-a01-S001") == "Figure A1 (S001)"


def test_no_two_series_share_a_colour_or_a_marker():
    series = ["specter2", "specter2, iterated", "specter", "specter, raw", "gated-wiener", "mine"]
    styles = Styles()
    colours = [styles(name)["color"].lower() for name in [*series, INPUT, TRUTH]]
    assert len({one.replace("#000000", "black") for one in colours}) == len(colours)
    assert len({styles(name, marker=True)["marker"] for name in series}) == len(series)
    assert Styles("mine")("mine")["color"] == colour("mine")


@pytest.mark.parametrize(
    ("columns", "title", "label"),
    [
        (2, "Kept where the dimension is 1.4 or less", "s"),
        (3, "Kept where the dimension is 1.4 or less", "s"),
        (5, "S001", "Kept share of the power"),
    ],
)
def test_titles_and_labels_stay_apart_and_within_a_journals_column(columns, title, label):
    panel = panels.lines(title, [0, 1], {"input": [-200, 500]}, (label, "µV"))
    with house_style(7):
        figure, _ = panels.compose(panels.Grid([[panel] * columns]), 8.5 / 2.54, str)
        figure.draw_without_rendering()
        titles = [text for text in figure.findobj(Text) if text.get_text().startswith("Kept")]
        edges = [x for title in titles for x in title.get_window_extent().intervalx]
    assert len(titles) == columns
    assert [*edges, figure.bbox.x1] == sorted([*edges, figure.bbox.x1])


def test_a_column_has_even_digits():
    table = pd.DataFrame({"a": [422.71, 19.4213, None], "p": [0.5, 0.012, 2e-6]})
    cells = as_text(table, str)
    assert cells["a"].tolist() == ["422.7", "19.4", ""]
    assert cells["p"].tolist() == ["0.5000", "0.0120", "<0.0001"]
