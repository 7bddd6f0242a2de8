"""Emergency postings in PJM's XML: a row for each message and region."""

from __future__ import annotations

from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from checker.inputs.dataset import NotATable, Unreadable
from checker.inputs.readers import File
from checker.inputs.sheets import NumberedRow, Sheet, sheet_of_rows

LARGEST_DOCUMENT = 32 * 2**20
_FIELDS = (
    "messageId",
    "messageType",
    "postedTimestamp",
    "effectiveStartTime",
    "effectiveEndTime",
    "canceledTimestamp",
    "pjmDrill",
)


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def read(file: File) -> Sheet:
    if file.path.stat().st_size > LARGEST_DOCUMENT:
        raise Unreadable(f"is an XML document of over {LARGEST_DOCUMENT // 2**20} MB; download shorter periods")
    try:
        root = ElementTree.parse(file.path).getroot()
    except DefusedXmlException as error:
        raise Unreadable("declares XML entities, which are not expanded") from error
    except (ParseError, LookupError, ValueError) as error:
        kind = Unreadable if file.suffix == ".xml" else NotATable
        raise kind(f"is not valid XML, or is cut short: {error}") from error
    rows: list[NumberedRow] = []
    waiting, number = [root], 0
    while waiting:
        element = waiting.pop()
        fields = {_name(child): child.text for child in element}
        if "messageId" not in fields:
            waiting += reversed(element)
            continue
        number += 1
        regions = [each.text for each in element.iter() if _name(each) == "regionName"]
        rows += [(number, [*map(fields.get, _FIELDS), region]) for region in regions or [None]]
    if not rows:
        raise NotATable("is XML that holds no emergency posting (no messageId element)")
    return sheet_of_rows(file.name, [*_FIELDS, "regionName"], lambda: rows)
