"""A suite's result folder, read back."""

from functools import cached_property
from pathlib import Path

import pandas as pd

from blinkbench.core.config import check_format
from blinkbench.core.files import read_json
from blinkbench.leaderboard.board import Board
from blinkbench.leaderboard.provenance import FORMAT, Provenance
from blinkbench.leaderboard.tables import read_table


class Results(Board):
    """The files of ``results/<suite>``, each read when first used."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.provenance: Provenance = read_json(folder / "provenance.json")
        check_format(self.provenance["format"], FORMAT)
        methods, metrics = self.provenance["methods"], self.provenance["metrics"]
        super().__init__([folder], methods, metrics, self.provenance["suite"]["conditions"])

    @property
    def controls(self) -> list[str]:
        return [row for row, declared in self.methods.items() if declared["fidelity"] == "control"]

    @cached_property
    def leaderboard(self) -> pd.DataFrame:
        return read_table(self.folder / "leaderboard.csv")

    @cached_property
    def unseen(self) -> pd.DataFrame:
        """Empty for a result folder of format 1."""
        path = self.folder / "unseen.csv"
        return read_table(path) if path.exists() else pd.DataFrame()

    @cached_property
    def statistics(self) -> pd.DataFrame:
        return read_table(self.folder / "statistics.csv")
