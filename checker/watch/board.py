"""The watcher on a terminal: alerts scroll by above a live table of what is due next."""

import json
from datetime import timedelta
from typing import TYPE_CHECKING

from rich import box
from rich.console import Console
from rich.live import Live
from rich.table import Table
from rich.text import Text

from checker.clock.eastern import duration_in_words
from checker.errors import printable
from checker.watch.alerts import in_words

if TYPE_CHECKING:
    from checker.watch.watcher import Watcher

_STYLES = {"missed": "bold red", "escalation": "bold magenta", "finding": "red", "due_soon": "yellow", "met": "green"}


class Board:
    def __init__(self, console: Console | None = None) -> None:
        self.live = Live(console=console or Console(), auto_refresh=False)

    def deliver(self, lines: list[str]) -> None:
        text = Text()
        for alert in map(json.loads, lines):
            outcome = f" ({alert['outcome']})" if alert["event"] in ("finding", "missed") else ""
            text.append(f"{alert['event'].replace('_', ' ')}{outcome}", _STYLES[alert["event"]])
            text.append(printable(f" {alert['rule']}: {alert['message']}") + "\n")
        self.live.console.print(text, end="")

    def report(self, problem: str) -> None:
        self.live.console.print(Text(f"tariffcheck: {printable(problem)}", "italic"))

    def show(self, watcher: "Watcher") -> None:
        now = watcher.now
        clock = f" at {in_words(int(now))}" if now else ""
        table = Table(
            title=f"{watcher.standings.count_open():,} open{clock}", title_justify="left", box=box.SIMPLE_HEAD
        )
        for heading in ("Due", "In", "Subject", "Party", "Rule"):
            table.add_column(heading, overflow="fold")
        for standing in watcher.standings.due_next(max(self.live.console.height // 3, 3)):
            due = standing.due or now
            left = max(due - now, 0)
            words = duration_in_words(timedelta(seconds=left if left < 60 else left // 60 * 60))
            row = (in_words(due), " ".join(words.split()[:4]), standing.subject, standing.party, standing.rule)
            table.add_row(*(Text(printable(cell)) for cell in row), style="yellow" if standing.warned == due else "")
        self.live.update(table, refresh=True)
