"""The software and hardware that a result came from. No path or host name is recorded."""

import json
import platform
import re
import subprocess
from contextlib import suppress
from importlib.metadata import distribution, distributions
from pathlib import Path
from typing import Any

import numpy as np
import threadpoolctl

FORMAT = 1  # of a result folder


def describe_environment() -> dict[str, Any]:
    blas = np.show_config("dicts")["Build Dependencies"]["blas"]
    kernels = {pool.get("architecture") for pool in threadpoolctl.threadpool_info()}
    installed: list[Any] = [found.metadata for found in distributions()]
    return {
        "blinkbench": distribution("blinkbench").version,
        "commit": _commit(),
        "python": platform.python_version(),
        "system": f"{platform.system()} {platform.machine()}",
        "cpu": _cpu(),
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


def _cpu() -> str:
    with suppress(OSError):
        if model := re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()):
            return model.group(1)
    return platform.processor()
