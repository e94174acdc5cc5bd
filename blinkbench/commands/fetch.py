"""Download a dataset into the cache."""

import argparse

from blinkbench.commands import options
from blinkbench.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("dataset")
    parser.add_argument(
        "--subjects", nargs="+", type=options.names, help="names, or numbers from 1 (default: all)"
    )


def run(arguments: argparse.Namespace) -> int:
    from blinkbench.datasets.download import available_subjects, cache_folder, fetch
    from blinkbench.datasets.manifest import load_manifest

    manifest = load_manifest(arguments.dataset)
    named = [name for group in arguments.subjects or () for name in group]
    wanted = manifest.find_subjects(named) if named else manifest.all_subjects()
    subjects = available_subjects(manifest, wanted)
    if not subjects or (named and subjects != wanted):
        missing = next(subject for subject in wanted if subject not in subjects)
        raise InputError(f"BLINKBENCH_MIRROR does not hold {manifest.name} subject {missing}.")
    if files := fetch(manifest, subjects):
        print(
            f"{len(files)} files of {len(subjects)} of {len(wanted)} subjects are in "
            f"{cache_folder(manifest)}, with the right hashes."
        )
    else:
        print(f"{manifest.name} has nothing to download.")
    return 0
