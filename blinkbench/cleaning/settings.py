"""What is done to each recording."""

from typing import Any, Literal

from blinkbench.core.config import Settings
from blinkbench.preprocessing.steps import Reference


class Cleaning(Settings):
    """The options of ``blinkbench clean``. The pass `band` is in Hz; None filters nothing."""

    method: str
    params: dict[str, Any]
    band: tuple[float, float] | None = None
    reference: Reference = "recorded"
    channels: Literal["all"] | tuple[str, ...] = "all"
    blink_channels: tuple[str, ...] = ()
