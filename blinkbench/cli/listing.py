"""List the methods, metrics, datasets or suites."""

import argparse
import json
from typing import Any

from blinkbench.cli import options

_COLUMNS = {
    "methods": ("name", "fidelity", "streams", "description"),
    "metrics": ("name", "direction", "description"),
    "datasets": ("name", "title", "size", "licence"),
    "suites": ("name", "description"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("what", choices=_COLUMNS)
    parser.add_argument("--json", action="store_true", help="print everything, as JSON")
    options.add_workdir(parser)


def run(arguments: argparse.Namespace) -> int:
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
