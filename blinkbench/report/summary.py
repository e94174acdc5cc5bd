"""A run's summary, for the terminal."""

from blinkbench.ranking.results import Results
from blinkbench.report import advice, boards, verdict, wording
from blinkbench.report.console import print_table

_LEFT_TO_THE_PAGE = ["95% interval", "Blink-free", "Uses", "Fidelity", "Flags"]
_LEGEND = (
    "Error is estimated around the blinks of whole recordings. Score is the error (RRMSE) on "
    "mixtures of clean EEG and blinks. Damage is the change between blinks. All three are relative "
    "to the EEG, and lower is better. Methods that share a letter cannot be told apart. The rows "
    "without a rank at the end are controls: trivial methods, for comparison. What is kept is the "
    "share that remains of a response planted just before each blink.\n"
)


def print_summary(results: Results) -> None:
    tables = boards.rankings(results)
    print("", *wording.about(results, tables[0].conditions), sep="\n")
    for table in tables:
        cells = table.cells.drop(columns=_LEFT_TO_THE_PAGE, errors="ignore")
        print(f"\n{table.title}")
        print_table(list(cells.columns.str.strip()), cells.to_numpy().tolist())
    print(_LEGEND)
    print(*verdict.verdict(results), *advice.sentences(results), sep="\n")
    print_problems(results)
    for sentence in verdict.failures(results):
        print(f"WARNING: {sentence}")


def print_problems(results: Results) -> None:
    if len(problems := wording.problems(results)):
        print_table(list(problems.columns.str.title()), problems.astype(str).to_numpy().tolist())
