import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays

from blinkbench.storage.archive import pack, unpack
from blinkbench.storage.records import as_change, from_change

KINDS = st.sampled_from(["f8", "f4", "i8", "i4", "?", "U3"])
SINGLE = st.floats(width=32, allow_nan=False, allow_infinity=False, min_value=-1e6, max_value=1e6)


@given(arrays(KINDS, array_shapes(min_dims=0, min_side=0)))
def test_any_array_comes_back_bit_for_bit(array):
    back = unpack(*pack(array))
    assert (back.dtype, back.shape, back.tobytes()) == (array.dtype, array.shape, array.tobytes())


@given(arrays("f4", (2, 4, 9), elements=SINGLE))
def test_any_output_comes_back_from_its_change(pair):
    output, base = pair
    assert np.array_equal(from_change(as_change(output, base), base), output)


@pytest.mark.parametrize("rank", [0, 1, 3])
def test_removing_a_few_sources_takes_little_space(rank):
    rng = np.random.default_rng(0)
    base = rng.normal(size=(19, 2000)).astype("f4")
    output = (base - rng.normal(size=(19, rank)) @ rng.normal(size=(rank, 2000)) / 9).astype("f4")
    change = as_change(output, base)
    assert np.array_equal(from_change(change, base), output)
    assert sum(len(pack(part)[1]) for part in change.values()) < 0.4 * output.nbytes
