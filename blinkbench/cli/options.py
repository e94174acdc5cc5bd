"""Options that several commands share."""

import argparse
import os
import shlex
import subprocess
from pathlib import Path


def names(text: str) -> list[str]:
    """Split a comma-separated list."""
    if found := [name.strip() for name in text.split(",") if name.strip()]:
        return found
    raise argparse.ArgumentTypeError("give at least one name")


def add_workdir(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--workdir",
        type=Path,
        default=Path(),
        metavar="DIR",
        help="holds results/ and your own methods/ and metrics/ (default: here)",
    )


def add_cores(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--cores", type=positive, default=_usable_cores(), metavar="N", help="default: all"
    )


def add_workflow_options(parser: argparse.ArgumentParser, methods_help: str) -> None:
    add_workdir(parser)
    add_cores(parser)
    parser.add_argument("--methods", type=names, default=[], metavar="a,b", help=methods_help)


def add_slurm(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--slurm", action="store_true", help="submit the jobs to SLURM")
    parser.epilog = "Anything after -- goes to Snakemake, for example: -- --dry-run"


def snakemake_arguments(arguments: argparse.Namespace) -> list[str]:
    if not arguments.slurm:
        return arguments.extra
    from blinkbench.pipeline.engine import slurm_arguments

    return [*slurm_arguments(), *arguments.extra]


def shell_line(words: list[str], workdir: Path) -> str:
    """Return a blinkbench command as the user would type it."""
    words = ["blinkbench", *words, *(["--workdir", str(workdir)] if workdir != Path() else [])]
    return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive whole number")
    return int(text)


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
