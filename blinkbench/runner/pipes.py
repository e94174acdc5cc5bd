"""Messages between two processes, over a pair of pipes."""

import io
import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Self

_THREADS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
# Every fork starts on fresh memory. With these, glibc takes it in large pages and reuses it, which
# halves the time of a quick method.
_MALLOC = {"hugetlb": 1, "mmap_threshold": 2**25, "trim_threshold": 2**28, "top_pad": 2**24}
_TUNABLES = {"GLIBC_TUNABLES": ":".join(f"glibc.malloc.{k}={v}" for k, v in _MALLOC.items())}


class Pipes:
    """Pickles are streamed, which spares each large array several copies."""

    def __init__(self, incoming: Any, outgoing: Any) -> None:
        # No reading ahead: a process must never hold a byte of a message meant for its fork.
        self._incoming = io.BufferedReader(incoming, buffer_size=1)
        self._outgoing = io.BufferedWriter(outgoing)

    @classmethod
    def to_parent(cls) -> Self:
        """Keep standard input and output for messages; what is printed goes to standard error."""
        pipes = cls(io.FileIO(os.dup(0), "r"), io.FileIO(os.dup(1), "w"))
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        return pipes

    def end_with_parent(self) -> Callable[[Any], Any]:
        """End this process when the other side does.

        `receive` may no longer be called. The function returned sends, and waits for the reply.
        """
        replies = queue.SimpleQueue[Any]()

        def wait() -> None:
            with suppress(EOFError, OSError):
                while True:
                    replies.put(self.receive())
            os._exit(1)

        def exchange(message: Any) -> Any:
            self.send(message)
            return replies.get()

        threading.Thread(target=wait, daemon=True).start()
        return exchange

    def send(self, message: Any) -> None:
        pickle.dump(message, self._outgoing, pickle.HIGHEST_PROTOCOL)
        self._outgoing.flush()

    def receive(self) -> Any:
        """Wait for the next message; raise EOFError if the other side has ended."""
        try:
            return pickle.load(self._incoming)
        except pickle.UnpicklingError as cut_short:
            raise EOFError from cut_short


def environment(threads: int = 1) -> dict[str, str]:
    """The order of a sum decides its rounding, so the `threads` must not depend on the machine."""
    # Arrow's allocator starts a thread on import, and a process with threads cannot fork safely.
    fixed = {"JE_ARROW_MALLOC_CONF": "background_thread:false", "MPLBACKEND": "agg"}
    return _TUNABLES | os.environ | dict.fromkeys(_THREADS, str(threads)) | fixed


def start_server(module: str, threads: int = 1, quiet: bool = False) -> tuple[Any, Pipes]:
    """Run a `module` that calls `Pipes.to_parent`, and return its process and our side."""
    process = subprocess.Popen(
        [sys.executable, "-P", "-m", module],  # -P: no folder here may shadow an installed package
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL if quiet else None,
        bufsize=0,
        env=environment(threads),
    )
    return process, Pipes(process.stdout, process.stdin)
