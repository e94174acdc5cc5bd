"""A suite's report: in short for the terminal, then as Markdown and LaTeX, and whole as a page."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np

from blinkbench.base.registry import BASELINE
from blinkbench.core.files import package_folder
from blinkbench.leaderboard.entry import HEADLINE
from blinkbench.leaderboard.files import read_table
from blinkbench.leaderboard.results import Results
from blinkbench.report import document, tables, verdict, wording
from blinkbench.report.columns import cells
from blinkbench.report.document import Block, Group, Heading, Picture, Table, Text
from blinkbench.report.figures import WAVEFORMS, alt_text, caption_of
from blinkbench.report.metrics import other_metrics
from blinkbench.report.newcomers import newcomers
from blinkbench.runner.outcome import FAILED

LIMITS = (
    "A real recording has no ground truth, so the error is estimated. Noise with the spectrum and "
    "the topography of its own blink-free EEG, the surrogate, is added, and a method cannot tell "
    "that from the brain activity in the recording. This has limits. Blink-related brain activity "
    "counts as artifact, and small eye movements between blinks count as brain. Stretches with "
    "other large artifacts are not scored. The surrogate doubles the brain's power, so blinks are "
    "1.4 times smaller against it."
)
_FAILURES = (
    "A failed run counts as the worse of no cleaning and the method's own mean. A method that was "
    "skipped on a mixture is not ranked."
)
_MAIN_PICTURES = ("delay", "evoked", "removal", "untouched")  # the first that there is
_TRADE_OFFS = ("evoked", "disagreement", "removal", "time", "untouched")
_TOP, _MOST_ROWS, _MOST_PROBLEMS = 3, 10, 2
_IN_THE_TERMINAL = ("rank", "method", "real_error", "erp_kept", "real_damage", "score", "seconds")


def summary(results: Results) -> Iterator[Block]:
    """Yield for the terminal: the top, the user's rows with their neighbours, and trouble."""
    new, rows = newcomers(results), results.leaderboard
    own = [newcomer.method for newcomer in new]
    if results.real_conditions:
        rows = tables.in_real_order(results).assign(rank=lambda rows: rows["real_error_rank"])
    places = np.arange(len(rows))
    anchors = places[rows["method"].isin(own)]
    # Far down a long list, a row matters only if it is the user's or stands next to one.
    need = np.minimum(
        places - _TOP, np.abs(places[:, None] - anchors).min(axis=1, initial=len(rows)) - 2
    )
    need[rows["method"].isin([*own, BASELINE])] = -len(rows)
    shown = rows.iloc[np.sort(np.argsort(need, kind="stable")[:_MOST_ROWS])]
    about = wording.about(results, results.real_conditions[:1] or results.contaminated)
    title = " ".join([*about, f"These are {len(shown)} of {len(rows)} rows."])
    yield Table("top", title, cells(shown, _IN_THE_TERMINAL))
    said = [*verdict.verdict(results)[: verdict.OPENING], *(" ".join(one.sentences) for one in new)]
    trouble = wording.problems(results)
    is_theirs = trouble["what"].isin(own) | trouble["status"].isin([*FAILED, "left out"])
    theirs = trouble[is_theirs].head(_MOST_PROBLEMS).to_dict("records")
    said += [
        "{what}: {status} ({count}). {reason}".format(**one).partition("\n")[0] for one in theirs
    ]
    if more := len(trouble) - len(theirs):
        said.append(f"The report lists {more} more that failed, warned or were left out.")
    yield Text(said)
    yield from _failures(results)


def headline() -> Iterator[Block]:
    """Yield the top of the published leaderboard on real EEG, and how to join it."""
    rows = read_table(package_folder("published") / HEADLINE / "leaderboard.csv")
    top = rows.nsmallest(_TOP, "real_error_rank")
    top.loc[top["fidelity"] == "ours", "method"] += " (blinkbench's own)"
    names = wording.listed(list(top["method"]))
    said = f"On real EEG, the leaderboard {HEADLINE} begins with {names}."
    commands = "new-method my-method", f"run {HEADLINE} --methods my-method --with-published"
    yield Text([f"{said} To join it:", *(f"  blinkbench {c}" for c in commands)])


def markdown(results: Results, files: Mapping[str, Path], folder: str = "") -> str:
    """The page will find the pictures' `files` in `folder`."""
    pictures = {name: Picture(folder + file.name, alt_text(file)) for name, file in files.items()}
    title = Heading(f"Leaderboard: {results.provenance['name']}", 1)
    return document.markdown([title, *_leaderboard(results, pictures)])


def latex(results: Results) -> str:
    own = [row for row, declared in results.methods.items() if wording.is_own(declared)]
    notes, parts = [*verdict.failures(results), *map(wording.OURS.format, own[:1])], []
    for table in tables.all_tables(results):
        about = wording.about(results, table.conditions)
        caption = " ".join([f"{table.title}.", *about, *notes, table.legend])
        parts.append(document.latex(table.cells, caption))
    return "".join(parts)


def html(results: Results, files: Mapping[str, Path]) -> str:
    pictures = {
        name: Picture(file.read_bytes(), alt_text(file), *caption_of(name))
        for name, file in files.items()
    }
    title = Heading(f"Methods on {'simulated' if wording.is_simulated(results) else 'real'} EEG", 1)
    blocks = [title, *_leaderboard(results, pictures), *_appendix(results, pictures)]
    return document.html(results.provenance["name"], [*blocks, *sources(results)])


def _leaderboard(results: Results, pictures: dict[str, Picture]) -> Iterator[Block]:
    """Yield the verdict and the tables, and take the `pictures` that go with them."""
    findings, ranked = verdict.verdict(results), list(tables.all_tables(results))
    yield Text(wording.about(results, ranked[0].conditions), "small")
    yield from _failures(results)
    main = [pictures.pop(name) for name in [n for n in _MAIN_PICTURES if n in pictures][:1]]
    yield Group([*main, Group([Text(findings[: verdict.OPENING], "list")], "verdict")], "opening")
    styles = dict.fromkeys(results.controls, "control")
    for newcomer in newcomers(results):
        styles[newcomer.method] = "newcomer"
        yield Text(newcomer.sentences, "newcomer")
    yield Text(findings[verdict.OPENING :], "list")
    for table in ranked:
        yield table._replace(styles=[styles.get(row, "") for row in table.cells.get("Method", [])])
        if table.name == "real":
            yield Text([LIMITS], "small")
        if picture := pictures.pop("responses" if table.name == "real" else table.name, None):
            yield picture
    if caveats := wording.caveats(results):
        yield from (Heading("What to know about the methods"), Text(caveats, "list"))
    yield from problems(results, _FAILURES)


def _appendix(results: Results, pictures: dict[str, Picture]) -> Iterator[Block]:
    if trade_offs := [pictures[name] for name in _TRADE_OFFS if name in pictures]:
        yield from (Heading("Trade-offs"), Group(trade_offs, "pair"))
    yield Heading("Subjects and channels")
    yield from (one for name, one in pictures.items() if name.startswith(("subjects", "topo")))
    waveforms = [
        picture._replace(title=name.removeprefix(WAVEFORMS))
        for name, picture in pictures.items()
        if name.startswith(WAVEFORMS)
    ]
    if waveforms:
        yield from (Heading("Before and after"), Group(waveforms, "choice"))
    yield from tables.pairwise_tests(results)
    yield other_metrics(results)
    lines = []
    for name, metric in results.metrics.items():
        line = "{description} {formula}. Reference: the {compares}. Ideal: {best}. "
        if metric["if_undefined"] != "nan":
            line += "Where undefined it counts as {if_undefined}. "
        lines.append(f"{name}: {line.format(**metric)}{metric['source']}")
    yield Text(lines, "list")


def _failures(results: Results) -> Iterator[Block]:
    if sentences := verdict.failures(results):
        yield Text(sentences, "warning")


def problems(results: Results, legend: str = "") -> Iterator[Block]:
    if len(rows := wording.problems(results)):
        yield Table("problems", "Failed, skipped and left out", cells(rows, rows.columns), legend)


def sources(results: Results) -> Iterator[Block]:
    """Yield what to cite, and the provenance."""
    made = results.provenance
    methods = {method["name"]: method for method in results.methods.values()}
    cited = [f"{name}: {one['description']} {one['citation']}" for name, one in methods.items()]
    for name, dataset in made["datasets"].items():
        facts = "{title}, {version}. {citation}. Licence: {licence}.".format(**dataset["manifest"])
        cited.append(f"{name}: {facts}")
    yield from (Heading("Methods and data to cite"), Text(cited, "list"), Heading("Provenance"))
    commit = f", commit {made['commit']}" if made["commit"] else ""
    sentences = [
        f"blinkbench {made['blinkbench']}{commit}; Python {made['python']} on {made['system']};",
        f"{made['cpu']}; {made['blas']}. Blinks were marked by blinkbench's detector, not by eye.",
        "provenance.json adds parameters and data hashes.",
    ]
    yield Text(sentences, "small")
    for title, content in {"Suite": made["suite"], "Library versions": made["libraries"]}.items():
        text = json.dumps(content, indent=2, ensure_ascii=False)
        yield Group([Text([text], "code")], "folded", title)
