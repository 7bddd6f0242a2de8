import hashlib
import threading

from checker.folders.digests import Digests


def test_a_file_changed_since_it_was_hashed_is_hashed_again(tmp_path, monkeypatch):
    monkeypatch.setattr("checker.folders.digests._BLOCK_BYTES", 4)
    same, changed = tmp_path / "same.csv", tmp_path / "changed.csv"
    for file in (same, changed):
        file.write_bytes(b"several blocks")
    others = set(threading.enumerate())
    digests = Digests([tmp_path])
    for thread in set(threading.enumerate()) - others:
        thread.join(30)
    changed.write_bytes(b"other bytes")
    assert digests.of([same, changed, tmp_path / "absent.csv"]) == {
        same.as_posix(): hashlib.sha256(b"several blocks").hexdigest(),
        changed.as_posix(): hashlib.sha256(b"other bytes").hexdigest(),
        (tmp_path / "absent.csv").as_posix(): "unreadable",
    }
