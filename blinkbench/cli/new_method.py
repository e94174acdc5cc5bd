"""Write a working method into methods/, as a start for your own."""

import argparse
import keyword
import re
from pathlib import Path
from string import Template

import blinkbench
from blinkbench.cli import options
from blinkbench.core.errors import InputError
from blinkbench.core.files import write_text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", help="such as my-method")
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument("--trained", action="store_true", help="one that learns from other people")
    kind.add_argument("--language", choices=["python", "matlab"], help="default: python")
    options.add_workdir(parser)


def run(arguments: argparse.Namespace) -> int:
    from blinkbench.base import registry
    from blinkbench.leaderboard.published import HEADLINE

    name = arguments.name.replace("_", "-")
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*(-[A-Za-z0-9]+)*", name):
        raise InputError(f"{name!r} cannot be a name. Use letters, digits and hyphens: my-method.")
    registry.use_workdir(arguments.workdir)
    stem = arguments.workdir / "methods" / name.replace("-", "_")
    files = {stem.with_suffix(".py"): "trained.py" if arguments.trained else "python.py"}
    if arguments.language == "matlab":
        files = {stem / "__init__.py": "matlab.py", stem / "remove_blinks.m": "remove_blinks.m"}
    taken = (*registry.list_methods(), "all", registry.ORACLE)
    if name.lower() in map(str.lower, taken) or any(map(Path.exists, files)):
        raise InputError(f"The name {name!r} is taken. Choose another.")
    class_name = name.title().replace("-", "")
    if keyword.iskeyword(class_name) or class_name in blinkbench.__all__:
        class_name = f"My{class_name}"
    for path, template in files.items():
        text = (Path(__file__).with_name("templates") / f"{template}.txt").read_text("utf-8")
        write_text(path, Template(text).substitute(name=name, class_name=class_name))
    written = " and ".join(map(str, files))
    print(f"Wrote {written}. Edit it, then in {arguments.workdir.resolve()}:")
    print(f"  blinkbench test-method {name}")
    print(f"  blinkbench run {HEADLINE} --methods {name} --with-published")
    return 0
