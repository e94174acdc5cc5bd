"""A function for each rule of the workflow, which takes its files and settings by name."""

from collections.abc import Callable
from importlib import import_module

# The steps in order, by their module.
STEPS = {
    "data": ("fetch", "prepare", "cases"),
    "methods": ("train", "clean", "oracle"),
    "results": ("score", "adopt", "collect", "rank"),
    "pages": ("report", "paper"),
    "study": ("clean_files",),
}
MODULES = {step: module for module, steps in STEPS.items() for step in steps}


def function_of(step: str) -> Callable[..., None]:
    return getattr(import_module(f"{__name__}.{MODULES[step]}"), f"run_{step}")
