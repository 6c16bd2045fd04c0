"""Tables in Markdown."""

from collections.abc import Iterable, Sequence

from results import Results, Series


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in [head, ["---"] * len(head), *rows]) + "\n"


def by_function(results: Results, columns: dict[str, Series]) -> str:
    times = {label: results.of(series) for label, series in columns.items()}
    present = {label: column for label, column in times.items() if column}
    names = next(iter(present.values()), {})
    rows = ([name, *(f"{c[name]:.2f}" if name in c else "-" for c in present.values())] for name in names)
    return table(["function", *present], rows)
