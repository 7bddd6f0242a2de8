"""Lifting the doubt about a file's feed where other files bear it out."""

from duckdb import DuckDBPyConnection

# Hourly and five-minute energy prices differ in most hours. A fault is in few.
_BORNE_OUT = """
    UPDATE lmps SET could_be = NULL FROM (
        SELECT source_id, date_trunc('day', interval_start) AS day FROM (
            SELECT *, count(*) OVER same AS files, count(energy) OVER same = files
                   AND max(energy) OVER same - min(energy) OVER same <= 0.01 AS agreed
            FROM (
                SELECT source_id, interval_start, min(energy_price) AS energy FROM lmps
                WHERE feed = 'RT_HOURLY' GROUP BY ALL
            ) WINDOW same AS (PARTITION BY interval_start)
        ) WHERE files > 1 GROUP BY ALL HAVING avg(agreed::INTEGER) > 0.5
    ) agreeing
    WHERE could_be = 'RT_FIVE_MINUTE' AND feed = 'RT_HOURLY' AND lmps.source_id = agreeing.source_id
      AND date_trunc('day', interval_start) = day"""


def corroborate(connection: DuckDBPyConnection) -> None:
    """Hourly prices that agree with the other hourly files in most of a day's shared hours are of the same feed."""
    if connection.execute("SELECT 1 FROM lmps WHERE could_be = 'RT_FIVE_MINUTE' LIMIT 1").fetchall():
        connection.execute(_BORNE_OUT)
