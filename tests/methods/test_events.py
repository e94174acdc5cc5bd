"""A method that sees the events can write the trials' labels into the EEG."""

from dataclasses import replace

import numpy as np
import pytest

from blinkbench import Method, get_method
from blinkbench.base import registry
from blinkbench.methods.sgeyesub import TASKS
from tests.helpers import cleaned, from_raw, simulated_case
from tests.recordings import recording


class Counting(Method):
    def learn(self, recording):
        self.seen = [len(recording.events)]

    def clean(self, recording):
        self.seen.append(len(recording.events))
        return recording.data


class Declared(Counting):
    uses = ("events",)


class OnRequest(Counting):
    events: bool = False


@pytest.mark.parametrize(
    ("method", "kinds"),
    [(Counting(), 0), (Declared(), 1), (OnRequest(), 0), (OnRequest(events=True), 1)],
)
def test_a_method_gets_events_only_if_it_says_so(method, kinds):
    cleaned(method, replace(from_raw(recording())[0], events={"go": [100, 300]}))
    assert method.seen == [kinds, kinds]


def test_no_built_in_method_takes_events_by_default():
    declared = map(registry.describe_method, registry.list_methods())
    assert [one["name"] for one in declared if "events" in one["uses"]] == []


@pytest.mark.parametrize("name", ["gratton", "sgeyesub"])
def test_events_change_the_output_only_on_request(name):
    plain = replace(simulated_case().recording, events={})
    starts = np.arange(0, plain.n_samples, 256)
    marked = replace(plain, events={task: starts[n::4] for n, task in enumerate(TASKS)})
    expected = cleaned(get_method(name), plain)
    assert np.array_equal(cleaned(get_method(name), marked), expected)
    assert not np.array_equal(cleaned(get_method(name, events=True), marked), expected)
    assert "events" in registry.describe_method(name, {"events": True})["uses"]
