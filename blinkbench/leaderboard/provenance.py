"""The data, software and hardware that a result came from. No path or host name is recorded."""

import json
import platform
import re
import subprocess
import time
from contextlib import suppress
from importlib.metadata import distribution, distributions
from pathlib import Path
from typing import Any, NotRequired, TypedDict

import numpy as np
import threadpoolctl

from blinkbench.leaderboard.entry import MadeWith

FORMAT = 2  # of a result folder


class Environment(TypedDict):
    blinkbench: str
    commit: str | None
    python: str
    system: str
    cpu: str
    blas: str
    libraries: dict[str, str]


class DatasetUsed(TypedDict):
    """The `subjects` are those of the `requested` that could be had."""

    manifest: dict[str, Any]
    requested: list[str]
    subjects: list[str]


class Published(TypedDict):
    """The `rows` that come from the published leaderboard, and how many `sessions` it has."""

    rows: list[str]
    sessions: int


class Provenance(Environment):
    """The content of provenance.json."""

    format: int
    name: str
    suite: dict[str, Any]
    datasets: dict[str, DatasetUsed]
    methods: dict[str, dict[str, Any]]
    metrics: dict[str, dict[str, Any]]
    seeds: str
    data_hashes: dict[str, dict[str, str]]
    made_with: NotRequired[dict[str, MadeWith]]
    published: NotRequired[Published]
    figures: NotRequired[list[str]]  # of a paper, unless the run had all


def describe_machine() -> dict[str, Any]:
    """Return the `cpu`, and its `seconds` for a fixed computation, by which times compare."""
    signals, times = np.random.default_rng(0).normal(size=(19, 2**14)), []
    for _ in range(5):
        started = time.thread_time()
        np.cumsum(np.fft.irfft(np.fft.rfft(signals) ** 2), axis=1)
        times.append(time.thread_time() - started)
    return {"cpu": cpu(), "seconds": min(times)}


def describe_environment() -> Environment:
    blas = np.show_config("dicts")["Build Dependencies"]["blas"]
    kernels = {pool.get("architecture") for pool in threadpoolctl.threadpool_info()}
    installed: list[Any] = [found.metadata for found in distributions()]
    return {
        "blinkbench": distribution("blinkbench").version,
        "commit": _commit(),
        "python": platform.python_version(),
        "system": f"{platform.system()} {platform.machine()}",
        "cpu": cpu(),
        "blas": " ".join([blas["name"], blas.get("version", ""), *sorted(filter(None, kernels))]),
        "libraries": dict(
            sorted((one["Name"].lower(), one["Version"]) for one in installed if one.get("Name"))
        ),
    }


def _commit() -> str | None:
    """Return the commit of the checkout (with ``-dirty`` if edited), or the one pip installed."""
    root = Path(__file__).parents[2]
    if (root / ".git").exists():
        with suppress(OSError, subprocess.CalledProcessError):
            edited = _git(root, "status", "--porcelain", "--", ".", ":!results")
            return _git(root, "rev-parse", "HEAD") + ("-dirty" if edited else "")
    origin = json.loads(distribution("blinkbench").read_text("direct_url.json") or "{}")
    return origin.get("vcs_info", {}).get("commit_id")


def _git(root: Path, *arguments: str) -> str:
    done = subprocess.run(["git", *arguments], cwd=root, capture_output=True, text=True, check=True)
    return done.stdout.strip()


def cpu() -> str:
    with suppress(OSError):
        if model := re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()):
            return model.group(1)
    return platform.processor()
