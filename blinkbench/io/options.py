"""What users may say about a file that it does not say itself, by flag or by manifest key."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, PositiveFloat, ValidationInfo, field_validator

from blinkbench.core.config import Settings, beside


def _split(value: Any) -> Any:
    if isinstance(value, str):
        return [name.strip() for name in value.split(",") if name.strip()]
    return [] if value is None else [value] if isinstance(value, int) else value


CommaList = Annotated[tuple[str, ...], BeforeValidator(_split)]


class ReadOptions(Settings):
    """docs/your-data.md describes the keys."""

    sfreq: PositiveFloat | None = None
    units: Literal["V", "mV", "uV", "nV", "pV"] | None = None
    bad_channels: CommaList = ()
    eog_channels: CommaList = ()
    leave_channels: CommaList = ()
    montage: str | None = None
    cnt_format: Literal["int16", "int32"] | None = None
    stream: str | None = None

    @field_validator("montage", mode="before")
    @classmethod
    def _found(cls, montage: Any, info: ValidationInfo) -> Any:
        """Resolve a file from the YAML file that names it; anything else is a built-in name."""
        with suppress(OSError, TypeError):
            if (path := beside(montage, info)).is_file():
                return str(path)
        return montage


def names_or_indices(typed: Sequence[str], channels: Sequence[str]) -> list[str | int]:
    """Return channels as a user typed them: a number that names none is an index."""
    return [int(name) if name.isdecimal() and name not in channels else name for name in typed]
