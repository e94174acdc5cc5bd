"""Reading the YAML files that users write: suites and manifests."""

from collections.abc import Hashable
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    ValidationError,
    ValidationInfo,
    model_validator,
)

from blinkbench.core.errors import InputError, unknown


class Settings(BaseModel):
    """An immutable group of keys that names the nearest valid key for a misspelt one."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, coerce_numbers_to_str=True)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, content: Any) -> Any:
        if isinstance(content, dict):
            for key in content:
                if key not in cls.model_fields:
                    raise unknown("key", key, cls.model_fields)
        return content


class _Loader(yaml.SafeLoader):
    """Refuses a repeated key, which PyYAML would settle silently."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise yaml.MarkedYAMLError(
                        problem=f"the key {key.value!r} is repeated", problem_mark=key.start_mark
                    )
                seen.add(key.value)
        return super().construct_mapping(node, deep)

    def construct_yaml_int(self, node: yaml.ScalarNode) -> int:
        # YAML 1.1 reads 010 as eight; someone who types a padded subject number means ten.
        return int(node.value) if node.value.isdecimal() else super().construct_yaml_int(node)


_Loader.add_constructor("tag:yaml.org,2002:int", _Loader.construct_yaml_int)

SettingsT = TypeVar("SettingsT", bound=Settings)


def load_yaml(path: Path, model: type[SettingsT]) -> SettingsT:
    """Read and validate a file in UTF-8 or UTF-16, with any line ends."""
    try:
        content = yaml.load(path.read_bytes(), _Loader)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise InputError(f"{path}{line}: not valid YAML: {error.problem}.") from None
    except yaml.YAMLError:
        raise InputError(f"{path} is not UTF-8 or UTF-16 text. Save it as UTF-8.") from None
    if not isinstance(content, dict):
        raise InputError(f"{path} should hold lines of the form 'key: value'.")
    try:
        return model.model_validate(content, context={"folder": path.parent})
    except ValidationError as error:
        raise InputError(f"{path}: {explain(error)}") from None


def beside(path: str | Path, info: ValidationInfo) -> Path:
    """Resolve `path` from the YAML file that names it."""
    return Path((info.context or {}).get("folder", ""), Path(path).expanduser()).resolve()


def explain(error: ValidationError) -> str:
    """Put pydantic's first complaint in one line."""
    first = error.errors()[0]
    place = ".".join(str(part) for part in first["loc"] if "[" not in str(part))
    message = first["msg"]
    if first["type"] == "value_error":
        message = str(first["ctx"]["error"])
    elif first["type"] != "missing":
        message += f", not {first['input']!r}"
    return f"{place}: {message}" if place else message


def format_version(newest: int) -> AfterValidator:
    """Annotate the ``format`` key of a file that this release writes as `newest`."""
    return AfterValidator(lambda found: check_format(found, newest))


def check_format(found: object, newest: int) -> int:
    """Refuse a stored file that a later release wrote."""
    if not isinstance(found, int) or not 1 <= found <= newest:
        raise InputError(
            f"This release reads formats up to {newest}, not {found!r}. Upgrade blinkbench."
        )
    return found
