"""A loopback server that follows OSF's and Dryad's APIs, serves plain files, and can misbehave."""

import hashlib
import json
import re
import threading
from contextlib import suppress
from dataclasses import dataclass, field, replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, unquote, urlencode, urlsplit

TOKEN = "stand-in-token-5f2c9a"


def sha256(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


def files_in(folder):
    return sorted(p.relative_to(folder).as_posix() for p in folder.rglob("*") if p.is_file())


@dataclass(frozen=True)
class Request:
    path: str
    query: dict
    headers: dict
    at_storage: bool


@dataclass(frozen=True)
class Reply:
    """`sent` cuts the connection after so many bytes of the body."""

    status: int = 200
    body: bytes = b""
    headers: dict = field(default_factory=dict)
    sent: int | None = None


def as_json(content, status=200):
    return Reply(status, json.dumps(content).encode(), {"Content-Type": "application/json"})


class Server:
    """Serves the datasets in `root`. Downloads from an API redirect to a second port, `storage`.

    Attributes
    ----------
    requests : Every request so far.
    largest_page : The most items that a page of a listing holds.
    """

    def __init__(self, root):
        self.root, self.requests, self.largest_page, self._faults = root, [], 100, []
        self._servers = [ThreadingHTTPServer(("127.0.0.1", 0), _Handler) for _ in range(2)]
        self.url, self.storage = (f"http://127.0.0.1:{s.server_port}" for s in self._servers)

    def __enter__(self):
        for server in self._servers:
            server.owner, server.is_storage = self, server is self._servers[1]
            threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *error):
        for server in self._servers:
            server.shutdown()
            server.server_close()

    def address(self, dataset, kind):
        return (
            self.url
            + {
                "plain": f"/files/{dataset}/",
                "osf": f"/v2/nodes/{dataset}/files/osfstorage/",
                "dryad": f"/api/v2/datasets/doi%3A10.5061%2F{dataset}/versions",
            }[kind]
        )

    def download_address(self, path):
        return f"{self.url}/download/{_id(path)}/"

    def misbehave(self, pattern, fault, times=1):
        """Answer the next requests whose path matches with `fault`: a Reply, or Reply -> Reply."""
        self._faults.append([pattern, fault, times])

    def behave(self):
        self._faults.clear()

    def asked(self, pattern):
        return [request for request in self.requests if re.search(pattern, request.path)]

    def answer(self, request):
        self.requests.append(request)
        reply = self._route(request)
        for entry in self._faults:
            pattern, fault, times = entry
            if times > 0 and re.search(pattern, request.path):
                entry[2] -= 1
                return fault(reply) if callable(fault) else fault
        return reply

    def _route(self, request):
        authorization = request.headers.get("Authorization")
        if request.at_storage and authorization:
            return Reply(400, b"<Error>Only one auth mechanism allowed</Error>")
        if request.path.startswith("/api/") and authorization not in (None, f"Bearer {TOKEN}"):
            return as_json({"error": "Unauthorized"}, 401)
        for pattern, route in {
            r"/files/([^/]+)/SHA256SUMS.txt": self._checksums,
            r"/files/(.+)": self._file,
            r"/v2/nodes/([^/]+)/files/osfstorage/(?:(\w+)/)?": self._osf_folder,
            r"/download/(\w+)/": self._to_waterbutler,
            r"/v1/resources/(\w+)": self._to_storage,
            r"/api/v2/datasets/doi:10.5061/(.+)/versions": self._dryad_versions,
            r"/api/v2/versions/(.+)-(\d)/files": self._dryad_files,
            r"/api/v2/files/(\w+)/download": self._dryad_download,
        }.items():
            if match := re.fullmatch(pattern, request.path):
                return route(request, *match.groups())
        return Reply(404)

    def _checksums(self, request, dataset):
        folder = self.root / dataset
        return Reply(body="".join(f"{sha256(folder / p)} {p}\n" for p in files_in(folder)).encode())

    def _file(self, request, path):
        if not (self.root / path).is_file():
            return Reply(404)
        content = (self.root / path).read_bytes()
        if not (match := re.fullmatch(r"bytes=(\d+)-", request.headers.get("Range", ""))):
            return Reply(body=content)
        start, size = int(match[1]), len(content)
        if start >= size:
            return Reply(416, headers={"Content-Range": f"bytes */{size}"})
        return Reply(206, content[start:], {"Content-Range": f"bytes {start}-{size - 1}/{size}"})

    def _to_waterbutler(self, request, identifier):
        return Reply(302, headers={"Location": f"{self.storage}/v1/resources/{identifier}"})

    def _to_storage(self, request, identifier):
        address = f"{self.storage}/files/{self._path(identifier)}?signature=secret"
        return Reply(302, headers={"Location": address.replace(" ", "%20")})

    def _path(self, identifier):
        paths = (path.relative_to(self.root).as_posix() for path in self.root.rglob("*"))
        return next(path for path in paths if _id(path) == identifier)

    def _page(self, request, items, size_key, default):
        """Return one page's items, and the path of the next page or None."""
        size = min(int(request.query.get(size_key, default)), self.largest_page)
        number = int(request.query.get("page", 1))
        following = f"{request.path}?{urlencode(request.query | {'page': number + 1})}"
        shown = items[(number - 1) * size : number * size]
        return shown, following if number * size < len(items) else None

    def _osf_folder(self, request, dataset, identifier):
        paths = sorted((self.root / (self._path(identifier) if identifier else dataset)).iterdir())
        if "sort" not in request.query and request.query.get("page", "1") != "1":
            paths.reverse()  # no stable order: pages repeat some files and drop others
        shown, following = self._page(request, paths, "page[size]", 10)
        links = {"next": following and self.url + following, "meta": {"total": len(paths)}}
        return as_json({"data": [self._osf_item(dataset, path) for path in shown], "links": links})

    def _osf_item(self, dataset, path):
        relative = path.relative_to(self.root).as_posix()
        facts = {"name": path.name, "guid": None, "path": f"/{_id(relative)}"}
        item = {"id": _id(relative), "type": "files", "attributes": facts, "links": {}}
        if path.is_dir():
            facts |= {"kind": "folder", "size": None}
            facts["extra"] = {"hashes": {"md5": None, "sha256": None}}
            related = {"href": f"{self.address(dataset, 'osf')}{item['id']}/"}
            return item | {"relationships": {"files": {"links": {"related": related}}}}
        facts |= {"kind": "file", "size": path.stat().st_size, "current_version": 1}
        facts["extra"] = {"hashes": {"md5": _md5(path), "sha256": sha256(path)}}
        return item | {"links": {"download": self.download_address(relative)}}

    def _dryad_list(self, request, kind, items):
        shown, following = self._page(request, items, "per_page", 20)
        links = {"next": {"href": following}} if following else {}
        counts = {"count": len(shown), "total": len(items)}
        return as_json({"_links": links, **counts, "_embedded": {kind: shown}})

    def _dryad_versions(self, request, dataset):
        versions = [
            {"versionNumber": n, "_links": {"self": {"href": f"/api/v2/versions/{dataset}-{n}"}}}
            for n in (1, 2, 3)
        ]
        return self._dryad_list(request, "stash:versions", versions)

    def _dryad_files(self, request, dataset, version):
        def item(name, **facts):
            own = f"/api/v2/files/{_id(f'{dataset}/{name}')}"
            links = {"self": {"href": own}, "stash:download": {"href": f"{own}/download"}}
            return {"_links": links, "path": name, "status": "copied", **facts}

        items = [item("Natural Speech - Reverse.zip", size=1), item("N400.zip", size=1)]
        for path in (self.root / dataset).iterdir() if version == "3" else ():
            size = path.stat().st_size
            items.append(item(path.name, size=size, digest=_md5(path), digestType="md5"))
        return self._dryad_list(request, "stash:files", items)

    def _dryad_download(self, request, identifier):
        if "Authorization" not in request.headers:
            return as_json({"error": "Unauthorized, must have current bearer token"}, 401)
        return self._to_storage(request, identifier)


def dropped(after):
    """A fault: the connection ends after so many bytes."""
    return lambda reply: replace(reply, sent=after)


def edited(change):
    """A fault: `change` alters the JSON in place."""

    def fault(reply):
        change(content := json.loads(reply.body))
        return as_json(content)

    return fault


def _id(path):
    return hashlib.sha256(path.encode()).hexdigest()[:24]


def _md5(path):
    return hashlib.md5(path.read_bytes()).hexdigest()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        query, headers = dict(parse_qsl(url.query)), dict(self.headers)
        reply = self.server.owner.answer(
            Request(unquote(url.path), query, headers, self.server.is_storage)
        )
        self.send_response(reply.status)
        for name, value in ({"Content-Length": len(reply.body)} | reply.headers).items():
            if value is not None:
                self.send_header(name, str(value))
        self.end_headers()
        with suppress(ConnectionError):  # a client may want the status alone
            self.wfile.write(reply.body[: reply.sent])

    def log_message(self, *arguments):
        pass
