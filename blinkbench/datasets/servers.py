"""Asks OSF's and Dryad's APIs which files they have."""

import hashlib
import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import parse_qsl, urlencode, urljoin, urlsplit

from blinkbench.core.errors import BlinkbenchError, describe
from blinkbench.datasets.transfer import Client, Remote

_PAGE_SIZE = 100
_LISTING_PASSES = 3


def list_osf(client: Client, url: str, paths: Sequence[str]) -> dict[str, Remote]:
    """Return every file of the folders that hold `paths`, below the storage root at `url`."""

    @cache
    def children(folder: PurePosixPath) -> dict[str, Any]:
        if not folder.name:
            return _osf_folder(client, url)
        if (item := children(folder.parent).get(folder.name)) is None:
            return {}
        return _osf_folder(client, item["relationships"]["files"]["links"]["related"]["href"])

    with _understanding(url):
        return {
            str(folder / name): _osf_file(item)
            for folder in dict.fromkeys(PurePosixPath(path).parent for path in paths)
            for name, item in children(folder).items()
            if item["attributes"]["kind"] == "file"
        }


def _osf_folder(client: Client, url: str) -> dict[str, Any]:
    def read(page: Any) -> tuple[dict[str, Any], int | None, str | None]:
        counts = page["links"].get("meta") or page.get("meta") or {}
        items = {item["id"]: item for item in page["data"]}
        return items, counts.get("total"), page["links"].get("next")

    # Unsorted, and in its default pages of ten, OSF repeats some files and drops others.
    items = _all_pages(client, _with_query(url, {"page[size]": _PAGE_SIZE, "sort": "name"}), read)
    return {item["attributes"]["name"]: item for item in items}


def _osf_file(item: Any) -> Remote:
    facts = item["attributes"]
    hashes = (facts.get("extra") or {}).get("hashes") or {}
    algorithm = "sha256" if hashes.get("sha256") else "md5"
    return _published(
        item["links"]["download"], facts.get("size"), hashes.get(algorithm), algorithm
    )


def list_dryad(client: Client, url: str) -> dict[str, Remote]:
    """Return the files of the newest of the versions at `url`. A listing takes no token."""
    with _understanding(url):
        versions = _dryad_list(client, url, "stash:versions")
        newest = max(versions, key=lambda version: version["versionNumber"])
        address = urljoin(url, newest["_links"]["self"]["href"] + "/files")
        return {
            file["path"]: _published(
                urljoin(url, file["_links"]["stash:download"]["href"]),
                file.get("size"),
                file.get("digest"),
                file.get("digestType", "").lower().replace("-", ""),
            )
            for file in _dryad_list(client, address, "stash:files")
            if file.get("status") != "deleted" and "stash:download" in file["_links"]
        }


def _dryad_list(client: Client, url: str, kind: str) -> list[Any]:
    def read(page: Any) -> tuple[dict[str, Any], int | None, str | None]:
        items = {item["_links"]["self"]["href"]: item for item in page["_embedded"][kind]}
        return items, page.get("total"), page["_links"].get("next", {}).get("href")

    return _all_pages(client, _with_query(url, {"per_page": _PAGE_SIZE}), read)


def _all_pages(
    client: Client, url: str, read: Callable[[Any], tuple[dict[str, Any], int | None, str | None]]
) -> list[Any]:
    """Collect items until there are as many as the server says; `read` takes one page apart."""
    found: dict[str, Any] = {}
    for _ in range(_LISTING_PASSES):
        address, visited = url, set()
        while address not in visited:
            visited.add(address)
            items, total, following = read(json.loads(client.text(address)))
            found |= items
            address = urljoin(address, following) if following else url
        if len(found) >= (total or 0):
            return list(found.values())
    raise BlinkbenchError(f"{url} lists only {len(found)} of its {total} items. Try again later.")


def _published(url: str, size: int | None, digest: str | None, algorithm: str) -> Remote:
    if digest and algorithm in hashlib.algorithms_guaranteed:
        return Remote(url, size or None, digest.lower(), algorithm, "publisher")
    return Remote(url, size or None)


def _with_query(url: str, query: dict[str, Any]) -> str:
    parts = urlsplit(url)
    return parts._replace(query=urlencode(dict(parse_qsl(parts.query)) | query)).geturl()


@contextmanager
def _understanding(url: str) -> Iterator[None]:
    try:
        yield
    except (LookupError, TypeError, ValueError, AttributeError) as error:
        raise BlinkbenchError(
            f"The listing at {url} is not in the documented form ({describe(error)})."
        ) from None
