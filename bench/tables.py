"""The benchmark's report, in Markdown."""

from collections.abc import Iterable, Sequence
from statistics import geometric_mean
from typing import Any

from results import BACKENDS, PAPER_TEN, Results, Series, comparisons, summarise

SCALAR_LIBRARIES = ("halfulp", "llvm", "glibc", "glibc double", "intel", "intel double", "crlibm", "empty call")
ARRAY_LIBRARIES = tuple(f"{name} {isa}" for isa in BACKENDS for name in ("halfulp", "sleef", "libmvec", "svml"))


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in [head, ["---"] * len(head), *rows]) + "\n"


def summary(results: Results) -> str:
    rows = []
    for comparison in comparisons(results):
        ratios = results.ratios(comparison)
        groups = [{name: r for name, r in ratios.items() if (name in PAPER_TEN) == first} for first in (True, False)]
        rows.append([comparison.title, *(summarise(group, comparison.higher_is_better) for group in groups)])
    rows += [[f"{BACKENDS[isa]} array", *["not run on this CPU"] * 2] for isa in results.absent_backends()]
    return table(["geometric mean (worst function)", "the paper's ten", "the others"], rows)


def losses(results: Results) -> str:
    rows = []
    for comparison in comparisons(results):
        if any(peer in comparison.title for peer in ("scalar", "SLEEF")):
            ratios = results.ratios(comparison).items()
            lost = [f"{name} {ratio:.2f}" for name, ratio in ratios if (ratio < 1) == comparison.higher_is_better]
            rows.append([comparison.title, ", ".join(lost) or ("none" if ratios else "missing")])
    return table(["comparison", "functions"], rows)


def by_function(results: Results, columns: dict[str, Series]) -> str:
    times = {label: results.of(series) for label, series in columns.items()}
    present = {label: column for label, column in times.items() if column}
    names = [name for name in next(iter(present.values()), {}) if name != "sincos"]
    rows = ([name, *(f"{c[name]:.2f}" if name in c else "-" for c in present.values())] for name in names)
    return table(["function", *present], rows)


def by_workload(results: Results) -> str:
    """Over the six functions that every vector peer has, so that columns compare."""
    names = ("log", "log2", "log10", "exp", "exp2", "exp10")
    libraries = ["halfulp", "llvm", *(library for library in ARRAY_LIBRARIES if results.of(Series(library)))]
    rows = []
    for measure in ("throughput", "latency", "array 16", "array 4096", "array 16M"):
        for workload in ("typical", "domain", "bits", "special"):
            columns = [results.of(Series(library, measure, workload)) for library in libraries]
            cells = [[column[name] for name in names if name in column] for column in columns]
            if any(cells):
                rows.append([f"{measure}, {workload}", *(f"{geometric_mean(c):.2f}" if c else "" for c in cells)])
    return table(["loop, arguments", *libraries], rows)


def sincos(results: Results) -> str:
    rows = []
    for number_format in ("f32", "p32"):
        for measure in ("throughput", "array 4096"):
            times = [results.of(Series(name, measure, format=number_format)) for name in ("halfulp", "sin and cos")]
            if "sincos" in times[1]:
                rows.append([number_format, measure, *(f"{time['sincos']:.2f}" for time in times)])
    return table(["format", "loop", "sincos", "sin and cos"], rows)


def render(run: dict[str, Any]) -> str:
    results = Results(run["measurements"])
    posit = {
        f"{name} {measure}": Series(name, measure, format="p32")
        for measure in ("throughput", "latency")
        for name in ("halfulp", "glibc double")
    }
    posit |= {isa: Series(f"halfulp {isa}", format="p32") for isa in BACKENDS}
    sections = {
        "Summary": summary(results),
        "Where halfulp loses": losses(results),
        "binary32 scalar throughput": by_function(results, {n: Series(n, "throughput") for n in SCALAR_LIBRARIES}),
        "binary32 scalar latency": by_function(results, {n: Series(n, "latency") for n in SCALAR_LIBRARIES}),
        "binary32 arrays of 4096": by_function(results, {name: Series(name) for name in ARRAY_LIBRARIES}),
        "posit32": by_function(results, posit),
        "sincos": sincos(results),
        "Other lengths and arguments (geometric mean of the three logarithms and exponentials)": by_workload(results),
    }
    facts = [("CPU", run["cpu"]), ("compiler", run["compiler"]), *run["peers"].items()]
    return (
        "# Benchmark results\n\nWritten by `scripts/bench`. Times are nanoseconds per element, on typical arguments"
        " unless stated. Each is the median of short bursts, which the libraries take in shuffled turns. Loops of one"
        " vector width run together, because wide vectors lower the clock for what follows them.\n\n"
        + table(["setting", "version"], facts)
        + "\n![Times per element](chart.svg)\n"
        + "".join(f"\n## {title}\n\n{body}" for title, body in sections.items())
    )
