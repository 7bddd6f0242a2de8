"""Draft a config that maps your own headings, codes and times to ours.

Exits 0 when it has written the config, which is for you to check, and 2 when no file is like any table.
"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.errors import TariffcheckError, printable, suggest

_SHOWN_PROBLEMS = 10


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", type=Path, metavar="FILE", help="a file or a folder of your exports")
    parser.add_argument("--out", type=Path, metavar="CONFIG", help="the config to write (default: print it)")
    parser.add_argument("--table", metavar="TABLE", help="the table that the files hold, in place of a guess")
    parser.add_argument(
        "--rules", action="append", default=[], type=Path, metavar="DIR", help="your rules, if they define tables"
    )


def run(arguments: Namespace) -> int:
    from checker.folders.staging import claim, staged
    from checker.inputs import tables
    from checker.jobs.map import map_inputs
    from checker.rulebook import load_rulebook

    out, defined = arguments.out, load_rulebook(arguments.rules).tables if arguments.rules else tables()
    if arguments.table and arguments.table not in defined:
        raise TariffcheckError(f"there is no input table '{arguments.table}'.{suggest(arguments.table, defined)}")
    if out:
        if out.is_dir():
            raise TariffcheckError(f"{out} is a folder; give the name of the config, such as {out / 'config.yaml'}")
        claim(out.parent, [out.name])
    mapped = map_inputs(arguments.paths, defined, arguments.table)
    lines = [
        f"{guess.file}: {guess.table or 'like none of our tables; if it is one, name it with --table'}"
        + (f"; no heading for {', '.join(guess.lacks)}" if guess.lacks else "")
        + (f"; left unmapped: {', '.join(each.heading for each in guess.unmapped)}" if guess.unmapped else "")
        for guess in mapped.guesses
    ]
    if not any(guess.table for guess in mapped.guesses):
        raise TariffcheckError("\n".join([*lines, *map(str, mapped.problems)]))
    kept, problems = sum(source.rows_kept for source in mapped.sources), mapped.problems
    lines.append(
        f"The draft reads {kept:,} row{'s' * (kept != 1)}, with {len(problems):,} problem{'s' * (len(problems) != 1)}."
    )
    lines += (f"  {problem}" for problem in problems[:_SHOWN_PROBLEMS])
    if out:
        with staged(out.parent, [out.name]) as folder:
            (folder / out.name).write_text(mapped.draft.text, encoding="utf-8")
        marked = f", above all the {mapped.draft.checks} marked CHECK" if mapped.draft.checks else ""
        lines.append(f"Wrote {out}. Check its lines{marked}, then give it to `tariffcheck audit` with --config.")
    else:
        print(mapped.draft.text, end="")
    print(*map(printable, lines), sep="\n", file=sys.stdout if out else sys.stderr)
    return 0
