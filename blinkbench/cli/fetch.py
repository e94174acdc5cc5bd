"""Download a dataset into the cache."""

import argparse

from blinkbench.cli import options
from blinkbench.core.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("dataset")
    parser.add_argument(
        "--subjects",
        metavar="NAME",
        nargs="+",
        type=options.names,
        help="names, or numbers from 1 (default: all)",
    )
    parser.add_argument(
        "--dry-run", action="store_true", help="list what would be downloaded, and from where"
    )


def run(arguments: argparse.Namespace) -> int:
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
