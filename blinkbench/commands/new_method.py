"""Write a working method into methods/, as a start for your own."""

import argparse
import keyword
import re
from pathlib import Path
from string import Template

from blinkbench.commands import options
from blinkbench.core.errors import InputError
from blinkbench.core.files import write_text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", help="such as my-method")
    options.add_workdir(parser)


def run(arguments: argparse.Namespace) -> int:
    from blinkbench.core import registry
    from blinkbench.entries.published import HEADLINE

    name = arguments.name.replace("_", "-")
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*(-[A-Za-z0-9]+)*", name):
        raise InputError(f"{name!r} cannot be a name. Use letters, digits and hyphens: my-method.")
    registry.use_workdir(arguments.workdir)
    path = arguments.workdir / "methods" / f"{name.replace('-', '_')}.py"
    taken = (*registry.list_methods(), "all", registry.ORACLE)
    if name.lower() in map(str.lower, taken) or path.exists():
        raise InputError(f"The name {name!r} is taken. Choose another.")
    class_name = name.title().replace("-", "")
    if keyword.iskeyword(class_name) or class_name in ("Method", "Needs", "Recording"):
        class_name += "Method"
    template = Template(Path(__file__).with_name("method_template.txt").read_text("utf-8"))
    write_text(path, template.substitute(name=name, class_name=class_name))
    print(f"Wrote {path}. Edit it, then in {arguments.workdir.resolve()}:")
    print(f"  blinkbench test-method {name}")
    print(f"  blinkbench run {HEADLINE} --methods {name} --with-published")
    return 0
