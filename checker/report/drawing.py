"""The geometry of the report's charts. The templates turn it into SVG, so the page needs no script to print."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from checker.clock.eastern import EASTERN, EPOCH, day_in_words
from checker.compiler.outcomes import FINDINGS
from checker.engine.charts import FLAGGED
from checker.findings.panel import FINDING, Panel, Point
from checker.findings.table import FindingTable
from checker.rulebook.wording import in_words

WIDTH, HEIGHT = 520, 190
LEFT, RIGHT, TOP, BOTTOM = 52, 508, 8, 166
BARS = 48
_HOUR, _DAY = 3600, 86400
_TICK_SECONDS = (
    300,
    900,
    1800,
    _HOUR,
    2 * _HOUR,
    3 * _HOUR,
    6 * _HOUR,
    12 * _HOUR,
    _DAY,
    2 * _DAY,
    7 * _DAY,
    14 * _DAY,
)
_TICK_MONTHS = (1, 2, 3, 6, 12, 24, 60, 120, 1200, 24000)


@dataclass
class Shape:
    name: str
    style: str
    """CSS classes."""
    path: str


@dataclass
class Drawing:
    title: str
    caption: str
    times: tuple[float, float]
    values: tuple[float, float]
    whole_numbers: bool = False
    shapes: list[Shape] = field(default_factory=list)
    width, height, left, right, bottom = WIDTH, HEIGHT, LEFT, RIGHT, BOTTOM

    def __post_init__(self) -> None:
        first, last = self.times
        self.times = (first, last) if last > first else (first - 900, last + 900)
        low, high = min(self.values[0], 0), max(self.values[1], 0)
        rough = max((high - low) / 4, 1 if self.whole_numbers else 0.001)
        self._step = next(s for m in (1, 2, 5, 10) if (s := m * 10 ** math.floor(math.log10(rough))) >= rough)
        self.values = (math.floor(low / self._step) * self._step, (math.floor(high / self._step) + 1) * self._step)

    def x(self, seconds: float) -> float:
        return round(LEFT + (RIGHT - LEFT) * (seconds - self.times[0]) / (self.times[1] - self.times[0]), 1)

    def y(self, value: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * (value - self.values[0]) / (self.values[1] - self.values[0]), 1)

    @property
    def value_ticks(self) -> list[tuple[float, str]]:
        low, high = (round(value / self._step) for value in self.values)
        return [(self.y(n * self._step), in_words(float(n * self._step))) for n in range(low, high + 1)]

    @property
    def time_ticks(self) -> list[tuple[float, str]]:
        first, last = (_local(seconds) for seconds in self.times)
        rough = (self.times[1] - self.times[0]) / 6
        if step := next((seconds for seconds in _TICK_SECONDS if seconds >= rough), None):
            midnight = first.replace(hour=0, minute=0, second=0, microsecond=0)
            ticks = [midnight + timedelta(seconds=n * step) for n in range(8 + _DAY // step)]
            label: Callable[[datetime], str] = lambda t: f"{t:%H:%M}" if t.hour or t.minute else f"{t.day} {t:%b}"  # noqa: E731
        else:
            step = next(months for months in _TICK_MONTHS if months * 30 * _DAY >= rough)
            months = range(first.year * 12, last.year * 12 + 12, step)
            ticks = [datetime(month // 12, month % 12 + 1, 1, tzinfo=EASTERN) for month in months]
            label = lambda t: f"{t:%b %Y}" if step < 12 else str(t.year)  # noqa: E731
        return [(self.x(tick.timestamp()), label(tick)) for tick in ticks if first <= tick <= last]

    @property
    def period(self) -> str:
        return " to ".join(dict.fromkeys(day_in_words(_local(seconds)) for seconds in self.times))


def _local(seconds: float) -> datetime:
    return (EPOCH + timedelta(seconds=min(max(seconds, 0), 2.5e11))).astimezone(EASTERN)


def draw_panel(panel: Panel) -> Drawing:
    points = [point for series in panel.series.values() for point in series]
    times = [time for at, _, until in points for time in (at, until) if time is not None]
    values = [value for _, value, _ in points]
    cut = f" (only the first {FLAGGED} of {panel.findings:,} findings are marked)" if panel.findings > FLAGGED else ""
    drawing = Drawing(
        f"{panel.title}: {panel.name}", panel.unit + cut, (min(times), max(times)), (min(values), max(values))
    )
    for colour, name in enumerate(sorted(panel.series, key=lambda name: (name == FINDING, name in panel.dashed))):
        series, dots = panel.series[name], name == FINDING or name in panel.dotted
        style = "dots violation" if name == FINDING else "dashed" if name in panel.dashed else f"colour{colour % 5}"
        path = _dots(drawing, series) if dots else _line(drawing, series)
        drawing.shapes.append(Shape(name, f"{style} dots" if dots else style, path))
    return drawing


def _dots(drawing: Drawing, points: list[Point]) -> str:
    return "".join(f"M{drawing.x(at)} {drawing.y(value)}h0" for at, value, _ in points)


def _line(drawing: Drawing, points: list[Point]) -> str:
    """Broken where the data is, so that nothing is drawn through a gap."""
    strides = sorted(later[0] - point[0] for point, later in zip(points, points[1:], strict=False)) or [0]  # noqa: RUF007
    pixel = (drawing.times[1] - drawing.times[0]) / (RIGHT - LEFT)
    path, reached = [], -math.inf
    for at, value, until in points:
        joined = at - reached <= max(4 * pixel, 0 if until else 3 * strides[len(strides) // 2])
        path.append(f"{'L' if joined else 'M'}{drawing.x(at)} {drawing.y(value)}H{drawing.x(until or at)}")
        reached = until or at
    return "".join(path)


def draw_findings(table: FindingTable) -> Drawing | None:
    """Findings over time, stacked by outcome."""
    dated = "FROM (SELECT epoch(occurred_at) AS at_time, outcome FROM findings WHERE occurred_at IS NOT NULL)"
    first, last, number = table.query(f"SELECT min(at_time), max(at_time), count(*) {dated}")[0]
    if number < 2:
        return None
    width = max((last - first) / (BARS - 1), 300)
    edges = [first + width * (bar - 0.5) for bar in range(round((last - first) / width) + 2)]
    nearest = f"least(floor((at_time - {first}) / {width} + 0.5), {len(edges) - 2})::INTEGER"
    counts = {
        (bar, word): n for bar, word, n in table.query(f"SELECT {nearest}, outcome, count(*) {dated} GROUP BY ALL")
    }
    heights: Counter[int] = Counter()
    for (bar, _), count in counts.items():
        heights[bar] += count
    drawing = Drawing("Findings over time", "Findings", (edges[0], edges[-1]), (0, max(heights.values())), True)
    stacked: Counter[int] = Counter()
    for outcome in FINDINGS:
        path = ""
        for bar in sorted(bar for bar, word in counts if word == outcome.word):
            left, right, foot = drawing.x(edges[bar]) + 0.5, drawing.x(edges[bar + 1]) - 0.5, drawing.y(stacked[bar])
            stacked[bar] += counts[bar, outcome.word]
            path += f"M{left:.1f} {foot}V{min(drawing.y(stacked[bar]), foot - 1):.1f}H{right:.1f}V{foot}Z"
        if path:
            drawing.shapes.append(Shape(outcome.word.capitalize(), f"bars {outcome.word}", path))
    return drawing
