import os

# Before NumPy loads: tests run two at a time, and results must not depend on threads.
for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[variable] = "1"
os.environ["MPLBACKEND"] = "agg"

from pathlib import Path  # noqa: E402

import mne  # noqa: E402
import pytest  # noqa: E402
from hypothesis import settings  # noqa: E402

from blinkbench import registry  # noqa: E402

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")
mne.set_log_level("error")

_MIRROR = os.environ.pop("BLINKBENCH_MIRROR", None)


@pytest.fixture(scope="session")
def mirror():
    """The folder of real recordings that BLINKBENCH_MIRROR named when the tests started."""
    if not _MIRROR or not (Path(_MIRROR) / "eegmmidb").is_dir():
        pytest.skip("needs real recordings: set BLINKBENCH_MIRROR to a folder that holds eegmmidb")
    return Path(_MIRROR).resolve()


@pytest.fixture(autouse=True)
def _isolated(tmp_path_factory, monkeypatch):
    """No test touches the user's cache, or leaves its plug-ins to the next."""
    monkeypatch.setenv("BLINKBENCH_DATA", str(tmp_path_factory.mktemp("cache")))
    yield
    registry.use_workdir(tmp_path_factory.getbasetemp())
