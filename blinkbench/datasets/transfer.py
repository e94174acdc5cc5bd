"""Requests that respect a server's limits, and downloads that resume and are checked."""

import logging
import re
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from http import HTTPStatus
from importlib.metadata import version
from itertools import chain
from pathlib import Path
from typing import Any, Literal
from urllib.parse import quote

import requests
import urllib3

from blinkbench.core.errors import BlinkbenchError
from blinkbench.core.hashes import digest_of
from blinkbench.core.outputs import make_room

logger = logging.getLogger("blinkbench")
# Its notes of a retry may hold a signed address.
logging.getLogger("urllib3.connectionpool").setLevel(logging.ERROR)

Voucher = Literal["manifest", "publisher", "mirror", "nobody", "owner"]
Report = Callable[[int, int | None], None]

_RETRIES = 5
_PASSING = {HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS, *range(500, 600)}
_TIMEOUT_SECONDS = 60
_UNSTATED_WAIT_SECONDS = 60
_LONGEST_WAIT_SECONDS = 3700  # OSF and Dryad count by the hour
_NEW_ADDRESSES = 3
# Bytes 8 to 183 of an EDF file: who was recorded, by whom, and when.
_PERSONAL_START = 8
_NOBODY = b"X X X X".ljust(80) + b"Startdate X X X X".ljust(80) + b"01.01.8500.00.00"
_CHUNK_BYTES = 1 << 16
_HTML = re.compile(rb"\W*<(!doctype html|html|head)", re.IGNORECASE)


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


class _Retry(urllib3.Retry):
    """Announces the wait that a server asks for. Dryad gives it as a Unix time."""

    def get_retry_after(self, response: Any) -> float | None:
        wait = super().get_retry_after(response)
        if wait is None and response.status == HTTPStatus.TOO_MANY_REQUESTS:
            reset = response.headers.get("RateLimit-Reset", "")
            wait = max(int(reset) - time.time(), 1) if reset.isdecimal() else _UNSTATED_WAIT_SECONDS
        if wait and wait > _LONGEST_WAIT_SECONDS:
            raise BlinkbenchError("The server asks for a wait of over an hour. Try again later.")
        if wait:
            logger.warning("The server limits requests. Trying again in %.0f s.", wait)
        return wait


def is_url(source: str) -> bool:
    return source.startswith(("http://", "https://"))


def below(root: str, path: str) -> str:
    """Return the address of `path` below a URL or a folder."""
    if is_url(root):
        return f"{root.rstrip('/')}/{quote(path)}"
    return str(Path(root).expanduser() / path)


def flaw(path: Path, remote: Remote) -> str | None:
    """Say how the file differs from what `remote` should be, if it does."""
    if remote.digest and (found := digest_of(path, remote.algorithm)) != remote.digest:
        name = remote.algorithm.upper().replace("SHA", "SHA-")
        return f"has the {name} {found}, but the {remote.vouched_by} gives {remote.digest}"
    if not remote.digest and remote.size not in (None, size := path.stat().st_size):
        return f"has {size} bytes, not {remote.size}"
    return None


def blanked(chunk: bytes, start: int = 0) -> bytes:
    """Replace the personal fields of an EDF header in its `chunk`, which begins at byte `start`."""
    first = max(_PERSONAL_START - start, 0)
    filler = _NOBODY[max(start - _PERSONAL_START, 0) :][: max(len(chunk) - first, 0)]
    return chunk[:first] + filler + chunk[first + len(filler) :]


@dataclass
class Client:
    """Reads from a folder or a server.

    Attributes
    ----------
    pause : Seconds to wait before each request.
    fallback : A root address, and another with the same files that takes its place if it fails.
    blanks : Whether each file is `blanked` before any of it is written.
    """

    pause: float = 0.0
    fallback: tuple[str, str] | None = None
    blanks: bool = False
    _has_fallen_back: bool = False

    def text(self, source: str) -> str:
        if not is_url(source):
            return Path(source).read_text("utf-8-sig", errors="replace")
        with self._get(source) as response:
            _refuse_page(source, response.content)
            return response.content.decode("utf-8-sig", errors="replace")

    def exists(self, source: str) -> bool:
        if not is_url(source):
            return Path(source).is_file()
        try:
            with self._get(source):
                return True
        except RefusedError as error:
            # S3 answers 403 for a missing file to whoever may not list the bucket.
            if error.status not in (HTTPStatus.NOT_FOUND, HTTPStatus.FORBIDDEN):
                raise
            return False

    def download(self, remote: Remote, target: Path, report: Report, token: str = "") -> None:
        """Put `remote` at `target` if it is right. What an interruption leaves is resumed."""
        partial = target.with_name(f".{target.name}.part")
        target.parent.mkdir(parents=True, exist_ok=True)
        if not remote.digest:  # nothing would show that it is the start of another file
            partial.unlink(missing_ok=True)
        for _ in range(2):  # a second time from the start, should the damage be a passing one
            if is_url(remote.source):
                self._complete(remote, partial, report, token)
            elif self.blanks:
                partial.write_bytes(blanked(Path(remote.source).read_bytes()))
            else:
                shutil.copyfile(remote.source, partial)
            if (problem := flaw(partial, remote)) is None:
                if target.exists():  # the user may have changed it, or put it there
                    make_room(target.parent, {}, {target.name: digest_of(partial)})
                partial.replace(target)
                return
            partial.unlink()
        raise BlinkbenchError(f"{remote.source} {problem}. It was not kept.")

    def _complete(self, remote: Remote, partial: Path, report: Report, token: str) -> None:
        """Resume after each break in a body, which urllib3 leaves to us, while that gets on."""
        furthest, fruitless = _size(partial), 0
        while not self._append(remote, partial, report, token):
            fruitless = 0 if _size(partial) > furthest else fruitless + 1
            furthest = max(furthest, _size(partial))
            if fruitless > _RETRIES:
                raise _gave_up(remote.source, "the connection keeps breaking")

    def _append(self, remote: Remote, partial: Path, report: Report, token: str) -> bool:
        """Ask for what `partial` lacks, and return whether all of that came."""
        have = _size(partial)
        if have and remote.size is not None and have >= remote.size:
            return True
        # Always from the first address: those that it redirects to expire.
        with self._get(remote.source, have, token) as response:
            if response.status_code == HTTPStatus.OK:
                have = 0  # a server may ignore Range
            elif not response.headers.get("Content-Range", "").startswith(f"bytes {have}-"):
                partial.unlink(missing_ok=True)
                return False
            length = response.headers.get("Content-Length", "")
            total = remote.size or (have + int(length) if length.isdecimal() else None)
            try:
                chunks = response.iter_content(_CHUNK_BYTES)
                first = next(chunks, b"")
                if not have:
                    _refuse_page(remote.source, first)
                with partial.open("ab" if have else "wb") as file:
                    for chunk in chain([first], chunks):
                        have += file.write(blanked(chunk, have) if self.blanks else chunk)
                        report(have, total)
            except requests.RequestException:
                return False
            # Without a stated length or chunks, a connection that was cut looks like the end.
            return bool(length) or "Transfer-Encoding" in response.headers or have >= (total or 0)

    @contextmanager
    def _get(self, url: str, start: int = 0, token: str = "") -> Iterator[requests.Response]:
        other = url
        if self.fallback and url.startswith(self.fallback[0]):
            other = url.replace(*self.fallback, 1)
        with ExitStack() as stack:
            try:
                first = other if self._has_fallen_back else url
                response = stack.enter_context(self._request(first, start, token))
            except BlinkbenchError as error:
                if first == other:
                    raise
                logger.warning("%s Trying %s instead.", error, other)
                response = stack.enter_context(self._request(other, start, token))
                self._has_fallen_back = True
            yield response

    @contextmanager
    def _request(self, url: str, start: int, token: str) -> Iterator[requests.Response]:
        def sign(request: Any) -> Any:
            # Requests drops this header when a redirect leads to another server.
            request.headers["Authorization"] = f"Bearer {token}"
            return request

        session = requests.Session()
        retry = _Retry(_RETRIES, status_forcelist=_PASSING, backoff_factor=1, raise_on_status=False)
        for scheme in ("http://", "https://"):
            session.mount(scheme, requests.adapters.HTTPAdapter(max_retries=retry))
        session.auth = sign if token else None
        session.headers["User-Agent"] = f"blinkbench/{version('blinkbench')} (EEG benchmark)"
        session.headers["Accept-Encoding"] = "identity"
        if start:
            session.headers["Range"] = f"bytes={start}-"
        try:
            with session, self._response(session, url) as response:
                status = response.status_code
                if status in _PASSING:
                    raise _gave_up(url, f"it answered {status} {response.reason}")
                past_the_end = start and status == HTTPStatus.REQUESTED_RANGE_NOT_SATISFIABLE
                if not (response.ok or past_the_end):
                    raise RefusedError(url, status, response.reason)
                yield response
        except requests.RequestException as error:  # whose own message may hold a signed address
            raise _gave_up(url, f"the request failed ({type(error).__name__})") from None

    def _response(self, session: requests.Session, url: str) -> requests.Response:
        """A signed address that `url` redirects to is sometimes refused, where a new one works."""
        for _ in range(_NEW_ADDRESSES):
            time.sleep(self.pause)
            response = session.get(url, stream=True, timeout=_TIMEOUT_SECONDS)
            if not (response.history and response.status_code == HTTPStatus.FORBIDDEN):
                break
            response.close()
        return response


def _gave_up(url: str, cause: str) -> BlinkbenchError:
    return BlinkbenchError(f"Cannot fetch {url}: {cause}. Run the command again to go on.")


def _refuse_page(url: str, start: bytes) -> None:
    if _HTML.match(start):
        raise BlinkbenchError(
            f"{url} sent a web page in place of data, as a bot check or a network's login does."
        )


def _size(path: Path) -> int:
    return path.stat().st_size if path.is_file() else 0
