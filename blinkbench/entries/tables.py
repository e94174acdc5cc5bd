"""The columns of the stored tables."""

RUN_KEYS = ["dataset", "subject", "case", "condition", "method"]
REAL_COLUMNS = ["twin", "squared_error", "real_damage", "erp_kept", "true_squared_error"]
REPEAT_COLUMNS = ["repeat", "rrmse"]
