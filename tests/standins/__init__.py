"""Stand-ins for the published datasets: simulated signals in the real layouts, and their servers.

    environment = lay_out(tmp_path, {"osf-eye": 2, "nencki": ["sub-13"]})
    cli("run", "suite.yaml", cwd=tmp_path, **environment)

    with serving(tmp_path) as server:  # the same files, behind each publisher's API
        cli("fetch", "osf-eye", "--subjects", 1, cwd=tmp_path, **server.environment)

Both replace the datasets' manifests, so that results say ``stand_in`` and ``simulated``.
"""

from contextlib import contextmanager

import yaml

from blinkbench.core.config import load_yaml
from blinkbench.core.files import package_folder
from blinkbench.datasets.manifest import Manifest
from tests.standins.files import WRITERS
from tests.standins.server import TOKEN, Server, files_in, sha256

__all__ = ["TOKEN", "lay_out", "published", "serving"]


def published(name):
    return load_yaml(package_folder("data_manifest") / f"{name}.yaml", Manifest)


def lay_out(folder, datasets, seconds=None, **options):
    """Write a mirror into `folder`, and return the environment under which blinkbench uses it.

    `datasets` gives, by name, a list of subjects or how many of the first. The manifests then
    name those subjects alone if the dataset keeps several in one file, and else all as published.
    `seconds` is the length of each run or session. Given a `mirror`, OSF's and Dryad's files
    hold real EEG from there.
    """
    for name, subjects in datasets.items():
        manifest = published(name)
        if isinstance(subjects, int):
            subjects = manifest.all_subjects()[:subjects]
        files = folder / "mirror" / name
        WRITERS[name](files, subjects, *([seconds] if seconds else []), **options)
        content = manifest.model_dump(mode="json") | {"simulated": True, "url": "", "pause": 0}
        content["fallback_url"] = ""
        if name in ("broderick", "klados"):
            content["subjects"] = subjects
        _write_manifest(folder / "manifests", content, files, files_in(files))
    return _environment(folder / "manifests", folder / "cache", folder / "mirror")


@contextmanager
def serving(folder, scratch=None):
    """Serve what `lay_out` wrote into `folder`; manifests and cache go there, or into `scratch`.

    As for the real datasets, only the files that the published manifest pins have a hash in it.
    """
    scratch = scratch or folder
    with Server(folder / "mirror") as server:
        for path in (folder / "manifests").glob("*.yaml"):
            name, files = path.stem, folder / "mirror" / path.stem
            real = published(name)
            listed = (
                (package_folder("data_manifest") / real.hashes).read_text() if real.hashes else ""
            )
            pinned = [file for file in files_in(files) if f"\n{file}\t" in listed]
            content = yaml.safe_load(path.read_text()) | {"url": server.address(name, real.server)}
            address = server.download_address if "\turl\n" in listed else None
            _write_manifest(scratch / "served", content, files, pinned, address)
        server.environment = _environment(scratch / "served", scratch / "served-cache", "")
        server.environment["DRYAD_TOKEN"] = TOKEN
        yield server


def _write_manifest(folder, content, files, pinned, address=None):
    name = content["name"]
    folder.mkdir(parents=True, exist_ok=True)
    rows = ["path\tbytes\tsha256\turl"]
    for path in pinned:
        url = address(f"{name}/{path}") if address else ""
        rows.append(f"{path}\t{(files / path).stat().st_size}\t{sha256(files / path)}\t{url}")
    (folder / f"{name}.tsv").write_text("\n".join(rows) + "\n")
    (folder / f"{name}.yaml").write_text(yaml.safe_dump(content | {"hashes": f"{name}.tsv"}))


def _environment(manifests, cache, mirror):
    return {
        "BLINKBENCH_MANIFESTS": str(manifests),
        "BLINKBENCH_DATA": str(cache),
        "BLINKBENCH_MIRROR": str(mirror),
        "no_proxy": "127.0.0.1",
    }
