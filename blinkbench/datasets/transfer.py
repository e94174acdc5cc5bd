"""Requests that respect a server's limits, and downloads that resume and are checked."""

import logging
import re
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any, Literal, TypeVar

import requests

from blinkbench.core.errors import BlinkbenchError
from blinkbench.core.hashes import digest_of
from blinkbench.core.outputs import make_room

logger = logging.getLogger("blinkbench")

Voucher = Literal["manifest", "publisher", "mirror", "nobody", "owner"]
Report = Callable[[int, int | None], None]
T = TypeVar("T")

_TIMEOUT_SECONDS = 60
_BACKOFF_SECONDS = (1, 2, 4, 8, 16)
_UNSTATED_WAIT_SECONDS = 60
_LONGEST_WAIT_SECONDS = 3700  # OSF and Dryad count by the hour
_CHUNK_BYTES = 1 << 16
_HTML = re.compile(rb"\W*<(!doctype html|html|head)", re.IGNORECASE)
_INTERRUPTIONS = (
    requests.ConnectionError,
    requests.Timeout,
    requests.exceptions.ChunkedEncodingError,
)


@dataclass(frozen=True)
class Remote:
    """A file at a URL or in a mirror's folder, with what is known of it, and who says so."""

    source: str
    size: int | None = None
    digest: str = ""
    algorithm: str = "sha256"
    vouched_by: Voucher = "nobody"


class RefusedError(BlinkbenchError):
    """The server answered with a `status` that trying again would not change."""

    def __init__(self, url: str, status: int, reason: str) -> None:
        super().__init__(f"{url} answered {status} {reason}.")
        self.status = status


class _PassingError(Exception):
    """A failure worth another try: after `wait` seconds, if the server named a time."""

    def __init__(self, cause: str, wait: float | None = None) -> None:
        super().__init__(cause)
        self.wait = wait


def is_url(source: str) -> bool:
    return source.startswith(("http://", "https://"))


def flaw(path: Path, remote: Remote) -> str | None:
    """Say how the file differs from what `remote` should be, if it does."""
    if remote.digest and (found := digest_of(path, remote.algorithm)) != remote.digest:
        name = remote.algorithm.upper().replace("SHA", "SHA-")
        return f"has the {name} {found}, but the {remote.vouched_by} gives {remote.digest}"
    if not remote.digest and remote.size not in (None, size := path.stat().st_size):
        return f"has {size} bytes, not {remote.size}"
    return None


@dataclass(frozen=True)
class Client:
    """Talks to one server, and waits `pause` seconds before each request."""

    pause: float = 0.0

    def text(self, url: str) -> str:
        def attempt() -> str:
            with self._get(url) as response:
                _refuse_page(url, response.content)
                return response.content.decode("utf-8-sig", errors="replace")

        return _retrying(url, attempt)

    def exists(self, url: str) -> bool:
        try:
            _retrying(url, lambda: self._get(url).close())
        except RefusedError as error:
            # S3 answers 403 for a missing file to whoever may not list the bucket.
            if error.status not in (requests.codes.not_found, requests.codes.forbidden):
                raise
            return False
        return True

    def download(self, remote: Remote, target: Path, report: Report, token: str = "") -> None:
        """Put `remote` at `target` if it is right. What an interruption leaves is resumed."""
        partial = target.with_name(f".{target.name}.part")
        target.parent.mkdir(parents=True, exist_ok=True)
        if not remote.digest:  # nothing would show that it is the start of another file
            partial.unlink(missing_ok=True)
        for _ in range(2):  # a second time from the start, should the damage be a passing one
            if is_url(remote.source):
                _retrying(
                    remote.source,
                    lambda: self._append(remote, partial, report, token),
                    progress=lambda: _size(partial),
                )
            else:
                _copy(Path(remote.source), partial, report)
            if (problem := flaw(partial, remote)) is None:
                if target.exists():  # the user may have changed it, or put it there
                    make_room(target.parent, {}, {target.name: digest_of(partial)})
                partial.replace(target)
                return
            partial.unlink()
        raise BlinkbenchError(f"{remote.source} {problem}. It was not kept.")

    def _append(self, remote: Remote, partial: Path, report: Report, token: str) -> None:
        # Always from the first address: those that it redirects to expire.
        have = _size(partial)
        if have and remote.size is not None and have >= remote.size:
            return
        with self._get(remote.source, have, token) as response:
            if response.status_code == requests.codes.ok:
                have = 0  # a server may ignore Range
            elif not response.headers.get("Content-Range", "").startswith(f"bytes {have}-"):
                partial.unlink(missing_ok=True)
                raise _PassingError("it did not send the part asked for")
            length = response.headers.get("Content-Length", "")
            total = remote.size or (have + int(length) if length.isdecimal() else None)
            chunks = response.iter_content(_CHUNK_BYTES)
            first = next(chunks, b"")
            if not have:
                _refuse_page(remote.source, first)
            with partial.open("ab" if have else "wb") as file:
                report(have := have + file.write(first), total)
                for chunk in chunks:
                    report(have := have + file.write(chunk), total)
            if (
                not length
                and total
                and have < total
                and "Transfer-Encoding" not in response.headers
            ):
                raise _PassingError("the connection was closed early")

    def _get(self, url: str, start: int = 0, token: str = "") -> requests.Response:
        def sign(request: Any) -> Any:
            # Requests drops this header when a redirect leads to another server.
            request.headers["Authorization"] = f"Bearer {token}"
            return request

        headers = {
            "User-Agent": f"blinkbench/{version('blinkbench')} (EEG benchmark; dataset download)",
            "Accept-Encoding": "identity",
        } | ({"Range": f"bytes={start}-"} if start else {})
        time.sleep(self.pause)
        response = requests.get(
            url,
            headers=headers,
            auth=sign if token else None,
            stream=True,
            timeout=_TIMEOUT_SECONDS,
        )
        status = response.status_code
        if response.ok or (start and status == requests.codes.range_not_satisfiable):
            return response
        response.close()
        wait = _stated_wait(response.headers, status)
        if status == requests.codes.too_many_requests:
            raise _PassingError("it limits requests", wait or _UNSTATED_WAIT_SECONDS)
        if status >= requests.codes.server_error or status == requests.codes.request_timeout:
            raise _PassingError(f"it answered {status} {response.reason}", wait)
        raise RefusedError(url, status, response.reason)


def _retrying(url: str, attempt: Callable[[], T], progress: Callable[[], int] = int) -> T:
    """Repeat `attempt` while it fails in a passing way; getting further earns new tries."""
    waits, furthest = iter(_BACKOFF_SECONDS), progress()
    while True:
        # A library's own message is not passed on, since it may hold a signed address.
        try:
            return attempt()
        except _PassingError as error:
            cause, stated = str(error), error.wait
        except requests.exceptions.SSLError:
            cause, stated = "no secure connection could be made or kept", None
        except _INTERRUPTIONS as error:
            cause, stated = f"the connection failed ({type(error).__name__})", None
        except requests.RequestException as error:
            raise BlinkbenchError(f"Cannot fetch {url}: {type(error).__name__}.") from None
        if progress() > furthest:
            waits, furthest = iter(_BACKOFF_SECONDS), progress()
        if (backoff := next(waits, None)) is None:
            raise BlinkbenchError(f"Cannot fetch {url}: {cause}. Run the command again to go on.")
        if (wait := max(backoff, stated or 0)) > _LONGEST_WAIT_SECONDS:
            raise BlinkbenchError(
                f"Cannot fetch {url}: {cause}. Run the command again in {wait / 3600:.1f} hours."
            )
        logger.warning("%s: %s. Trying again in %.0f s.", url, cause, wait)
        time.sleep(wait)


def _stated_wait(headers: Mapping[str, str], status: int) -> float | None:
    """Return the seconds asked for: by Retry-After, or by Dryad's RateLimit-Reset, a Unix time."""
    if (after := headers.get("Retry-After", "").strip()).isdecimal():
        return max(float(after), 1)
    with suppress(ValueError):
        return max(parsedate_to_datetime(after).timestamp() - time.time(), 0) + 1
    reset = headers.get("RateLimit-Reset", "").strip()
    if reset.isdecimal() and status == requests.codes.too_many_requests:
        return max(float(reset) - time.time(), 0) + 1
    return None


def _refuse_page(url: str, start: bytes) -> None:
    if _HTML.match(start):
        raise BlinkbenchError(
            f"{url} sent a web page in place of data, as a bot check or a network's login does."
        )


def _copy(source: Path, partial: Path, report: Report) -> None:
    with source.open("rb") as original, partial.open("wb") as file:
        while chunk := original.read(16 * _CHUNK_BYTES):
            file.write(chunk)
            report(file.tell(), _size(source))


def _size(path: Path) -> int:
    return path.stat().st_size if path.is_file() else 0
