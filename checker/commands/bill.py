"""Write the shadow bill: what each party owes or is owed, with the arithmetic shown.

It needs requests and rates, and takes tags and curtailments into account. A line whose amount rests on a gap in the
records says so. Exits 0, or 2 when it could not run or could not read some of the input.
"""

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections import Counter
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from checker.commands import options
from checker.errors import TariffcheckError, printable

SHOWN = 20


def add_arguments(parser: ArgumentParser) -> None:
    options.add_inputs(parser)
    parser.add_argument(
        "--month", type=_month, metavar="YYYY-MM", help="bill this month alone (default: all, through the as-of month)"
    )
    options.add_out(parser, "tariffcheck-bill")
    options.add_rulebook(parser)


def _month(text: str) -> date:
    try:
        return date.fromisoformat(f"{text}-01")
    except ValueError:
        raise ArgumentTypeError(f"{text!r} is not a month such as 2024-05") from None


def run(arguments: Namespace) -> int:
    from checker.clock.eastern import EASTERN
    from checker.folders.staging import claim, staged
    from checker.jobs.bill import GAP_SEPARATOR, ShadowLine, shadow_bill
    from checker.jobs.opening import as_of_time, declared_by, open_inputs, open_rulebook
    from checker.report.sheets import write_csv
    from checker.rulebook.wording import money

    file = arguments.out / "shadow_bill.csv"
    claim(arguments.out, [file.name])
    book = open_rulebook(arguments.rules, arguments.proposals, arguments.config)
    last = as_of_time(arguments.month or arguments.as_of)
    totals: dict[str, Decimal] = {}
    counts: Counter[str] = Counter()
    gaps: Counter[str] = Counter()

    def totalled(lines: Iterator[ShadowLine]) -> Iterator[ShadowLine]:
        for line in lines:
            counts.update(lines=1, unknown=line.amount is None, unsure=bool(line.gaps))
            gaps.update(filter(None, line.gaps.split(GAP_SEPARATOR)))
            party, amount = line.customer_code or "(no customer)", line.amount or Decimal(0)
            totals[party] = totals.get(party, 0) + (-amount if line.line == "RESALE_CREDIT" else amount)
            yield line

    with open_inputs(arguments.paths, arguments.config, book=book) as dataset:
        for kind, said in (("notice", dataset.notices), ("error", dataset.problems)):
            for words in said:
                print(f"{kind}: {printable(str(words))}", file=sys.stderr)
        if all(source.table != "requests" for source in dataset.sources):
            raise TariffcheckError("there is nothing to bill: no table of requests was recognised")
        declared = declared_by(arguments.config, arguments.complete)
        lines = shadow_bill(dataset, book, arguments.month and last, last, declared)
        with staged(arguments.out, [file.name]) as folder:
            write_csv(folder / file.name, ShadowLine._fields, totalled(lines))

    period = f"{'for' if arguments.month else 'through'} {last.astimezone(EASTERN):%B %Y}"
    print(f"{'INCOMPLETE: ' if dataset.problems else ''}{counts['lines']:,} lines {period}.")
    for party, total in list(totals.items())[:SHOWN]:
        print(printable(f"  {party} {'is owed' if total < 0 else 'owes'} {money(abs(total))}"))
    if len(totals) > SHOWN:
        print(f"  ... and {len(totals) - SHOWN:,} more parties")
    if counts["unknown"]:
        print(f"The totals leave out {counts['unknown']:,} lines whose amount is undetermined; each says why.")
    if gaps:
        print(f"{counts['unsure']:,} amounts rest on a gap in the records; each line says which.")
    for gap, count in gaps.most_common():
        print(printable(f"  {count:,}: {gap}"))
    print(printable(f"Shadow bill: {file}"))
    return 2 if dataset.problems else 0
