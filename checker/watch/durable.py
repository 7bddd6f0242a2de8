"""The one adapter to durable-rules. It drives the C engine directly, so no timer thread runs on the wall clock."""

import json
import os
import sys
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.util import find_spec
from itertools import count
from typing import Any

from checker.errors import TariffcheckError

Message = dict[str, Any]
Match = tuple[str, dict[str, Message]]
"""A rule's name, and the message that each of its names matched."""

_NOT_HANDLED, _OBSERVED = 1, 2
_ATTEMPTS = 100
_HOW_TO_INSTALL = """\
watch needs durable-rules, {why}. It is built from source, so have a C compiler, and run:
    pip install "pjm-tariff-checker[watch]"
If it does not build or load on Python 3.13 or later, build it again with this flag:
    CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject pip install --force-reinstall --no-cache-dir durable-rules"""


class NotInstalled(TariffcheckError):
    """The `watch` extra is absent."""


@cache
def engine() -> Any:
    """The C module. It calls a function that Python 3.13 removed, but only in callbacks, of which we set none.

    So its symbols are bound lazily, which lets a build without the flag load.
    """
    try:
        if find_spec("durable_rules_engine") is None:
            raise NotInstalled(_HOW_TO_INSTALL.format(why="which is not installed"))
        if sys.platform != "win32":
            usual = sys.getdlopenflags()
            sys.setdlopenflags(os.RTLD_LAZY)
        try:
            import durable_rules_engine
        finally:
            if sys.platform != "win32":
                sys.setdlopenflags(usual)
    except ImportError as error:
        raise NotInstalled(_HOW_TO_INSTALL.format(why=f"which cannot be loaded ({error})")) from None
    return durable_rules_engine


class Session:
    """One ruleset with one session. Its messages hold only numbers and ASCII words of our own, never a user's text.

    durable-rules takes two messages for one when the 32-bit hashes of their ids agree. We give each message an id
    that was never used, so "already observed" is always false, and the answer to it is another id.
    """

    def __init__(self, name: str, rules: Mapping[str, Any], ids: Iterator[str] | None = None) -> None:
        self._engine = engine()
        self._handle = self._engine.create_ruleset(name, json.dumps(rules))
        self._ids = ids or map(str, count())
        self._held: dict[str, str] = {}

    def __len__(self) -> int:
        return len(self._held)

    def __contains__(self, key: str) -> bool:
        return key in self._held

    def hold(self, key: str, fact: Message) -> list[Match]:
        """Asserts a fact, in place of any held under the same key."""
        self.retract(key)
        self._held[key], matches = self._send(self._engine.assert_fact, fact)
        return matches

    def retract(self, key: str) -> None:
        if key in self._held:
            self._engine.retract_fact(self._handle, self._held.pop(key))

    def clear(self) -> None:
        for key in list(self._held):
            self.retract(key)

    def match(self, fact: Message) -> list[Match]:
        """All that a passing fact matches. (A posted event would fire only one rule, and linger if it fired none.)"""
        text, matches = self._send(self._engine.assert_fact, fact)
        self._engine.retract_fact(self._handle, text)
        return matches

    def close(self) -> None:
        if self._handle is not None:
            self.clear()
            self._engine.delete_ruleset(self._handle)
            self._handle = None

    def _send(self, send: Any, message: Message) -> tuple[str, list[Match]]:
        for _ in range(_ATTEMPTS):
            text = json.dumps({"id": next(self._ids), **message})
            status, session = send(self._handle, text)
            if status == _NOT_HANDLED:
                raise RuntimeError(f"no durable rule takes {text}")
            if status != _OBSERVED:
                return text, self._fired(session)
        raise RuntimeError(f"durable-rules rejected {_ATTEMPTS} new ids as duplicates")

    def _fired(self, session: int) -> list[Match]:
        matches: list[Match] = []
        started = self._engine.start_action_for_state(self._handle, session)
        text = started[1] if started else None
        while text:
            matches += json.loads(text).items()
            text = self._engine.complete_and_start_action(self._handle, session)
        return matches
