"""Names that the stored results use, without the libraries that read them."""

from typing import Literal

FORMAT = 1  # of a result folder

Status = Literal["ok", "skipped", "failed", "timeout"]
FAILED = ("failed", "timeout")
NOT_PLANNED = "The suite does not run this method on this case."

BASELINE = "none"
PLAIN_CONTROLS = (BASELINE, "zero", "highpass", "gated-highpass")  # they need no truth
OVERALL = "contaminated"
RUN_KEYS = ["dataset", "subject", "case", "condition", "method"]
ARTIFACT_FREE = "artifact-free"  # the window of a mixture in which it equals its truth
REAL_COLUMNS = ["twin", "squared_error", "real_damage", "erp_kept", "true_squared_error"]
REPEAT_COLUMNS = ["repeat", "rrmse"]
