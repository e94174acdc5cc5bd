"""The reference tables that the code can fill. Each takes its page and returns Markdown."""

import argparse
import inspect
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml
from pydantic_core import to_jsonable_python

from blinkbench import InputError, Method, Needs
from blinkbench.base import registry
from blinkbench.cli import build_parser
from blinkbench.core.config import Settings
from blinkbench.pipeline.suite import list_suites, load_suite
from blinkbench.report.columns import COLUMNS
from blinkbench.report.wording import listed
from publishing.tables import markdown

_ENTRY = re.compile(r"^(\w[\w, ]*) : (.*(?:\n    .*)*)", re.MULTILINE)
_LONGEST_DEFAULT = 40


def commands(page: Path) -> str:
    """Each command with its arguments, and then each flag once."""
    (action,) = (a for a in build_parser()._actions if isinstance(a, argparse._SubParsersAction))
    usages = []
    flags: dict[tuple[str, str], list[str]] = {}
    for name, parser in action.choices.items():
        formatter, words = parser._get_formatter(), ["blinkbench", name]
        for one in parser._actions[1:]:
            value = formatter._format_args(one, one.dest.upper()) if one.nargs != 0 else ""
            if one.option_strings:
                flag = f"{one.option_strings[0]} {value}".strip()
                flags.setdefault((f"`{flag}`", one.help or ""), []).append(f"`{name}`")
            else:
                words.append(value)
        usages.append((f"`{' '.join(words)}`", parser.description))
    rows = sorted((flag, ", ".join(names), text) for (flag, text), names in flags.items())
    return f"{markdown(['command', 'does'], usages)}\n\n{markdown(['flag', 'of', 'meaning'], rows)}"


def keys(page: Path, model: str) -> str:
    """The keys of a part of a suite or a manifest, by the name of its class."""
    found = next(one for one in _descendants(Settings) if one.__name__ == model)
    defaults = {
        key: ... if field.is_required() else field.get_default(call_default_factory=True)
        for key, field in found.model_fields.items()
    }
    return _described("key", found, defaults)


def parameters(page: Path, name: str) -> str:
    """A method's parameters and needs."""
    declared, found = registry.describe_method(name), registry.method_class(name)
    own = {k: v for k, v in declared["parameters"].items() if k not in ("blink_channels", "seed")}
    needs: Needs = found.needs
    wanted = {
        f"{needs.channels} channels": needs.channels > 1,
        f"{needs.duration:g} s of EEG": needs.duration,
        f"a rate of {needs.sfreq:g} Hz": needs.sfreq,
        "an EOG": needs.eog,
        "the electrodes' positions": needs.positions,
    }
    needed = [what for what, is_needed in wanted.items() if is_needed]
    needed += [f"the package `{package}`" for package in needs.packages]
    facts = {
        f"It needs {listed(needed)}.": needed,
        f"It also uses any {listed(found.uses)}.": found.uses,
        "A fit carries over to other recordings.": found.transfers,
        "It can clean a stream.": registry.streams(name),
    }
    sentences = [sentence for sentence, holds in facts.items() if holds]
    table = _described("name", found, own) if own else "It has no parameters of its own."
    return f"{table}\n\n{' '.join(sentences)}".strip()


def declarations(page: Path) -> str:
    """What a method can declare, and the arguments of `Needs`."""
    names = inspect.cleandoc(Method.__doc__ or "").partition("Attributes")[2]
    own = {name: getattr(Method, name) for name, _ in _ENTRY.findall(names)} | {"needs": None}
    return f"{_described('declaration', Method, own)}\n\n{_described('need', Needs, vars(Needs()))}"


def measures(page: Path) -> str:
    rows = [
        (c.title, f"`{n}`", f"It is {c.definition}.") for n, c in COLUMNS.items() if c.definition
    ]
    return markdown(["measure", "column", "definition"], rows)


def metrics(page: Path) -> str:
    found = [metric.declaration() for metric in registry.metrics().values()]
    rows = [(f"`{m['name']}`", m["compares"], m["description"], m["unit"]) for m in found]
    return markdown(["name", "reference", "definition", "unit"], rows)


def suites(page: Path) -> str:
    rows = [(f"`{name}`", load_suite(name).description) for name in list_suites()]
    return markdown(["suite", "content"], rows)


def _described(heading: str, owner: type, defaults: dict[str, Any]) -> str:
    """Take each name's meaning from the docstrings of `owner` and its bases."""
    left, rows = dict(defaults), []
    for base in owner.__mro__:
        for joined, text in _ENTRY.findall(inspect.cleandoc(base.__doc__ or "")):
            if names := [name for name in joined.split(", ") if name in left]:
                values = ", ".join(_spelt(left.pop(name)) for name in names).strip(", ")
                rows.append((", ".join(f"`{n}`" for n in names), values, " ".join(text.split())))
    if left:
        lines = ", ".join(f"'{name} : What it means.'" for name in left)
        raise InputError(f"The docstring of {owner.__name__} needs these lines: {lines}")
    return markdown([heading, "default", "meaning"], rows)


def _spelt(value: Any) -> str:
    """Write a default as YAML, unless it is empty or long; the meaning then says what it is."""
    if value is ...:
        return "required"
    text = yaml.safe_dump([to_jsonable_python(value)], default_flow_style=True).strip()[1:-1]
    is_shown = text not in ("null", "''", "[]", "{}", "[{}]") and len(text) <= _LONGEST_DEFAULT
    return f"`{text.removesuffix('.0')}`" if is_shown else ""


def _descendants(parent: type[Settings]) -> Iterator[type[Settings]]:
    for child in parent.__subclasses__():
        yield child
        yield from _descendants(child)
