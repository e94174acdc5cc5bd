import os

# Before NumPy loads: tests run two at a time, and results must not depend on threads.
for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[variable] = "1"
os.environ["MPLBACKEND"] = "agg"

import mne  # noqa: E402
import pytest  # noqa: E402
from hypothesis import settings  # noqa: E402

from blinkbench.base import registry  # noqa: E402

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")
mne.set_log_level("error")


@pytest.fixture(scope="session", autouse=True)
def _named_mirror():
    """Hide BLINKBENCH_MIRROR from the tests; not at import, or xdist's workers would lack it."""
    return os.environ.pop("BLINKBENCH_MIRROR", None)


@pytest.fixture(scope="session")
def mirror(_named_mirror, pytestconfig):
    """The folder of real recordings that BLINKBENCH_MIRROR named when the tests started."""
    if not _named_mirror:
        pytest.skip("needs real recordings: set BLINKBENCH_MIRROR to a folder that holds eegmmidb")
    folder = (pytestconfig.invocation_params.dir / _named_mirror).resolve()
    assert (folder / "eegmmidb").is_dir(), f"BLINKBENCH_MIRROR is {folder}, which has no eegmmidb"
    return folder


@pytest.fixture(autouse=True)
def _isolated(tmp_path_factory, monkeypatch):
    """No test touches the user's cache, or leaves its plug-ins to the next."""
    monkeypatch.setenv("BLINKBENCH_DATA", str(tmp_path_factory.mktemp("cache")))
    yield
    registry.use_workdir(tmp_path_factory.getbasetemp())


# The files that run suites, commands or whole methods, the slowest first.
SLOW = """
    examples paper_specter workflow joining study paper_armbr inputs resuming training armbr
    every_method paper_single baselines suites check released paper_suites staleness ica runner
    repeats publishing download rows specter readers compare sentences build gated_wiener
    clean ranking sealing program networks entries asking_for_less online stream settings
""".split()  # noqa: SIM905


def pytest_collection_modifyitems(items):
    """Mark the slow tests, and start with them so that no core idles at the end."""
    for item in items:
        if item.path.stem.removeprefix("test_") in SLOW:
            item.add_marker("slow")
    places = {f"test_{name}": place for place, name in enumerate(SLOW)}
    items.sort(key=lambda item: places.get(item.path.stem, len(SLOW)))
