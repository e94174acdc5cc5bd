import hashlib
import os

from blinkbench.core import hashes


def test_a_kept_hash_is_used_until_the_content_changes_in_any_way(tmp_path, monkeypatch):
    monkeypatch.setattr(hashes, "_SETTLED_SECONDS", -1)
    path = tmp_path / "weights"
    path.write_bytes(b"a" * 2**21)
    first, stat = hashes.file_hash(path), path.stat()
    with monkeypatch.context() as patch:
        patch.delattr(hashlib, "file_digest")
        assert hashes.file_hash(path) == first
    path.write_bytes(b"b" * 2**21)
    while path.stat().st_ctime_ns == stat.st_ctime_ns or path.stat().st_mtime != stat.st_mtime:
        os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))
    assert hashes.file_hash(path) == hashlib.sha256(b"b" * 2**21).hexdigest()
