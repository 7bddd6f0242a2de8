"""A time zone that a sheet states in a title or a footnote, as in `All times are Central`."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import tzinfo

from checker.clock.eastern import EASTERN
from checker.inputs.values.times import zone_named

_STATEMENT = re.compile(
    r"(?i)(?P<before>[a-z]+ )?\b(?:time(?:stamp)?s|time ?zone|hours)\b"
    r"(?:[ :=(-]|\b(?:are|is|in|shown|given|stated|reported|expressed|listed|us)\b)+"
    r"(?P<zone>(?:UTC|GMT)(?: ?[+-]\d[\d:]*)?|[ECMP][PSD]?T|America/\w+|Eastern|Central|Mountain|Pacific)\b"
)
_OF_ALL = ("", "all", "and", "the", "report")


def stated_zone(notes: Iterable[str]) -> tuple[tzinfo | None, str]:
    """The zone of all the sheet's times, if it is not Eastern, and a notice. CST is taken for the Central clock."""
    found = [each for note in notes for each in _STATEMENT.finditer(" ".join(note[:500].split()))]
    names = [re.sub(r"(?i)^([ECMP])[SD]T$", r"\1PT", each["zone"]) for each in found]
    zones = {zone_named(name) for name in names}
    if zones <= {EASTERN}:
        return None, ""
    said = " and ".join(dict.fromkeys(repr(each[0]) for each in found))
    if len(zones) > 1 or None in zones or any((each["before"] or "").strip().lower() not in _OF_ALL for each in found):
        return None, f"it says {said}, which was not applied; give each time's `zone` under `times:` in the config"
    return zones.pop(), f"it says {said}, so times that name no zone were read as {names[0]}"
