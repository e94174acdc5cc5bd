"""A method's parameters: the annotated class attributes that do not end in an underscore."""

from collections.abc import Mapping
from copy import copy
from functools import cache
from typing import Any, ClassVar, get_origin, get_type_hints

import numpy as np
from pydantic import ConfigDict, TypeAdapter, ValidationError

from blinkbench.core.errors import InputError, unknown

_VALIDATION = ConfigDict(arbitrary_types_allowed=True, allow_inf_nan=False)
_hints = cache(get_type_hints)


def declared(owner: type) -> dict[str, Any]:
    """Return each parameter's annotation."""
    hints = _hints(owner, include_extras=True)
    return {
        name: hint
        for name, hint in hints.items()
        if not name.startswith("_") and not name.endswith("_") and get_origin(hint) is not ClassVar
    }


@cache
def _adapter(owner: type, key: str) -> TypeAdapter[Any]:
    return TypeAdapter(declared(owner)[key], config=_VALIDATION)


def validate(owner: type, name: str, given: Mapping[str, Any]) -> dict[str, Any]:
    """Check `given` against the annotations of `owner`, and fill in the defaults."""
    hints = declared(owner)
    for key in given:
        if key not in hints:
            raise unknown(f"{name} parameter", key, hints)
    values = {}
    for key in hints:
        if key not in given:
            if not hasattr(owner, key):
                raise InputError(f"{name} needs a value for {key}.")
            values[key] = copy(getattr(owner, key))
            continue
        value = given[key]
        plain = value.tolist() if isinstance(value, np.generic) else value
        try:
            values[key] = _adapter(owner, key).validate_python(plain)
        except ValidationError as error:
            reasons = dict.fromkeys(problem["msg"] for problem in error.errors())
            raise InputError(f"{name}: {key}={value!r}: {'; or '.join(reasons)}.") from None
    return values
