"""What the report says in words, and in LaTeX."""

import re

import numpy as np
import pandas as pd
import pytest

from blinkbench.cases.prepare import Preparation
from blinkbench.leaderboard.ranking import Ranking
from blinkbench.report import page, tables, verdict, wording
from blinkbench.report.figures import alt_text
from blinkbench.report.newcomers import newcomers
from blinkbench.viz import style
from publishing import PUBLISHED
from tests.result_folders import result_folder

BASE = np.linspace(0.2, 0.3, 20)
PEOPLE = tuple(f"s{n}" for n in range(20))


def said(folder, n=20, **outcomes):
    outcomes = {name: [values] for name, values in ({"none": BASE + 1} | outcomes).items()}
    return " ".join(verdict.verdict(result_folder(folder, outcomes, PEOPLE[:n])))


def test_a_clear_leader(tmp_path):
    text = said(tmp_path, a=BASE, b=BASE + 0.1)
    assert "a has the lowest error: 0.25, against 1.25 without" in text
    assert "the tests separate a from every other" in text
    assert "control" not in text


def test_a_rival_that_the_tests_cannot_separate(tmp_path):
    text = said(tmp_path, a=BASE, b=BASE + np.resize([0.011, -0.01], 20), c=BASE + 0.1)
    assert "no winner among a and b: their errors are 0.25, against" in text
    assert "lowest" not in text
    assert "every other" not in text


def test_a_leader_by_the_mean_that_loses_for_most_subjects(tmp_path):
    text = said(tmp_path, a=BASE, b=BASE + np.r_[2, [-0.01] * 19])
    assert "no winner among a and b: their errors are 0.25 to 0.34" in text
    assert "b did better than a for most subjects" in text
    assert "every other" not in text


@pytest.mark.parametrize(("n", "descriptive"), [(6, True), (7, False)])
def test_too_few_subjects(tmp_path, n, descriptive):
    text = said(tmp_path, n, a=BASE, b=BASE + 0.1, c=BASE + 0.2)
    assert ("with no verdict: the tests need 7" in text) == descriptive
    assert ("every other" in text) != descriptive


def test_our_own_method_and_a_better_control_are_named(tmp_path):
    text = said(tmp_path, ours=BASE, b=BASE + 0.1, blank=BASE - 0.1)
    assert "ours is blinkbench's own" in text
    assert "the control blank has a lower error" in text


@pytest.mark.parametrize(("worst", "rank"), [(0.6, "1"), (3, "2")])
def test_failures_are_told_with_their_worst_case_in_every_form(tmp_path, worst, rank):
    outcomes = {
        "none": [(0.6, 0.6)],
        "a": [(0.1, "failed")],
        "b": [(0.5, 0.5)],
        "zero": [(1, worst)],
    }
    results = result_folder(tmp_path, outcomes)
    (first,) = verdict.failures(results)
    assert "a in 1 run" in first
    row = tables.rankings(results)[0].cells.set_index("Method").loc["a"]
    assert (row["Rank"], row["Rank if failures were worst"]) == ("1", rank)
    assert first in page.markdown(results, {})
    assert first in page.latex(results)


def test_the_range_over_seeds_is_shown(tmp_path):
    outcomes = {"none": [(1, 1)], "a": [(0.3, 0.3)], "b": [(0.31, 0.31)], "c": [(0.5, 0.5)]}
    repeats = [outcomes, {"a": [(0.32, 0.32)], "c": [(0.51, 0.51)]}]
    results = result_folder(tmp_path, outcomes, repeats=repeats)
    assert tables.rankings(results)[0].cells["Over seeds"][0] == "0.300 to 0.320"


def test_a_users_own_method_is_not_called_blinkbenchs_nor_ours_ours(tmp_path):
    outcomes = {"none": [BASE + 1], "mine": [BASE], "ours": [BASE + 0.1]}
    results = result_folder(tmp_path, outcomes, PEOPLE)
    assert "own" not in " ".join(verdict.verdict(results))
    first, *_, rows = page.latex(results).split(r"\end{table*}")[:-1]
    assert "ours is blinkbench's own" in first and "mine is" not in first
    assert "ours & blinkbench's own" in rows


def on_real_blinks(folder, **options):
    # The error on mixtures, on real blinks and on four channels; the response kept; the spectrum.
    methods = {
        "none": (1, 1.5, 1.5, 1, 3),
        "ours": (0.1, 0.4, 0.7, 0.85, 0.5),
        "slow": (0.5, 0.5, 0.6, 0.5, 0.2),
        "gentle": (0.3, 0.6, 0.8, 0.896, 0.6),
        "plain": (0.4, 0.7, 0.9, 0.97, 0.7),
        "eraser": (0.2, 0.9, 0.95, 0.1, 0.8),
    }
    mixed, spectra = ({m: [[v[at]] * 20] for m, v in methods.items()} for at in (0, 4))
    real, four = ({m: [(v[at] ** 2, 0.1, v[3])] * 20 for m, v in methods.items()} for at in (1, 2))
    return result_folder(
        folder,
        mixed,
        PEOPLE,
        [("spectral_error", "all", "whole", spectra)],
        {"real": real, "four": four},
        seconds={"slow": 5},
        channels={"four": 4},
        **options,
    )


def test_a_board_opens_with_its_settings_a_picture_and_three_sentences(tmp_path):
    (tmp_path / "evoked.csv").write_text("method\na\n")
    pictures = {"evoked": tmp_path / "evoked.png"}
    blocks = page.markdown(on_real_blinks(tmp_path), pictures, "f/").split("\n\n")
    settings = "19 channels, 0.1-30 Hz, sampled at 128 Hz, average reference, 60 s per case."
    assert blocks[1].endswith(settings)
    assert (blocks[2].endswith("](f/evoked.png)"), len(blocks[3].splitlines())) == (True, 3)


def test_a_simulated_board_recommends_nothing(tmp_path):
    results = on_real_blinks(tmp_path, simulated=True)
    opening = " ".join(verdict.verdict(results)[: verdict.OPENING])
    assert re.search("recommends nothing.*compare.*eegmmidb-rest", opening)


def test_the_latex_table_has_the_boards_numbers_and_escapes_names(tmp_path):
    outcomes = {"none": [(1, 1)], "my_50%": [(0.2, 0.4)]}
    text = page.latex(result_folder(tmp_path, outcomes))
    lines = text[: text.index(r"\begin{table*}", 1)].splitlines()
    head, first, control = (
        line.removesuffix(r" \\").split(" & ") for line in lines if " & " in line
    )
    assert first[:3] == ["1", r"my\_50\%", "0.300"]
    assert control[:3] == ["", "none", "1.000"]
    assert head[:3] == ["Rank", "Method", "RRMSE"]
    assert head[4] == r"\begin{tabular}[b]{@{}l@{}}RRMSE,\\masked\end{tabular}"
    assert rf"\begin{{tabular}}{{{'l' * len(head)}}}" in lines
    assert r"Data \& more" in lines[2]
    assert (lines[0], lines[-1]) == (r"\begin{table*}", r"\end{table*}")


def test_a_figure_counts_only_the_subjects_that_it_shows(tmp_path):
    results = on_real_blinks(tmp_path)
    results.runs = results.runs.query("condition != 'real' or subject != 's0'")
    assert "19 subjects" in wording.data_label(results, ["real"])
    assert "20 subjects" in wording.data_label(results)


def test_a_board_says_how_many_of_its_subjects_a_table_rests_on(tmp_path):
    results = on_real_blinks(tmp_path)
    results.cases = results.cases.query("condition != 'real' or subject != 's0'")
    assert "The error in blinks rests on 19 of them." in wording.about(results, ["real"])
    assert "rests on" not in " ".join(wording.about(results, results.contaminated))


def test_a_better_control_is_named_with_what_it_erases(tmp_path):
    real = {"none": [(2, 0, 1)] * 20, "a": [(0.5, 0, 1)] * 20, "blank": [(0.4, 0, 0.09)] * 20}
    text = " ".join(verdict.verdict(result_folder(tmp_path, {}, PEOPLE, real={"real": real})))
    assert "the control blank has a lower error than every ranked method. It keeps 9%" in text


@pytest.mark.parametrize("n", [3, 20])
def test_a_rank_has_an_interval_only_if_the_tests_can_decide(tmp_path, n):
    outcomes = {"none": [BASE + 1], "mine": [BASE], "b": [BASE + 0.1]}
    results = result_folder(tmp_path, outcomes, PEOPLE[:n])
    results.methods["mine"]["built_in"] = False
    text = " ".join(newcomers(results)[0].sentences)
    assert ("(95% interval: 1 to 1)" in text, "It beats b" in text) == (n == 20, n == 20)
    assert ("the tests need 6 subjects, not 3" in text) == (n == 3)


def test_a_newcomer_is_told_whom_the_tests_cannot_separate_it_from(tmp_path):
    twin = BASE + np.resize([0.011, -0.01], 20)
    results = result_folder(tmp_path, {"none": [BASE + 1], "mine": [BASE], "b": [twin]}, PEOPLE)
    results.methods["mine"]["built_in"] = False
    assert "The tests cannot separate it from b." in newcomers(results)[0].sentences


def test_the_proposed_method_is_named_with_its_ties(tmp_path):
    outcomes = {"none": [BASE + 1], "dss": [BASE], "armbr": [BASE + 0.1]}
    results = result_folder(tmp_path, outcomes, PEOPLE[:3])
    results.methods["dss"] |= {"name": "dss", "parameters": {}}
    results.provenance["suite"]["datasets"][0]["preparation"] = Preparation().model_dump()
    sentence, options = verdict.proposal(results, ["channels"])
    assert ("dss, which is tied with armbr" in sentence, options[:2]) == (True, ["--method", "dss"])


@pytest.mark.parametrize(
    ("tied", "chosen"),
    [(["a", "b", "c"], "b"), (["a", "c"], "c"), (["a", "idle"], "a"), (["a", "unknown"], "a")],
)
def test_among_tied_methods_the_one_that_keeps_most_is_proposed(tied, chosen):
    names = ["a", "b", "c", "idle", "unknown", "none"]
    errors = pd.Series([0.4, 0.5, 0.5, 1.3, 0.5, 1.4], names)
    kept = pd.Series([0.5, 0.9, 1.3, 1, None, 1], names)
    others = [name for name in tied if name != chosen]
    assert Ranking(errors.to_frame().T, tied).choice(kept, tied) == (chosen, others)


def test_that_the_oracle_lacks_a_truth_is_no_problem(tmp_path):
    outcomes = {"none": [(1, 1)], "a": [("skipped", 1)], "oracle-spatial": [("skipped", 1)]}
    assert wording.problems(result_folder(tmp_path, outcomes))["what"].tolist() == ["a"]


def test_a_sentence_that_two_runs_share_is_given_once(tmp_path):
    results = result_folder(tmp_path, {"none": [(1, 1)], "a": [(1, 1)]})
    results.runs.loc[results.runs["method"] == "a", "warnings"] = ["Idle.", "Short. Idle."]
    assert wording.problems(results)["reason"].tolist() == ["Idle. Short."]


def test_ties_are_given_as_ranks():
    ranks = pd.Series([1, 2, 3, 4, 5, 6, None], dtype="Int64")
    letters = pd.Series(["a", "b(52)", "b", "bc", "c", "(52)", ""])
    assert tables.ties(ranks, letters).tolist() == ["", "3-4, 6", "2, 4", "2-3, 5", "4", "2", ""]
    assert tables.ties(ranks[:3], pd.Series(["a", "ab", "b"])).tolist() == ["2", "all", "2"]


def test_no_two_rows_of_a_published_picture_share_a_colour_and_a_marker():
    for picture in PUBLISHED.glob("*/evoked.png"):
        rows = pd.read_csv(picture.with_name("leaderboard.csv"))["method"].tolist()
        assert len(set(zip(map(style.colour, rows), style.markers(rows), strict=True))) == len(rows)


def test_a_figures_description_names_its_extremes(tmp_path):
    (tmp_path / "evoked.csv").write_text("method,erp_kept,real_error\na,0.5,0.3\nb,0.9,0.7\n")
    assert alt_text(tmp_path / "evoked.png").endswith(
        "for 2 methods. Evoked kept runs from 0.50 for a to 0.90 for b. "
        "Error in blinks runs from 0.30 for a to 0.70 for b."
    )
