import io
import pickle

import numpy as np
import pytest

from blinkbench.runner.pipes import Pipes


@pytest.mark.parametrize("first", [None, ["a", "b"], np.arange(50_000.0)])
def test_no_byte_of_the_next_message_is_read(tmp_path, first):
    path = tmp_path / "pipe"
    with io.FileIO(path, "w") as outgoing, io.FileIO(path) as incoming:
        pipes = Pipes(incoming, outgoing)
        pipes.send(first)
        size = path.stat().st_size
        pipes.send("next")
        assert np.array_equal(pipes.receive(), first)
        assert incoming.tell() == size
        assert pipes.receive() == "next"


@pytest.mark.parametrize("kept", [0, 1, 5, 60, 200_000, -1])
def test_a_message_that_is_cut_short_means_the_end(kept):
    content = pickle.dumps(np.arange(50_000.0), pickle.HIGHEST_PROTOCOL)[:kept]
    with pytest.raises(EOFError):
        Pipes(io.BytesIO(content), io.BytesIO()).receive()
