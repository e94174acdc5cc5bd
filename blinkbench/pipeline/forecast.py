"""Says what the jobs that are due will take, and fills the download cache for them."""

import shutil
import sys
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from rich.filesize import decimal

from blinkbench.core.errors import InputError
from blinkbench.datasets.cache import cache_folder
from blinkbench.datasets.download import fetch, is_cached
from blinkbench.datasets.manifest import Manifest
from blinkbench.pipeline import costs
from blinkbench.pipeline.notes import job_name
from blinkbench.pipeline.plan import Plan
from blinkbench.pipeline.progress import Place, spell_time


class Forecast:
    def __init__(self, plans: dict[str, Plan], due: Sequence[Place], cores: int) -> None:
        jobs = [plans[one.suite]["jobs"][job_name(one.step, one.batch, one.method)] for one in due]
        settings = [job["settings"] for job in jobs]
        seconds = sum(job["cost"]["seconds"] for job in jobs) / cores
        self._time = f"{spell_time(seconds)} on {cores} {'core' if cores == 1 else 'cores'}"
        self._disk = 1e6 * sum(job["cost"]["disk"] for job in jobs)
        methods = {one["method"] for one in settings if "method" in one}
        self._unknown = sorted(name for name in methods if not costs.is_known(name))
        self._downloads: dict[Manifest, list[str]] = defaultdict(list)
        for one in (one for one in settings if "preparation" in one and not one["local"]):
            manifest = Manifest.model_validate(one["manifest"])
            for subject in one["subjects"]:
                if not is_cached(manifest, [subject]):
                    self._downloads[manifest].append(subject)

    def sentence(self) -> str:
        besides = f", besides the time of {', '.join(self._unknown)}" if self._unknown else ""
        text = f"This takes roughly {self._time}{besides}"
        text += f", and {decimal(round(self._disk))} of work files." if self._disk else "."
        if sizes := [f"{m.name} (about {decimal(self._bytes(m))})" for m in self._downloads]:
            text += f" It first fetches {', '.join(sizes)}."
        return text

    def pay(self) -> None:
        """Refuse if a disk is too small. Else download, where the user sees the progress."""
        print(self.sentence(), file=sys.stderr)
        needs: dict[int, float] = defaultdict(float)
        places = [(cache_folder(manifest), self._bytes(manifest)) for manifest in self._downloads]
        for folder, size in [*places, (Path("results").resolve(), self._disk)]:
            existing = next(one for one in (folder, *folder.parents) if one.exists())
            needs[existing.stat().st_dev] += size
            needed, free = needs[existing.stat().st_dev], shutil.disk_usage(existing).free
            if needed > free:
                raise InputError(
                    f"The disk of {folder} has {decimal(free)} free, and about "
                    f"{decimal(round(needed))} are needed. Use fewer --subjects, another "
                    "--workdir, or BLINKBENCH_DATA to move the downloads."
                )
        for manifest, subjects in self._downloads.items():
            fetch(manifest, subjects)

    def _bytes(self, manifest: Manifest) -> int:
        each = costs.shape_of(manifest.name)["megabytes"]
        # An archive comes whole, however few subjects are wanted.
        count = len(manifest.all_subjects() if manifest.archive else set(self._downloads[manifest]))
        return round(1e6 * each * count)
