"""The package that holds a work directory's ``methods`` and ``metrics``; the registry imports it.

The environment names that directory, so that a method's worker processes find the method too.
"""

import logging
import os
import sys
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from pathlib import Path

from blinkbench.core.files import WORKDIR, package_folder

__path__: list[str] = []


def _mount(folder: Path) -> None:
    if not folder.is_dir() or folder.samefile(package_folder(folder.name)):
        return
    if (folder.parent / "blinkbench" / "cli").is_dir():
        advice = "%s is ignored: install that checkout with 'pip install -e .'."
        logging.getLogger("blinkbench").warning(advice, folder)
        return
    spec = ModuleSpec(f"{__name__}.{folder.name}", None, is_package=True)
    spec.submodule_search_locations = [str(folder)]
    sys.modules[spec.name] = module_from_spec(spec)


for kind in ("methods", "metrics"):
    _mount(Path(os.environ.get(WORKDIR, ""), kind))
