"""The watcher's SQLite file. What changes in one step is committed together, with the alerts still to be printed."""

import json
import sqlite3
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from checker.errors import TariffcheckError
from checker.folders.leftovers import scratch_folder

VERSION = 1
FILE = "watch.sqlite"

_SCHEMA = f"""
    BEGIN;
    CREATE TABLE marks (name TEXT PRIMARY KEY, value TEXT) WITHOUT ROWID;
    CREATE TABLE origins (id INTEGER PRIMARY KEY, file TEXT, table_name TEXT, columns TEXT, complete INTEGER);
    CREATE TABLE records (
        id INTEGER PRIMARY KEY, table_name TEXT, key TEXT, digest TEXT, version REAL, origin INTEGER, line INTEGER,
        at REAL, names TEXT, body TEXT);
    CREATE INDEX records_by_key ON records (key);
    CREATE INDEX records_by_table ON records (table_name);
    CREATE TABLE links (name TEXT, own INTEGER, record INTEGER, PRIMARY KEY (name, own, record)) WITHOUT ROWID;
    CREATE TABLE standings (
        name TEXT, ref TEXT, rule TEXT, subject TEXT, party TEXT, outcome TEXT, told TEXT, last_alert TEXT,
        warned REAL, due REAL, wake REAL, unsupplied INTEGER, PRIMARY KEY (name, ref)) WITHOUT ROWID;
    CREATE INDEX standings_by_ref ON standings (ref) WHERE wake IS NOT NULL OR outcome <> 'pass';
    CREATE INDEX standings_by_wake ON standings (wake) WHERE wake IS NOT NULL;
    CREATE INDEX standings_unsupplied ON standings (rule) WHERE unsupplied;
    CREATE TABLE occurrences (
        escalation TEXT, party TEXT, at REAL, subject TEXT, ref TEXT, counted INTEGER, raised INTEGER,
        PRIMARY KEY (escalation, party, at, subject, ref)) WITHOUT ROWID;
    CREATE INDEX occurrences_by_ref ON occurrences (ref);
    CREATE TABLE outbox (id INTEGER PRIMARY KEY, lines TEXT);
    PRAGMA user_version = {VERSION};
    COMMIT;
"""


class State:
    """Without a folder, it is kept in a temporary one."""

    def __init__(self, folder: Path | None) -> None:
        self._temporary = None
        if folder is None:
            self._temporary = scratch_folder()
            folder = Path(self._temporary.name)
        folder.mkdir(parents=True, exist_ok=True)
        self.file = folder / FILE
        try:
            self.db = sqlite3.connect(self.file, timeout=1)
        except sqlite3.Error as error:
            raise TariffcheckError(f"{self.file}: {error}") from None
        try:
            self._open()
        except BaseException:
            self.db.close()
            raise

    def _open(self) -> None:
        try:
            self.db.executescript(
                "PRAGMA locking_mode = EXCLUSIVE; PRAGMA cache_size = -32000;"
                f"PRAGMA synchronous = {'OFF' if self._temporary else 'FULL'}; BEGIN EXCLUSIVE; COMMIT;"
            )
            version = self.db.execute("PRAGMA user_version").fetchone()[0]
            if version == 0 and not self.db.execute("SELECT 1 FROM sqlite_master").fetchone():
                self.db.executescript(_SCHEMA)
            elif version != VERSION:
                raise TariffcheckError(
                    f"{self.file}: holds state of version {version}, and this tariffcheck reads version {VERSION}. "
                    "Give another --state folder, and feed the open records again."
                )
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise TariffcheckError(f"{self.file}: another watcher is using it") from None
            raise TariffcheckError(f"{self.file}: cannot be used as a watcher's state: {error}") from None

    def mark(self, name: str, default: Any = None) -> Any:
        """A note of progress, such as how far a file has been read."""
        row = self.db.execute("SELECT value FROM marks WHERE name = ?", (ascii(name),)).fetchone()
        return json.loads(row[0]) if row else default

    def set_mark(self, name: str, value: Any) -> None:
        self.db.execute("REPLACE INTO marks VALUES (?, ?)", (ascii(name), json.dumps(value)))

    def commit(self, lines: Iterable[str], deliver: Callable[[list[str]], None]) -> None:
        """The alerts are stored before they are printed, so a kill can repeat one, but not lose one."""
        if text := "\n".join(lines):
            self.db.execute("INSERT INTO outbox (lines) VALUES (?)", (text,))
        self.db.commit()
        for number, waiting in self.db.execute("SELECT id, lines FROM outbox ORDER BY id").fetchall():
            deliver(waiting.split("\n"))
            self.db.execute("DELETE FROM outbox WHERE id = ?", (number,))
            self.db.commit()

    def close(self) -> None:
        """What was not committed is dropped, as by a kill."""
        self.db.close()
        if self._temporary:
            self._temporary.cleanup()
