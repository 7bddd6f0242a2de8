import json
import os
import zipfile
from io import StringIO

import pytest
from rich.console import Console

from checker.watch.board import Board
from checker.watch.folder import Folder

HEADER = "assignment_ref,start_time,stop_time,ts_class,service_increment,status,time_queued\n"


def row(ref, clock):
    return f"{ref},2024-06-10 20:00,2024-06-10 21:00,NON-FIRM,HOURLY,QUEUED,2024-06-10 {clock}\n"


@pytest.fixture
def following(watching, tmp_path):
    replay = watching()
    folder = Folder(replay.watcher, tmp_path)

    def look():
        folder.poll()
        folder.poll()
        replay.watcher.work(finish=True)
        return replay

    return look


def test_a_file_is_read_only_once_it_has_stopped_changing(watching, tmp_path):
    replay = watching()
    folder = Folder(replay.watcher, tmp_path)
    for text in (HEADER, HEADER + row(1, "09:00")):
        (tmp_path / "a.csv").write_text(text, encoding="utf-8")
        assert (folder.poll(), replay.watcher.records.last) == (True, 0)
    assert (folder.poll(), replay.watcher.records.last) == (False, 1)


def test_a_line_cut_short_waits_for_its_end(following, tmp_path):
    text = HEADER + row(1, "09:00") + row(2, "09:30")
    (tmp_path / "a.csv").write_text(text[: -len(" 09:30\n")], encoding="utf-8")
    assert following().watcher.records.last == 1
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    replay = following()
    assert (replay.said("missed"), replay.problems, replay.watcher.records.last) == (["1"], [], 2)
    assert (replay.alerts[-1]["source_file"], replay.alerts[-1]["source_row"]) == (str(tmp_path / "a.csv"), 2)


def test_a_last_line_without_a_line_end_counts_once_the_file_has_lain_still(following, tmp_path):
    (tmp_path / "a.csv").write_text(HEADER + row(1, "09:00").rstrip(), encoding="utf-8")
    assert following().watcher.records.last == 0
    os.utime(tmp_path / "a.csv", (1e9, 1e9))
    assert following().watcher.records.last == 1


def test_half_an_archive_is_reported_and_read_when_whole(following, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip.part", "w") as archive:
        archive.writestr("a.csv", HEADER + row(1, "09:00"))
    whole = (tmp_path / "a.zip.part").read_bytes()
    (tmp_path / "a.zip").write_bytes(whole[:60])
    replay = following()
    assert (len(replay.problems), replay.watcher.records.last) == (1, 0)
    (tmp_path / "a.zip").write_bytes(whole)
    assert following().watcher.records.last == 1


def test_a_file_of_events_is_read_on_as_it_grows_and_afresh_when_replaced(following, tmp_path, queued, update):
    lines = [json.dumps(event) + "\n" for event in (queued(1, "09:00"), update(1, "09:20"), queued(2, "09:30"))]
    (tmp_path / "e.jsonl").write_text("bad\n" + lines[0] + lines[1][:30], encoding="utf-8")
    assert following().watcher.records.last == 1
    (tmp_path / "e.jsonl").write_text("bad\n" + lines[0] + lines[1], encoding="utf-8")
    replay = following()
    assert (replay.said("missed"), len(replay.problems)) == (["1"], 1)
    (tmp_path / "e.jsonl").write_text(lines[2] * 9, encoding="utf-8")
    assert following().watcher.records.last == 3


def test_the_board_lists_what_is_due_next_as_plain_text(watching, queued):
    replay = watching()
    replay.feed(queued("late", "09:05"), queued("[red]\x1b[2Jsoon", "09:00"))
    board = Board(Console(file=StringIO(), width=140))
    with board.live:
        board.show(replay.watcher)
    shown = board.live.console.file.getvalue()
    assert "2 open at Mon 10 Jun 2024 09:05 EDT" in shown
    assert shown.index("10 minutes") < shown.index("[red]\\x1b[2Jsoon") < shown.index("late")
