"""Runs a paper's suite on stand-in files, and checks what it wrote."""

from pathlib import Path

import pandas as pd
import yaml
from matplotlib.backends.backend_pdf import FigureCanvasPdf
from matplotlib.image import imread

from blinkbench.leaderboard.files import read_table
from blinkbench.papers.stored import PaperResults
from blinkbench.papers.summary import answers
from blinkbench.pipeline.suite import find_suite
from blinkbench.viz import style
from tests.standins import lay_out
from tests.steps import run_here

DPI = 50


def built_in(name):
    return yaml.safe_load(find_suite(name).read_text(encoding="utf-8"))


def run_steps(folder, monkeypatch, suite, stand_ins, **subset):
    """Run `suite`, a dictionary, on `stand_ins`: (subjects, seconds) by dataset."""
    for name, (subjects, seconds) in stand_ins.items():
        for variable, value in lay_out(folder, {name: subjects}, seconds).items():
            monkeypatch.setenv(variable, value)
    monkeypatch.chdir(folder)
    # No test here looks at the pixels, so each figure is rendered once, and not laid out.
    monkeypatch.setitem(style._SETTINGS, "savefig.dpi", DPI)
    monkeypatch.setitem(style._SETTINGS, "figure.constrained_layout.use", False)
    monkeypatch.setattr(FigureCanvasPdf, "print_pdf", lambda _, path, **more: Path(path).touch())
    Path("suite.yaml").write_text(yaml.safe_dump(suite, sort_keys=False))
    return results_in(run_here("suite.yaml", **subset))


def results_in(folder):
    batches = [
        tuple(inputs.with_stem(name) for name in ("prepared", "inputs", "truths"))
        for inputs in folder.glob("work/*/inputs.zip")
    ]
    return PaperResults(folder, batches, list(folder.glob("work/*/methods/*/outputs.zip")))


def check_complete(results, exhibits, not_run=()):
    """Every exhibit is there in three forms, and every claim but `not_run` was judged."""
    assert set(results.runs["status"]) <= {"ok", "skipped"}
    assert set(results.cases["status"]) == {"ok"}
    expected = {f"{name}.{kind}" for name in exhibits.split() for kind in ("csv", "pdf", "png")}
    expected |= {f"{name}.tex" for name in exhibits.split() if "table" in name or "tests" in name}
    assert {path.name for path in results.folder.glob("figures/*")} == {*expected, "contents.txt"}
    for picture in results.folder.glob("figures/*.png"):
        height, width = imread(picture).shape[:2]
        assert height <= 9 * DPI and width <= 7.21 * DPI, picture.name
    claims = read_table(results.folder / "claims.csv")
    assert claims["claim"].is_unique
    left = claims["verdict"] == "not run"
    assert [any(word in text for word in not_run) for text in claims["claim"]] == left.tolist()
    assert not claims["verdict"].str.contains("reproduced").any()
    assert claims.loc[~left, "dataset"].str.contains("stand-in").all()
    page = (results.folder / "report.html").read_text(encoding="utf-8")
    answered = answers(results.paper, claims)
    assert [answer.claim for answer in answered] == list(results.paper.main)
    assert page.count('<td data-column="Verdict">') == len(claims) + len(answered)
    assert page.index('id="main"') < page.index("What differs") < page.index("<img")
    assert {main.figure for main in results.paper.main} <= set(exhibits.split())
    return claims.set_index("claim")


def check_guest(results, guest, exhibits):
    """A method that was added to the suite is in each of these exhibits."""
    for name in exhibits.split():
        assert guest in (results.folder / "figures" / f"{name}.csv").read_text("utf-8"), name


def figure_table(results, name):
    return pd.read_csv(results.folder / "figures" / f"{name}.csv", low_memory=False)


def numbered(prefix, numbers):
    return " ".join(f"{prefix}{number:02d}" for number in numbers)
