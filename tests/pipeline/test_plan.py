import sys

import pytest

from blinkbench import InputError, list_methods
from blinkbench.base import registry
from blinkbench.pipeline.plan import Request, plan_suites
from blinkbench.pipeline.selection import CONTROLS, select_methods, select_metrics
from blinkbench.pipeline.suite import list_suites, load_suite
from tests.helpers import write_files

METHOD = """
    from blinkbench import Method

    class Mine(Method):
        def clean(self, recording):
            return recording.data
"""


@pytest.fixture
def plan(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def make(text="", only=()):
        content = (
            text
            if isinstance(text, bytes)
            else f"datasets: {{name: simulator, subjects: 1}}\n{text}".encode()
        )
        (tmp_path / "s.yaml").write_bytes(content)
        return plan_suites(Request("s.yaml", only))["s"]

    return make


@pytest.mark.parametrize("name", list_suites())
def test_built_in_suites_are_valid(name):
    suite = load_suite(name)
    assert all(dataset.chosen() for dataset in suite.datasets)
    controls = {"none", "zero"} if suite.is_online else set(CONTROLS)  # the others cannot stream
    assert (controls <= select_methods(suite).keys()) == (suite.paper is None)
    assert "rrmse" in select_metrics(suite)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sed: 1", "Did you mean 'seed'"),
        ("methods: [arbmr]", "Did you mean 'armbr'"),
        ("methods: [{name: armbr, params: {alfa: 2}}]", "Did you mean 'alpha'"),
        ("methods: [armbr, armbr]", "already in use"),
        ("methods: [{name: highpass, params: {cutoff: 2}}]", "is a control"),
        ("metrics: [rsme]", "Did you mean 'rmse'"),
        ("exclude: [spectre]", "Did you mean 'specter'"),
        ("conditions: [maksed]", "Did you mean 'masked'"),
        ("conditions: [{kind: masked, strenght: 2}]", "Did you mean 'strength'"),
        ("preparation: {sfreq: 64}", "half of sfreq"),
        ("seed: 1\nseed: 2", "line 3.*repeated"),
        ("time_limit: soon", "time_limit.*'soon'"),
        ("format: 2", "Upgrade"),
        (b"datasets: [simulater]", "Did you mean 'simulator'"),
        (b"datasets: {name: eegmmidb, subjects: 500}", "109 subjects"),
        (b"datasets: [", "not valid YAML"),
        (b"description: caf\xe9", "Save it as UTF-8"),
    ],
)
def test_mistakes_are_named_before_any_job(plan, text, message):
    with pytest.raises(InputError, match=message):
        plan(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_bom_crlf_and_padded_numbers_are_read_as_meant(plan, encoding):
    text = "datasets:\r\n  - {name: simulator, subjects: [010, sim002]}\r\nmethods: []\r\n"
    assert plan(text.encode(encoding))["jobs"]["simulator-1/fetch"]["settings"]["subjects"] == [
        "sim010",
        "sim002",
    ]


def test_all_takes_what_fits_and_the_methods_option_overrides_it(plan):
    single = plan("conditions: {kind: masked, channels: [Fp1]}")["methods"]
    assert "kmeans-ssa" in single
    assert "armbr" not in single
    assert list(plan("exclude: armbr", only=["armbr"])["methods"]) == ["armbr", *CONTROLS]


def test_entry_points_add_methods_and_metrics(tmp_path, monkeypatch):
    files = {
        "lab_plugins.py": """
            from blinkbench import Method
            from blinkbench import define_metric

            class Lab(Method):
                pass

            @define_metric(formula="0", best=0)
            def nothing(reference, estimate):
                return 0 * reference[:, 0]
        """,
        "lab-1.dist-info/METADATA": "Name: lab\nVersion: 1\n",
        "lab-1.dist-info/entry_points.txt": """
            [blinkbench.methods]
            lab-method = lab_plugins:Lab
            [blinkbench.metrics]
            lab = lab_plugins
        """,
    }
    write_files(tmp_path, files)
    monkeypatch.syspath_prepend(tmp_path)
    assert "lab-method" in list_methods()
    assert registry.get_method("lab-method").name == "lab-method"
    assert "nothing" in registry.metrics()
    del sys.modules["lab_plugins"]


def test_a_plug_in_cannot_take_a_built_in_name(plan, tmp_path):
    write_files(tmp_path, {"methods/armbr.py": METHOD})
    with pytest.raises(InputError, match="Two methods are named 'armbr'"):
        plan()
