"""What both the figures and the claims measure."""

import numpy as np
import pandas as pd

from blinkbench.papers.stored import Cases, Missing

TUCKER, AWICA = "cwt-tucker", "awica"


def squared_errors(cases: Cases, labels: list[str]) -> pd.DataFrame:
    scores = cases.scores("rmse")
    return cases.by_subject(scores.assign(value=scores["value"] ** 2), labels)


def errors(cases: Cases, method: str) -> pd.DataFrame:
    """Return eq. 3 for each subject and each row of `method`, with the rows' thresholds."""
    labels = [label for label in cases.results.methods if label.startswith(f"{method}+")]
    if not labels:
        raise Missing(f"No output of {method}.")
    table = squared_errors(cases, labels)
    thresholds = [cases.results.methods[label]["parameters"]["threshold"] for label in labels]
    return table.set_axis(pd.MultiIndex.from_arrays([thresholds, labels]), axis=1)


def by_threshold(cases: Cases, method: str) -> pd.DataFrame:
    return errors(cases, method).T.groupby(level=0).mean(skipna=False).T


def uncleaned(cases: Cases) -> pd.Series:
    squares = [np.mean((sample.input - sample.truth) ** 2) for sample in cases]
    return pd.Series(squares, [sample.subject for sample in cases]).groupby(level=0).mean()
