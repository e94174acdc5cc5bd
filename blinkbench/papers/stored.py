"""A paper suite's stored cases, outputs and scores."""

from collections.abc import Iterable, Sequence
from functools import cache, cached_property, lru_cache
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from blinkbench.base import registry
from blinkbench.cases.case import Case
from blinkbench.cases.prepare import Prepared
from blinkbench.leaderboard.results import Results
from blinkbench.papers import typical
from blinkbench.papers.settings import Printing, load_paper
from blinkbench.runner.outcome import Outcome
from blinkbench.scoring.scores import score_case
from blinkbench.storage import archive
from blinkbench.storage.records import as_case, as_prepared

CONTROLS = ("none", "zero")


class Missing(Exception):
    """A figure or claim needs a case or a run that this suite did not produce."""


class PaperResults(Results):
    """The result tables, and any one record of the archives.

    `batches` has those of each batch's prepared runs, inputs and ground truths. The `guests` are
    the rows that a user has added to the paper's.
    """

    def __init__(
        self, folder: Path, batches: Iterable[tuple[Path, Path, Path]], outputs: Sequence[Path]
    ) -> None:
        super().__init__(folder)
        self._archive = cache(archive.Archive)
        self._behind = {inputs: (prepared, truths) for prepared, inputs, truths in batches}
        self._places: dict[tuple[str, ...], tuple[Path, int]] = {}
        self.layouts: dict[tuple[str, ...], dict[str, Any]] = {}
        for path in [*self._behind, *outputs]:
            for number, facts in enumerate(self._archive(path).facts):
                case = facts["key"]["dataset"], facts["key"]["case"]
                if "row" not in facts:
                    self._places[case], self.layouts[case] = (path, number), facts["recording"]
                elif facts["row"]["status"] == "ok":
                    self._places[*case, facts["key"]["method"]] = path, number
        suite = self.provenance["suite"]
        self.paper = load_paper(suite["paper"])
        self.printing = Printing.model_validate(suite.get("figures", {}))
        self.guests = [row for row in self.methods if row.split("+")[0] not in self.paper.labels]
        self.traits = cache(self._read_traits)
        self.control_scores = cache(self._score_control)
        self._metrics = registry.metrics()
        self.case = lru_cache(maxsize=2)(self._read_case)
        self.scores = cache(self._read_scores)

    def origin(self, dataset: str) -> str:
        """Return "real" for the publisher's own files, and else what these files are."""
        manifest = self.provenance["datasets"][dataset]["manifest"]
        if manifest["stand_in"] or manifest["simulated"]:
            return "stand-in files" if manifest["stand_in"] else "simulated"
        files = self.provenance["data_hashes"]
        vouchers = {files[path]["vouched_by"] for path in files if path.startswith(f"{dataset}/")}
        if vouchers <= {"manifest", "publisher"}:
            return "real"
        return "local files" if "owner" in vouchers else "unverified files"

    def has(self, *key: str) -> bool:
        return key in self._places

    def record(self, *key: str) -> archive.Record:
        if key not in self._places:
            raise Missing(f"{key[2]} has no output on {key[1]}.")
        path, number = self._places[key]
        return self._archive(path)[number]

    def prepared(self, dataset: str, case: str) -> list[Prepared]:
        """Return the runs from which a case was made."""
        path = self._places[dataset, case][0]
        session = case.rpartition("/")[0]
        records = archive.read(self._behind[path][0])
        return [as_prepared(record) for record in records if record.facts["session"] == session]

    def _read_case(self, dataset: str, case: str) -> Case:
        path, number = self._places[dataset, case]
        hidden = self._archive(self._behind[path][1])[number]
        return as_case(self.record(dataset, case), hidden)

    @cached_property
    def near_eyes(self) -> dict[Any, list[str]]:
        return self.cases.set_index(["dataset", "case"])["affected"].str.split(";").to_dict()

    def _read_traits(self, dataset: str, case: str) -> dict[str, Any]:
        return typical.traits(self.case(dataset, case), self.near_eyes[dataset, case])

    def _score_control(self, dataset: str, name: str, metric: str, control: str) -> dict[Any, Any]:
        """Return the values that a control would have in scores.parquet."""
        case = self.case(dataset, name)
        chosen = self._metrics[metric]
        found = score_case(case, control_outcome(control, case), [chosen])
        values = np.where(np.isnan(found.values), chosen.if_undefined, found.values)
        places = product(zip(found.metrics, found.windows, strict=True), found.channels)
        return dict(zip(places, values.flat, strict=True))

    def _read_scores(self, metric: str, window: str) -> tuple[pd.DataFrame, dict[Any, Any]]:
        """Return the rows of scores.parquet, and the places of each case among them."""
        wanted = [("metric", "==", metric), ("window", "==", window)]
        scores = pd.read_parquet(self.folder / "scores.parquet", filters=wanted)
        declared = self.metrics.get(metric.partition(":")[0], {"if_undefined": "nan"})
        # Python's own strings, since these tables are mostly walked row by row.
        scores = scores.astype(dict.fromkeys(scores.columns.drop("value"), object))
        scores = scores.fillna({"value": float(declared["if_undefined"])})
        return scores, scores.groupby(["dataset", "case"]).indices


def control_outcome(control: str, case: Case) -> Outcome:
    return Outcome("ok", output=case.recording.data * (control == "none"))
