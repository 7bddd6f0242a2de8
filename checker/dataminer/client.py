"""Requests to Data Miner: paced, tried again where that may help, and with the key kept out of every message."""

import json
import re
import time
from collections import deque
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from typing import Any
from urllib.parse import quote, urlencode, urlsplit

import requests

from checker import __version__
from checker.errors import TariffcheckError, printable

API_URL = "https://api.pjm.com/api/v1"
PAGE_ROWS = 50_000
_PAUSES = (1, 2, 5, 15, 45, 61)
"""Seconds before each further attempt."""
_ATTEMPTS_IF_NEVER_REACHED = 3
_LONGEST_PAUSE = 900
_RATE_WINDOW = 61
"""A minute, and a second for the two clocks to differ."""
_TIMEOUTS = (20, 300)

Row = dict[str, Any]


@dataclass(frozen=True)
class Clock:
    """Seconds since 1970, and a way to wait."""

    now: Callable[[], float] = time.time
    sleep: Callable[[float], None] = time.sleep


class Failed(Exception):
    """One request cannot be answered, though others may be."""

    def __init__(self, cause: str, status: int | None = None) -> None:
        super().__init__(cause)
        self.status = status


class _Passing(Exception):
    """A fault that another attempt may not meet."""

    def __init__(self, cause: str, pause: float = 0) -> None:
        super().__init__(cause)
        self.pause = pause


class _Key(requests.auth.AuthBase):
    def __init__(self, key: str) -> None:
        self._key = key.strip()
        if not self._key:
            raise TariffcheckError("PJM_API_KEY is not set. Set it to the subscription key of your Data Miner account.")
        if not re.fullmatch(r"[!-~]+", self._key):
            raise TariffcheckError("PJM_API_KEY has a space or a character that no key has. Copy the key again.")

    def __call__(self, request: requests.PreparedRequest) -> requests.PreparedRequest:
        request.headers["Ocp-Apim-Subscription-Key"] = self._key
        return request

    def hidden_in(self, text: str) -> str:
        spellings = (self._key, quote(self._key, safe=""), json.dumps(self._key)[1:-1])
        return re.sub("|".join(map(re.escape, spellings)), "[key]", text, flags=re.IGNORECASE)


def _is_local(url: str) -> bool:
    """Whether the address is this machine's. One to which the key cannot safely go is refused."""
    with suppress(ValueError):
        parts = urlsplit(url)
        local = bool(re.fullmatch(r"localhost|::1|127(\.\d+){3}", parts.hostname or ""))
        plain = parts.hostname and parts.port != 0 and not (parts.query or parts.fragment or parts.username)
        if plain and (parts.scheme == "https" or (parts.scheme == "http" and local)):
            return local
    raise TariffcheckError(
        f"--api-url must be an address such as {API_URL}, with no query. "
        "Plain http would expose the key, so it is allowed only to this machine."
    )


class Client:
    """`waiting` is told the seconds and the cause of each pause."""

    def __init__(self, url: str, key: str, rate: int, clock: Clock, waiting: Callable[[float, str], None]) -> None:
        if rate < 1:
            raise TariffcheckError("--rate must be at least 1 request a minute")
        self._url, self._key, self._clock, self._waiting = url.rstrip("/"), _Key(key), clock, waiting
        self._answered_at: deque[float] = deque(maxlen=rate)
        self._reached = False
        self._session = requests.Session()
        self._session.trust_env = not _is_local(url)  # a proxy would see the key in plain http
        self._session.auth = self._key
        self._session.headers.update({"User-Agent": f"tariffcheck/{__version__}", "Accept": "application/json"})

    def close(self) -> None:
        self._session.close()

    def page(self, feed: str, parameters: Mapping[str, str], first: int, count: int) -> tuple[list[Row], int]:
        """Rows from the `first`, which counts from 1, and how many the whole reply has."""
        query = urlencode({"rowCount": count, "startRow": first, **parameters}, quote_via=quote)
        attempts = 0
        while True:
            self._keep_to_rate()
            try:
                return self._attempt(f"{self._url}/{feed}?{query}", first)
            except _Passing as fault:
                cause, asked = str(fault), fault.pause
            finally:
                self._answered_at.append(self._clock.now())
            attempts += 1
            if not self._reached and attempts == _ATTEMPTS_IF_NEVER_REACHED:
                raise TariffcheckError(f"{self._said(self._url)} cannot be reached: {cause}")
            if attempts > len(_PAUSES):
                raise Failed(f"gave up after {attempts} attempts: {cause}")
            if asked > _LONGEST_PAUSE:
                raise TariffcheckError(f"{cause}, and asks for {asked / 60:,.0f} minutes' rest. Run this again then.")
            self._pause(max(asked, _PAUSES[attempts - 1]), cause)

    def _keep_to_rate(self) -> None:
        if len(self._answered_at) == self._answered_at.maxlen:
            seconds = min(self._answered_at[0] + _RATE_WINDOW - self._clock.now(), _RATE_WINDOW)
            self._pause(seconds, f"the limit is {len(self._answered_at)} requests a minute")

    def _pause(self, seconds: float, cause: str) -> None:
        if seconds > 0:
            self._waiting(seconds, cause)
            self._clock.sleep(seconds)

    def _attempt(self, url: str, first: int) -> tuple[list[Row], int]:
        reply = self._get(url)
        if isinstance(reply, str):
            raise _Passing(reply)
        status = reply.status_code
        if status == 200:
            return self._rows(reply.content, first)
        answer = f"the server answered {status} ({self._complaint(reply.content) or self._said(reply.reason)})"
        if status in (408, 429) or status >= 500:
            raise _Passing(answer, self._retry_after(reply.headers.get("Retry-After", "")))
        if status in (401, 403):
            raise TariffcheckError(f"{answer}. Check the key in PJM_API_KEY, and its quota.")
        if 300 <= status < 400:
            target = self._said(reply.headers.get("Location", "").partition("?")[0])
            raise TariffcheckError(
                f"the server redirects to {target or 'no address'}, and the key is not sent on a redirect. "
                "If you trust that address, give it with --api-url."
            )
        raise Failed(answer, status)

    def _get(self, url: str) -> requests.Response | str:
        """The reply, or why there is none. The client's own errors hold the request, key and all, so none leaves."""
        try:
            reply = self._session.get(url, timeout=_TIMEOUTS, allow_redirects=False, stream=True)
            self._reached = True
            _ = reply.content
        except requests.Timeout:
            return "the server did not answer in time"
        except requests.exceptions.SSLError:
            return "no secure connection could be made; behind a proxy, REQUESTS_CA_BUNDLE names its certificate"
        except (requests.exceptions.ChunkedEncodingError, requests.exceptions.ContentDecodingError):
            return "the reply was cut short"
        except (OSError, ValueError):
            return "the connection failed"
        return reply

    def _rows(self, body: bytes, first: int) -> tuple[list[Row], int]:
        match _decoded(body):
            case {"errors": [_, *_]}:
                raise Failed(f"the server refused the request ({self._complaint(body)})", 400)
            case {"items": list(rows), "totalRows": int(total)} if all(isinstance(row, dict) for row in rows):
                if not rows and first <= total:
                    raise _Passing(f"the reply held none of its {total:,} rows")
                return rows, total
            case {"totalRows": 0}:
                return [], 0
        raise _Passing(f"the reply is not a page of rows ({self._complaint(body) or 'it is empty'})")

    def _complaint(self, body: bytes) -> str:
        match _decoded(body):
            case {"errors": list(errors)} if all(isinstance(error, dict) for error in errors):
                parts = ((error.get("field"), error.get("message")) for error in errors)
                return self._said("; ".join(": ".join(map(str, filter(None, part))) for part in parts))
            case {"message": str(message)}:
                return self._said(message)
        return self._said(re.sub(r"<[^<>]*>", " ", self._key.hidden_in(body.decode(errors="replace"))))

    def _said(self, text: str | None) -> str:
        """Text from outside, fit for a message."""
        return printable(" ".join(self._key.hidden_in(text or "").split())[:300])

    def _retry_after(self, header: str) -> float:
        if re.fullmatch(r"\d{1,9}(\.\d+)?", header):
            return float(header)
        with suppress(ValueError, OverflowError):
            return parsedate_to_datetime(header).timestamp() - self._clock.now()
        return 0


def _decoded(body: bytes) -> Any:
    with suppress(ValueError, RecursionError):
        return json.loads(body, parse_float=str)  # prices keep their digits
    return None
