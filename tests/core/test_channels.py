import pytest

from blinkbench.core.channels import (
    find_blink_channels,
    is_eog,
    nearest_channels,
    sites,
    standard_positions,
)

BIOSEMI = [f"{bank}{number}" for bank in "ABCD" for number in range(1, 33)]


@pytest.mark.parametrize(
    "name", ["Fp1", "Fp1.", "FP1", "EEG Fp1", "EEG FP1-REF", "Fp1-A1", "EEG.Fp1"]
)
def test_spellings_of_a_site(name):
    assert sites([name, "T3", "T6"]) == ["Fp1", "T7", "P8"]


def test_bipolar_pairs_and_rival_names_are_not_merged():
    assert sites(["Fp1-F7", "T3", "T7", "Cz", "ch5"]) == [None, None, None, "Cz", None]


def test_biosemi_labels_are_not_taken_for_10_20_sites():
    found = dict(zip(BIOSEMI, sites(BIOSEMI), strict=True))
    assert [found[name] for name in ("C29", "C16", "C17", "A1", "D19")] == [
        "Fp1",
        "Fp2",
        "Fpz",
        "Cz",
        "C3",
    ]
    assert found["C3"] != "C3"
    assert sites(["C3", "C4", "A1"]) == ["C3", "C4", "A1"]


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["Fpz", "Fp2", "Fp1"], {"Fp1", "Fp2"}),
        (["AF3", "FPz", "AF4"], {"FPz"}),
        (["AF7", "AF3", "AF4", "AF8"], {"AF3", "AF4"}),
        (["TP9", "AF7", "AF8", "TP10"], {"AF7", "AF8"}),
        (["O1", "F3", "Cz", "F4"], {"F3", "F4"}),
        (["only"], {"only"}),
        (["ch1", "ch2"], set()),
    ],
)
def test_blink_channels(names, expected):
    assert {
        names[row] for row in find_blink_channels(sites(names), standard_positions(names))
    } == expected


def test_nearest_channels_prefers_the_site_itself_and_uses_none_twice():
    names = ["O1", "FPz", "FC5", "Cz"]
    rows = nearest_channels(["Cz", "Fp1", "Fp2", "F7", "P8"], names)
    assert [names[row] for row in rows] == ["Cz", "FPz", "FC5"]


def test_eye_electrodes_are_known_by_their_usual_names():
    eyes = ["VEO", "HEO", "VEOU", "heol", "EEG VEO-REF", "EEG LOC-REF", "ROC", "LO1", "IO2", "vEOG"]
    others = ["O1", "PO1", "Iz", "I1", "Theo", "Lower", "Clock", "ROCK", "SO3", "E1"]
    assert [name for name in eyes + others if is_eog(name)] == eyes
