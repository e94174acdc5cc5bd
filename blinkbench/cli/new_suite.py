"""Write a copy of a suite, to edit."""

import argparse

from blinkbench.cli import options
from blinkbench.core.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", help="the copy is NAME.yaml, and its results go to results/NAME")
    parser.add_argument(
        "--from", dest="source", default="quick", metavar="SUITE", help="default: quick"
    )
    options.add_workdir(parser)


def run(arguments: argparse.Namespace) -> int:
    import re
    import shlex
    import shutil

    import yaml

    from blinkbench.pipeline.suite import find_suite, list_suites, load_suite

    name = arguments.name.removesuffix(".yaml")
    if not re.fullmatch(r"\w[\w.-]*", name):
        raise InputError(f"{name!r} cannot be a name. Use letters, digits and hyphens.")
    if name in list_suites() or (path := arguments.workdir / f"{name}.yaml").exists():
        raise InputError(f"The name {name!r} is taken. Choose another.")
    suite = load_suite(arguments.source)
    path.parent.mkdir(parents=True, exist_ok=True)
    if any(one.local for one in suite.datasets) or suite.figures.style:
        # Its paths start from its own folder, so they are written out in full.
        content = suite.model_dump(mode="json", exclude_unset=True)
        path.write_text(yaml.safe_dump(content, sort_keys=False, allow_unicode=True), "utf-8")
    else:
        shutil.copyfile(find_suite(arguments.source), path)
    print(f"Wrote {path}. Edit it, and then run: blinkbench run {shlex.quote(str(path))}")
    return 0
