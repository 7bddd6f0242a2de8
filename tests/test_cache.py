import json

import pytest

from checker import cache
from checker.cache import records
from checker.inputs import tables
from checker.rulebook import load_rulebook


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv(cache.SETTING, str(tmp_path))
    return tmp_path


def test_an_entry_is_kept_and_a_damaged_one_made_again(home):
    assert [cache.remembered("entry", lambda value=value: value) for value in (1, 2)] == [1, 1]
    next(home.glob("*/entry")).write_bytes(b"torn")
    assert cache.remembered("entry", lambda: 3) == 3


@pytest.mark.parametrize("setting", ["off", "file/under"])
def test_without_a_usable_folder_nothing_is_kept(home, monkeypatch, setting):
    (home / "file").touch()
    monkeypatch.setenv(cache.SETTING, setting if setting == "off" else str(home / setting))
    assert [cache.remembered("entry", lambda value=value: value) for value in (1, 2)] == [1, 2]


def test_editing_a_rule_file_starts_afresh(home, monkeypatch):
    monkeypatch.setattr(cache, "bundled", lambda _: home)
    prints = set()
    for text in ("value: 1", "value: 2"):
        (home / "rules.yaml").write_text(text, encoding="utf-8")
        prints.add(cache._fingerprint())
    assert len(prints) == 2


def test_the_rulebook_and_the_tables_come_back_whole():
    book = load_rulebook()
    again, definitions = records.read(records.written([book, tables()]))
    assert definitions == tables()
    for shelf in ("rules", "facts", "parameters", "documents", "escalations"):
        assert repr(getattr(again, shelf)) == repr(getattr(book, shelf))
    assert [str(rule.place) for rule in again.rules.values()][:9] == [str(r.place) for r in book.rules.values()][:9]


@pytest.mark.parametrize(
    "entry",
    [
        {"@": "pathlib:PurePath", "": {}},
        {"@": "checker.rulebook.yamlfile:Path", "": {}},
        {"@": "checker.rulebook.yamlfile:Place", "": {"at": 1}},
    ],
)
def test_an_entry_that_is_not_our_data_is_made_again(home, entry):
    cache.remembered("entry", lambda: 1)
    next(home.glob("*/entry")).write_text(json.dumps(entry), encoding="utf-8")
    assert cache.remembered("entry", lambda: 2) == 2
