"""What a rule needs of the inputs: `table`, `table.column` or `table.column=VALUE`, with `|` between choices."""


def alternatives(need: str) -> list[tuple[str, str, str]]:
    """Each way to meet the need, as table, column and value; the last two may be empty."""
    choices = []
    for choice in need.split("|"):
        name, _, value = choice.strip().partition("=")
        table, _, column = name.partition(".")
        choices.append((table, column, value))
    return choices


def need_in_words(need: str) -> str:
    def words(table: str, column: str, value: str) -> str:
        if value:
            return f"{table} with {column} {value}"
        return f"column {column} of {table}" if column else f"table {table}"

    return " or ".join(words(*choice) for choice in alternatives(need))
