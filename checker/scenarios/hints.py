"""What to offer for a line that is not understood, or is only partly typed."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from math import log

from checker.scenarios.grammar import tidy
from checker.scenarios.patterns import Pattern, Reach, Slot, Word, parts_of, stem
from checker.scenarios.slots import TYPES
from checker.scenarios.vocabulary import Vocabulary

_KEYWORD = re.compile(r"\s*(Given|When|Then|And|But)\b\s*", re.I)
_IDLE = frozenset(map(stem, "a an the it its is of to from for at on in by with and has mw am pm per not that".split()))  # noqa: SIM905
_VALUES = ("time", "mw", "dollars", "section", "name")
_CHOICES = ("hourly|daily|weekly|monthly|yearly", "non-firm|firm|secondary", "real-time|day-ahead")


@dataclass(frozen=True)
class Example:
    topic: str
    keyword: str
    text: str
    about: str
    words: frozenset[str]
    """The stems by which it is found."""


@cache
def examples(steps: Vocabulary) -> list[Example]:
    grammar, found = steps.grammar, []

    def add(topic: str, keyword: str, text: str, about: str, pattern: Pattern, means: str) -> None:
        wording = " ".join(part.text for part in parts_of(pattern) if isinstance(part, Word))
        own = re.sub(r"\b[A-Z]{2}\w*|\b(?:June|May)\b", "", text)
        found.append(Example(topic, keyword, text, about, frozenset(_stems(f"{own} {wording} {means}"))))

    for name in grammar.kinds:
        for sentence, kind, pattern in grammar.sentences:
            if kind == name:
                add(name, "Given", sentence.example, sentence.say, pattern, sentence.means)
        for clause, pattern in grammar.own_clauses.get(name, ()):
            if clause.example:
                add(name, "And", clause.example, clause.say, pattern, clause.means)
    for verdict, pattern in steps.verdicts:
        add("verdict", "Then", verdict.example, verdict.about, pattern, verdict.means)
    return found


def not_understood(text: str, steps: Vocabulary) -> str:
    line, reach = tidy(text), Reach()
    opening = f"there is no step '{text}'."
    if mended := _respelt(line, steps, reach):
        return f"{opening} Did you mean '{mended}'?"
    spelt_alike = get_close_matches(text, [step.wording for step in steps], n=1, cutoff=0.72)
    near = [*spelt_alike, *(_with_values(each.text, line, steps) for each in _by_meaning(line, steps)[:3])]
    if len(line[: reach.position].split()) > 2:
        rest = line[reach.position :]
        opening += f" It is understood as far as '{line[: reach.position].strip()}'"
        opening += f", and not '{rest}'." if rest else ", and stops too soon."
    if not near:
        return f"{opening} `tariffcheck steps` lists what can be said."
    return f"{opening} Did you mean '{near[0]}'?" + "".join(f"\n  or '{each}'" for each in near[1:])


def completions(typed: str, steps: Vocabulary) -> list[str]:
    """Whole lines for the start of one: those that go on from it, and then those near it in meaning."""
    keyword = _KEYWORD.match(typed)
    line = tidy(typed[keyword.end() :] if keyword else typed)
    known = [(each.keyword, each.text) for each in examples(steps)]
    known += [(each.keyword, each.wording) for each in steps if not each.is_phrase]
    found = [(word, text) for word, text in known if text.lower().startswith(line.lower())]
    found += [(each.keyword, _with_values(each.text, line, steps)) for each in _by_meaning(line, steps)]
    found += [(word, text) for word, text in known if line.lower() in text.lower()]
    said = keyword[1].title() if keyword else ""
    if said in ("Given", "When", "Then"):
        found = [(word, text) for word, text in found if word.replace("And", "Given") == said]
    return list(dict.fromkeys(f"{said or word} {text}" for word, text in found))


def _is_sentence(line: str, steps: Vocabulary, reach: Reach) -> bool:
    return bool(steps.verdict(line, reach) or list(steps.grammar.read(line, reach)))


def _respelt(line: str, steps: Vocabulary, reach: Reach) -> str | None:
    """The line with one word mended, where that makes it a sentence."""
    _is_sentence(line, steps, reach)
    known = _spellings(steps)
    for word in re.finditer(r"[A-Za-z][a-z-]{2,}", line[:300]):
        for near in get_close_matches(word[0].lower(), known, n=3, cutoff=0.74) if word[0].lower() not in known else ():
            if _is_sentence(mended := f"{line[: word.start()]}{near}{line[word.end() :]}", steps, Reach()):
                return mended
    return None


@cache
def _spellings(steps: Vocabulary) -> set[str]:
    grammar = steps.grammar
    patterns = [pattern for _, _, pattern in grammar.sentences] + [pattern for _, pattern in steps.verdicts]
    patterns += [pattern for clauses in grammar.own_clauses.values() for _, pattern in clauses]
    parts = [part for pattern in patterns for part in parts_of(pattern)]
    chosen = {word.replace(" ", "-") for part in parts if isinstance(part, Slot) for word in part.type.words}
    shown = {word.lower() for each in examples(steps) for word in re.findall(r"[a-z][a-z-]+", each.text)}
    return chosen | shown | {part.text.lower() for part in parts if isinstance(part, Word)}


def _stems(text: str) -> set[str]:
    return {stem(word) for word in re.findall(r"[A-Za-z]{2,}", text)} - _IDLE


def _by_meaning(line: str, steps: Vocabulary) -> list[Example]:
    """A word counts for more the fewer sentences have it. Most of the line's own words must be accounted for."""
    known, rest = examples(steps), line
    for _, start, end in reversed(list(_values(line))):
        rest = f"{rest[:start]} {rest[end:]}"
    said, counts = _stems(rest), Counter(word for each in known for word in each.words)
    scored = [(sum(log(len(known) / counts[word]) for word in said & each.words), each) for each in known]
    best = max((score for score, _ in scored), default=0)
    near = [(s, each) for s, each in scored if s > max(1.5, 0.6 * best) and 3 * len(said & each.words) >= len(said)]
    kinds = {kind for kind, _, _ in _values(line)}
    near.sort(key=lambda each: (-round(each[0]), len(kinds ^ {kind for kind, _, _ in _values(each[1].text)})))
    return [each for _, each in near]


def _values(line: str) -> Iterator[tuple[str, int, int]]:
    """The times, amounts and names in a line, each with its type, start and end."""
    at = 0
    for word in re.finditer(r"\S+", line):
        if word.start() < at or word[0].lower() in ("at", "on", "missing", "unknown", "blank"):
            continue
        for kind in (*_VALUES, *_CHOICES):
            if kind in _CHOICES:
                ends = [word.end()] if re.fullmatch(kind, word[0], re.I) else []
            else:
                ends = [end for end, _ in TYPES[kind].read(line, word.start())]
            is_likely = {"dollars": "$" in word[0], "section": line[: word.start()].endswith("section ")}
            if ends and is_likely.get(kind, kind != "name" or (word[0][:2].isupper() and not word[0].startswith("MW"))):
                yield ("PJM" if word[0] == "PJM" else kind), word.start(), (at := ends[0])
                break


def _with_values(example: str, line: str, steps: Vocabulary) -> str:
    """The example with the author's own values in place of its own, as far as it stays a sentence."""
    own: dict[str, list[str]] = {}
    for kind, start, end in _values(line):
        own.setdefault(kind, []).append(line[start:end])
    changes = [(start, end, own[kind].pop(0)) for kind, start, end in _values(example) if own.get(kind)]
    for start, end, value in reversed(changes):
        if _is_sentence(filled := f"{example[:start]}{value}{example[end:]}", steps, Reach()):
            example = filled
    return example
