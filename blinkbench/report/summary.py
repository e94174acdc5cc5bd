"""A run's summary, for the terminal."""

from blinkbench.core.files import package_folder
from blinkbench.leaderboard.published import HEADLINE
from blinkbench.leaderboard.results import Results
from blinkbench.leaderboard.tables import read_table
from blinkbench.report import boards, verdict, wording
from blinkbench.report.console import print_table
from blinkbench.report.measures import TITLES, definitions
from blinkbench.report.placing import placings

_TOP = 5
_LEFT_TO_THE_PAGE = ["95% interval", TITLES["damage"]]


def print_summary(results: Results) -> None:
    tables = boards.rankings(results)
    print("", *wording.about(results, tables[0].conditions), sep="\n")
    shown: list[str] = []
    for table in tables:
        cells = table.cells.drop(columns=_LEFT_TO_THE_PAGE, errors="ignore")
        shown += list(cells.columns)
        print(f"\n{table.title}")
        print_table(list(cells.columns.str.strip()), cells.to_numpy().tolist())
    print(definitions(shown) + boards.TIES * ("Tied with" in shown))
    print(f"The controls, trivial methods without a rank, are {', '.join(results.controls)}.\n")
    print(*verdict.verdict(results), sep="\n")
    print_problems(results)
    for placing in placings(results):
        print("", *placing.sentences, sep="\n")
    for sentence in verdict.failures(results):
        print(f"WARNING: {sentence}")


def print_headline() -> None:
    """Show the top of the published board on real EEG, and how to join it."""
    board = read_table(package_folder("published") / HEADLINE / "leaderboard.csv")
    top = board.sort_values("real_error_rank").head(_TOP)
    print(f"\nOn real blinks in real EEG, the published board {HEADLINE} begins:")
    rows = [
        (
            f"{rank:.0f}",
            method + " (blinkbench's own)" * (fidelity == "ours"),
            f"{error:.2f}",
            f"{kept:.0%}",
        )
        for rank, method, fidelity, error, kept in top[
            ["real_error_rank", "method", "fidelity", "real_error", "erp_kept"]
        ].to_numpy()
    ]
    print_table(["Rank", "Method", TITLES["real_error"], TITLES["erp_kept"]], rows)
    print("To put a method of your own on it:\n  blinkbench new-method my-method")
    print(f"  blinkbench run {HEADLINE} --methods my-method --with-published")


def print_problems(results: Results) -> None:
    if len(problems := wording.problems(results)):
        print_table(list(problems.columns.str.title()), problems.astype(str).to_numpy().tolist())
