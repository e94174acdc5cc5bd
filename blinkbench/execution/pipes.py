"""Messages between two processes, over a pair of pipes."""

import io
import pickle
from typing import Any


class Pipes:
    """Pickles are streamed, which spares each large array several copies."""

    def __init__(self, incoming: io.RawIOBase, outgoing: io.RawIOBase) -> None:
        # No reading ahead: a process must never hold a byte of a message meant for its fork.
        self._incoming = io.BufferedReader(incoming, buffer_size=1)
        self._outgoing = io.BufferedWriter(outgoing)

    def send(self, message: Any) -> None:
        pickle.dump(message, self._outgoing, pickle.HIGHEST_PROTOCOL)
        self._outgoing.flush()

    def receive(self) -> Any:
        """Wait for the next message; raise EOFError if the other side has ended."""
        try:
            return pickle.load(self._incoming)
        except pickle.UnpicklingError as cut_short:
            raise EOFError from cut_short
