"""The commands that list, fetch or copy what blinkbench offers."""

import argparse
import json
import keyword
import re
from pathlib import Path
from string import Template
from typing import Any

import blinkbench
from blinkbench.cli import options
from blinkbench.core.errors import InputError
from blinkbench.core.files import write_text

_COLUMNS = {
    "methods": ("name", "fidelity", "streams", "description"),
    "metrics": ("name", "direction", "description"),
    "datasets": ("name", "title", "size", "licence"),
    "suites": ("name", "description"),
}


def listing_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("what", choices=_COLUMNS)
    parser.add_argument("--json", action="store_true", help="print everything, as JSON")
    options.add_workdir(parser)


def listing(arguments: argparse.Namespace) -> int:
    """List the methods, metrics, datasets or suites."""
    import pandas as pd

    from blinkbench.base import registry
    from blinkbench.report.document import Table, terminal

    registry.use_workdir(arguments.workdir)
    items = _describe(arguments.what)
    if arguments.json:
        print(json.dumps(items, indent=2))
    else:
        rows = pd.DataFrame(items, columns=_COLUMNS[arguments.what])
        print(terminal([Table("", "", rows.replace({True: "yes", False: ""}))]))
    return 0


def _describe(what: str) -> list[dict[str, Any]]:
    from blinkbench.base import registry
    from blinkbench.datasets.manifest import list_datasets, load_manifest
    from blinkbench.pipeline.suite import list_suites, load_suite

    if what == "methods":
        return [
            registry.describe_method(name) | {"streams": registry.streams(name)}
            for name in registry.list_methods()
        ]
    if what == "metrics":
        return [dict(metric.declaration()) for metric in registry.metrics().values()]
    if what == "datasets":
        return [load_manifest(name).model_dump(mode="json") for name in list_datasets()]
    return [{"name": name} | load_suite(name).model_dump(mode="json") for name in list_suites()]


def fetch_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("dataset")
    parser.add_argument(
        "--subjects",
        metavar="NAME",
        nargs="+",
        type=options.names,
        help="names, numbers from 1, ranges, dev or test (default: all)",
    )
    parser.add_argument(
        "--dry-run", action="store_true", help="list what would be downloaded, and from where"
    )


def fetch(arguments: argparse.Namespace) -> int:
    """Download a dataset into the cache."""
    from rich.filesize import decimal

    from blinkbench.datasets.cache import cache_folder
    from blinkbench.datasets.download import available_subjects, fetch, pending, summary
    from blinkbench.datasets.manifest import load_manifest

    manifest = load_manifest(arguments.dataset)
    named = [name for group in arguments.subjects or () for name in group]
    wanted = manifest.find_subjects(named) if named else manifest.all_subjects()
    subjects = available_subjects(manifest, wanted)
    if not subjects or (named and subjects != wanted):
        missing = next(subject for subject in wanted if subject not in subjects)
        raise InputError(f"BLINKBENCH_MIRROR does not hold {manifest.name} subject {missing}.")
    if arguments.dry_run:
        waiting = pending(manifest, subjects)
        print(summary(manifest, waiting))
        for path, remote in waiting.items():
            print(path, decimal(remote.size) if remote.size else "?", remote.source, sep="\t")
    elif files := fetch(manifest, subjects):
        unchecked = sum(file.vouched_by == "nobody" for file in files.values())
        state = f"; {unchecked} had no hash to check" if unchecked else ", with the right hashes"
        print(
            f"{len(files)} files of {len(subjects)} of {len(wanted)} subjects are in "
            f"{cache_folder(manifest)}{state}."
        )
    else:
        print(f"{manifest.name} has nothing to download.")
    return 0


def new_method_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", help="such as my-method")
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument("--trained", action="store_true", help="one that learns from other subjects")
    kind.add_argument("--language", choices=["python", "matlab"], help="default: python")
    options.add_workdir(parser)


def new_method(arguments: argparse.Namespace) -> int:
    """Write a working method into methods/, as a start for your own."""
    from blinkbench.base import registry
    from blinkbench.leaderboard.entry import HEADLINE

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


def new_suite_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", help="the copy is NAME.yaml, and its results go to results/NAME")
    parser.add_argument(
        "--from", dest="source", default="quick", metavar="SUITE", help="default: quick"
    )
    options.add_workdir(parser)


def new_suite(arguments: argparse.Namespace) -> int:
    """Write a copy of a suite, to edit."""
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
