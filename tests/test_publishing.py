"""The scores that the manual quotes are those of the committed boards."""

import re

import numpy as np
import pytest

from blinkbench import InputError
from blinkbench.base import registry
from blinkbench.cli import main
from blinkbench.leaderboard.entry import HEADLINE, read_entry
from blinkbench.leaderboard.files import read_table
from blinkbench.pipeline.selection import select_methods
from blinkbench.pipeline.suite import load_suite
from blinkbench.runner.outcome import WITHOUT_EVENTS
from publishing import PUBLISHED, ROOT, quotes, reference
from publishing.boards import BOARDS, rebuild, set_up, write_tables
from tests.steps import run_here


@pytest.mark.parametrize("page", quotes.pages(), ids=lambda page: str(page.relative_to(ROOT)))
def test_quoted_scores_are_up_to_date(page):
    text = page.read_text(encoding="utf-8")
    assert text == quotes.refreshed(page), "run: python -m publishing --quotes-only"
    assert not re.findall(r"\b(?:scores?|error|RRMSE|damage) (?:is |of )?\d\.\d\d", text)


@pytest.mark.parametrize(
    "name", sorted({*BOARDS, *(path.name for path in PUBLISHED.glob("[!_]*"))})
)
def test_a_committed_board_has_the_rows_and_figures_that_publishing_gives(name, tmp_path):
    suite_file, workdir = set_up(name, tmp_path)
    registry.use_workdir(workdir)
    suite = load_suite(suite_file)
    assert {path.stem for path in (PUBLISHED / name).glob("*.png")} == set(BOARDS[name])
    if suite.paper:
        assert set(read_table(PUBLISHED / name / "claims.csv")["paper"]) == {suite.paper}
    else:
        rows = {row for choice in select_methods(suite).values() for row, _ in choice.variants()}
        entries = map(read_entry, (PUBLISHED / name).glob("entries/*/"))
        found = {row.removesuffix(WITHOUT_EVENTS) for one in entries for row in one["methods"]}
        assert found == rows if name == HEADLINE else found <= rows  # a newcomer need join but one


@pytest.mark.slow
@pytest.mark.parametrize("name", sorted(path.parent.name for path in PUBLISHED.glob("*/entries")))
def test_a_boards_tables_are_exactly_what_the_entries_of_its_rows_give(name, tmp_path):
    shown = read_table(PUBLISHED / name / "leaderboard.csv")["method"]  # a newcomer may be to come
    (folder := tmp_path / "kept").mkdir()
    write_tables(rebuild(PUBLISHED / name, tmp_path, shown), folder)
    committed, rebuilt = (
        {path.name: path.read_text("utf-8") for path in one.glob("*.[cm]*")}
        for one in (PUBLISHED / name, folder)
    )
    assert committed == rebuilt, "run: make boards"


def test_only_the_board_that_treats_mixtures_as_real_says_so():
    pages = PUBLISHED.glob("*/leaderboard.md")
    said = [page.parent.name for page in pages if "were mixed in" in page.read_text("utf-8")]
    assert said == ["estimator"]


def test_the_smallest_committed_board_is_what_a_run_gives(mirror, tmp_path, monkeypatch):
    monkeypatch.setenv("BLINKBENCH_MIRROR", str(mirror))
    monkeypatch.setattr("blinkbench.pipeline.selection.CONTROLS", ("none",))
    monkeypatch.chdir(tmp_path)
    now, then = (
        read_table(folder / "leaderboard.csv").set_index("method").loc[["armbr", "none"]]
        for folder in (run_here("eeglab-sample", only=["armbr"]), PUBLISHED / "eeglab-sample")
    )
    scores = ["score", "damage", "real_error", "real_damage", "erp_kept"]
    np.testing.assert_allclose(now[scores], then[scores], atol=1e-4)


@pytest.fixture
def refreshed(tmp_path):
    (tmp_path / "b.csv").write_text("rank,method,score,best\n1,dss,0.3567,a\n2,dss+n=2,,b\n")

    def run(text):
        (tmp_path / "page.md").write_text(text)
        return quotes.refreshed(tmp_path / "page.md")

    return run


@pytest.mark.parametrize(
    ("link", "stale", "right"),
    [
        ('b.csv "dss: score"', "0.99", "0.36"),
        ('b.csv "dss: score"', "+1.0%", "+35.7%"),
        ('b.csv "dss+n=2: rank"', "7", "2"),
        ('b.csv "dss: best"', "name", "a"),
    ],
)
def test_a_stale_quote_is_rewritten_in_its_own_form(refreshed, link, stale, right):
    assert refreshed(f"It is [{stale}]({link}).") == f"It is [{right}]({link})."


@pytest.mark.parametrize("row", ["mwf", "dss*", "dss+n=2"])
def test_a_quote_must_name_one_value(refreshed, row):
    with pytest.raises(InputError, match=r"Cannot fill in .*\.md\. .* must name one value"):
        refreshed(f'[0.1](b.csv "{row}: score")')


@pytest.mark.parametrize("kind", [[], ["--trained"], ["--language", "matlab"]])
def test_a_template_describes_its_parameters_for_its_page(tmp_path, kind):
    assert main(["new-method", "mine", "--workdir", str(tmp_path), *kind]) == 0
    registry.use_workdir(tmp_path)
    assert "| name | default | meaning |" in reference.parameters(tmp_path, "mine")
