"""Prices a case with the rulebook's numbers."""

from dataclasses import fields
from datetime import UTC, date, datetime
from typing import Any

import pandas as pd

from checker.clock.eastern import instant
from checker.engine.facts import Facts
from checker.errors import TariffcheckError
from checker.jobs.opening import Paths, open_inputs, open_rulebook
from checker.pricing import Prices, PricingError, price
from checker.pricing.measurements import case_tables, settings_from
from checker.pricing.tables import LAYOUTS, TIME
from checker.rulebook.loading import PathName


def price_case(
    sources: Any, at: str | date | None = None, rules: Paths = (), proposals: Paths = (), config: PathName | None = None
) -> tuple[Prices, list[str]]:
    """The prices of the cases among paths or DataFrames, and notices about the input. `at` dates an undated case."""
    try:
        moment = None if at is None else instant(at)
    except ValueError as error:
        raise TariffcheckError(f"at: {error}") from None
    book = open_rulebook(rules, proposals, config)
    with open_inputs(sources, config, book=book) as dataset:
        if dataset.problems:
            raise TariffcheckError("\n".join(map(str, dataset.problems)))
        facts = Facts(dataset)
        facts.begin(moment or datetime.now(UTC), book)
        for fact in ("case_settings", "_factor_term"):
            facts.build(book, fact)

        def rows(name: str) -> pd.DataFrame:
            return dataset.connection.sql(f'SELECT * FROM "{name}"').to_arrow_table().to_pandas()

        try:
            tables = case_tables(rows("sources"), {name: rows(name) for name in LAYOUTS})
            prices = price(tables, settings_from(rows("case_settings"), rows("_factor_term")))
        except PricingError as error:
            raise TariffcheckError("\n".join([str(error), *dataset.notices])) from error
        for table in (getattr(prices, part.name) for part in fields(prices)):
            table[TIME] = pd.to_datetime(table[TIME].where(table[TIME].notna(), moment), utc=True)
        return prices, dataset.notices
