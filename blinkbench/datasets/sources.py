"""Where a dataset's files come from: the publisher's server, or the mirror that replaces it."""

import logging
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from http import HTTPStatus
from pathlib import Path
from urllib.parse import urlsplit

from blinkbench.core.errors import BlinkbenchError, InputError
from blinkbench.datasets import servers
from blinkbench.datasets.cache import Cache
from blinkbench.datasets.manifest import Manifest
from blinkbench.datasets.transfer import Client, RefusedError, Remote, Voucher, below, is_url

logger = logging.getLogger("blinkbench")

_TOKEN = "DRYAD_TOKEN"
_CHECKSUMS = "SHA256SUMS.txt"


class Source:
    """The server of a dataset. It is asked only for what the `cache` does not know.

    A `mirror` is a plain server or a folder, laid out as ``<dataset>/<path on the server>``. It
    may lack files, or a list of their hashes.
    """

    def __init__(self, manifest: Manifest) -> None:
        self.manifest, self.cache = manifest, Cache(manifest)
        self.mirror = mirror = os.environ.get("BLINKBENCH_MIRROR", "")
        if mirror and not is_url(mirror) and not Path(mirror).expanduser().is_dir():
            raise InputError(
                f"BLINKBENCH_MIRROR is {mirror}, which is not a folder or an http(s) URL."
            )
        self.client = Client(blanks=manifest.blank_headers)
        if not mirror:
            self.client.pause = manifest.pause
        if manifest.url and manifest.fallback_url and not mirror:
            self.client.fallback = manifest.url, manifest.fallback_url
        self._server = "plain" if mirror else manifest.server
        self._listing = {} if mirror else self.cache.listing  # a mirror's is never stored

    def locate(self, patterns: Sequence[str]) -> dict[str, Remote]:
        """Return each file that `patterns` stand for."""
        self._list(patterns)
        for pattern in patterns:
            if self.holds(pattern):
                continue
            if not self.mirror:
                raise BlinkbenchError(f"{self.manifest.url} does not list {pattern}.")
            doubt = " Or it does not let you read it." if is_url(self.mirror) else ""
            raise InputError(f"BLINKBENCH_MIRROR does not hold {self._address(pattern)}.{doubt}")
        return {path: remote for p in patterns for path, remote in self._known(p).items()}

    def holds(self, pattern: str) -> bool:
        self._list([pattern])
        files = self._known(pattern)
        if files and self.mirror:
            return all(self.client.exists(remote.source) for remote in files.values())
        return bool(files)

    def token(self, address: str) -> str:
        """Return the token that a download from `address` takes, if any."""
        if self._server != "dryad":
            return ""
        if not (token := os.environ.get(_TOKEN, "").strip().removeprefix("Bearer ")):
            raise InputError(f"Dryad lets no script download without a token. {self._ways()}")
        if not re.fullmatch(r"[\w.~+/=-]+", token, re.ASCII):
            raise InputError(f"{_TOKEN} should hold the access token alone, without quotes.")
        asked, listed = urlsplit(address), urlsplit(self.manifest.url)
        local = self.manifest.stand_in and asked.hostname == "127.0.0.1"
        if asked[:2] != listed[:2] or not (local or asked[:2] == ("https", "datadryad.org")):
            raise BlinkbenchError(f"{address} is not at Dryad, so it is not sent the token.")
        return token

    def with_advice(self, error: BlinkbenchError, missing: Mapping[str, str]) -> BlinkbenchError:
        """Add to a publisher's refusal the address and the place of each `missing` path."""
        if self.mirror or not isinstance(error, RefusedError):
            return error
        if self._server == "dryad" and error.status == HTTPStatus.UNAUTHORIZED:
            return InputError(f"Dryad refused the token, which may have expired. {self._ways()}")
        lines = [f"{error} If a browser can get these files, save each in its place:"]
        lines += [f"{address} as '{self.cache.folder / path}'" for path, address in missing.items()]
        return BlinkbenchError("\n  ".join(lines))

    def _ways(self) -> str:
        """Say, in one line, every way to get a dataset from Dryad."""
        manifest = self.manifest
        ways = (
            f"Either set {_TOKEN} to a token, which lasts ten hours (create an API account at "
            "https://datadryad.org/account; docs/datasets.md has the steps), or download "
            f"'{manifest.archive}' from {manifest.source} in a browser and save it as "
            f"'{self.cache.folder / manifest.archive}'."
        )
        if manifest.alternative:
            ways += (
                f" `blinkbench run {manifest.alternative}` uses another copy, and needs neither."
            )
        return ways

    def _known(self, pattern: str) -> dict[str, Remote]:
        known = {}
        for path in self.manifest.matches(pattern, self.cache.pinned | self._listing):
            pinned, listed = self.cache.pinned.get(path), self._listing.get(path)
            if pinned and pinned.source and self._server == "plain" and not self.mirror:
                known[path] = pinned
            elif pinned and self._server == "plain":
                known[path] = replace(pinned, source=self._address(path))
            elif listed and listed.source:
                known[path] = _reconciled(path, pinned, listed)
        return known

    def _list(self, patterns: Sequence[str]) -> None:
        """Ask the server about those of `patterns` that are not known yet."""
        unknown = [pattern for pattern in patterns if not self._known(pattern)]
        if not unknown:
            return
        if self._server == "osf":
            self._listing |= servers.list_osf(self.client, self.manifest.url, unknown)
        elif self._server == "dryad":
            self._listing |= servers.list_dryad(self.client, self.manifest.url)
        else:
            self._listing |= self._checksums
        for pattern in unknown if self.mirror else ():
            for path in self._unlisted(pattern):
                self._listing.setdefault(path, Remote(self._address(path)))

    @cached_property
    def _checksums(self) -> dict[str, Remote]:
        """The files in a plain server's output of ``sha256sum``."""
        address = self._address(_CHECKSUMS)
        if self.mirror and not self.client.exists(address):
            return {}
        lines = re.findall(
            r"(?m)^([0-9a-fA-F]{64})[ \t]+\*?(?:\./)?(.+?)\s*$", self.client.text(address)
        )
        voucher: Voucher = "mirror" if self.mirror else "publisher"
        return {
            path: Remote(self._address(path), digest=digest.lower(), vouched_by=voucher)
            for digest, path in lines
        }

    def _unlisted(self, pattern: str) -> list[str]:
        """Return the paths that `pattern` stands for in a mirror, where no list names them."""
        if "*" not in pattern:
            return [pattern]
        if self.cache.pinned or self._checksums:
            return []
        if is_url(self.mirror):
            raise InputError(f"Finding {pattern} needs {self._address(_CHECKSUMS)}.")
        return self.manifest.present(pattern, Path(self._address("")))

    def _address(self, path: str) -> str:
        if self.mirror:
            return below(self.mirror, f"{self.manifest.folder_name}/{path}")
        if not is_url(self.manifest.url):
            raise InputError(
                f"There is no http(s) url to fetch {path} from. Set BLINKBENCH_MIRROR."
            )
        return below(self.manifest.url, path)


def _reconciled(path: str, pinned: Remote | None, listed: Remote) -> Remote:
    """The publisher's own hash counts for more than the manifest's copy of it."""
    if pinned is None:
        return listed
    if not listed.digest:
        return replace(pinned, source=listed.source)
    if listed.algorithm == pinned.algorithm and listed.digest != pinned.digest:
        logger.warning("The server's hash of %s is not the manifest's. Please report it.", path)
    return listed
