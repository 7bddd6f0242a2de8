"""A finding's id, worked out in SQL: the same that `finding_id` gives."""

from collections.abc import Iterable

_AS_IN_JSON = (
    """CASE WHEN c IN ('"', '\\') THEN '\\' || c WHEN ascii(c) BETWEEN 32 AND 126 THEN c """
    "WHEN ascii(c) IN (8, 9, 10, 12, 13) THEN '\\' || 'btn fr'[ascii(c) - 7] "
    "WHEN ascii(c) < 65536 THEN printf('\\u%04x', ascii(c)) "
    "ELSE printf('\\u%04x\\u%04x', 55232 + ascii(c) // 1024, 56320 + ascii(c) % 1024) END"
)

REPEATS_RENAMED = """
    SELECT * EXCLUDE (position, repeats) REPLACE (
        CASE WHEN repeats = 0 THEN finding_id
        ELSE left(sha256('["' || finding_id || '", ' || repeats || ']'), 16) END AS finding_id)
    FROM (SELECT *, row_number() OVER (PARTITION BY finding_id
        ORDER BY occurred_at NULLS FIRST, subject, message, coalesce(source_row, 0)) - 1 AS repeats
        FROM findings) AS ranked
    ORDER BY occurred_at NULLS FIRST, subject, ranked.finding_id, repeats"""
"""One rule's findings as `in_order` leaves them: where records share a key, the later ones get ids of their own."""


def finding_id_sql(parts: Iterable[str]) -> str:
    """`parts` are SQL for texts: the rule's id, and then the record's key."""
    items = ", ".join(
        f"""CASE WHEN {part} IS NULL THEN 'null' WHEN NOT regexp_matches({part}, '[^ !#-\\[\\]-~]') """
        f"""THEN '"' || {part} || '"' """
        f"""ELSE '"' || array_to_string(list_transform(string_split({part}, ''), lambda c: {_AS_IN_JSON}), '') """
        """|| '"' END"""
        for part in parts
    )
    return f"left(sha256(concat('[', concat_ws(', ', {items}), ']')), 16)"
