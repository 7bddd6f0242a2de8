"""Works out from a query which empty tables are enough to leave it without rows."""

from sqlglot import exp

from checker.compiler.condition import ALWAYS, NEVER, Emptiness, all_of, any_of

Named = dict[str, Emptiness]


def empty_if(query: exp.Expr, named: Named | None = None) -> Emptiness:
    """`named` are the queries of enclosing WITH clauses. Whatever is not understood may have rows."""
    named = dict(named or {})
    if clause := query.args.get("with_") or query.args.get("with"):
        for cte in clause.expressions:
            name = cte.alias.lower()
            is_recursive = clause.recursive and isinstance(cte.this, exp.Union)
            named[name] = empty_if(cte.this, named | ({name: ALWAYS} if is_recursive else {}))
    if query.args.get("pivots"):
        return NEVER
    if isinstance(query, exp.Table) and isinstance(query.this, exp.Identifier) and not query.args.get("joins"):
        return named.get(query.name.lower(), query.name.lower())
    if isinstance(query, exp.Subquery | exp.Except) and not query.args.get("joins"):
        return empty_if(query.this, named)
    if isinstance(query, exp.Union | exp.Intersect):
        sides = [empty_if(query.this, named), empty_if(query.expression, named)]
        return all_of(sides) if isinstance(query, exp.Union) else any_of(sides)
    if isinstance(query, exp.Select) and not _may_total_nothing(query):
        return any_of([_of_sources(query, named), *_of_filter(query.args.get("where"), named)])
    return NEVER


def _of_sources(select: exp.Select, named: Named) -> Emptiness:
    first = select.args.get("from_") or select.args.get("from")
    joined = empty_if(first.this, named) if first else NEVER
    for join in select.args.get("joins") or ():
        other = empty_if(join.this, named)
        if join.side in ("FULL", "RIGHT") or join.method == "POSITIONAL":
            joined = other if join.side == "RIGHT" and join.kind in ("", "OUTER") else all_of([joined, other])
        elif not join.side and join.kind != "ANTI":
            joined = any_of([joined, other])
    return joined


def _of_filter(test: exp.Expr | None, named: Named) -> list[Emptiness]:
    if isinstance(test, exp.Where | exp.Paren):
        return _of_filter(test.this, named)
    if isinstance(test, exp.And | exp.Or):
        sides = [any_of(_of_filter(side, named)) for side in (test.left, test.right)]
        return sides if isinstance(test, exp.And) else [all_of(sides)]
    if isinstance(test, exp.In) and test.args.get("query") and not test.args.get("negate"):
        return [empty_if(test.args["query"], named)]
    return [empty_if(test.this, named)] if isinstance(test, exp.Exists) else []


def _may_total_nothing(select: exp.Select) -> bool:
    """A total with no groups gives a row even of no rows. A query that selects a plain column is no such total."""
    if group := select.args.get("group"):
        if group.find(exp.Rollup, exp.Cube, exp.GroupingSets, exp.Tuple):
            return True
        if group.expressions:
            return False
    aliases = {each.alias.lower() for each in select.expressions if each.find(exp.Func)}
    shown = [each.unalias() for each in select.expressions]
    if any(isinstance(e, exp.Star) or (isinstance(e, exp.Column) and e.name.lower() not in aliases) for e in shown):
        return False
    return bool(select.args.get("having")) or any(each.find(exp.Func) for each in shown)
