"""The benchmark's report, in Markdown."""

from statistics import geometric_mean
from typing import Any

from markdown_tables import by_function, table
from results import BACKENDS, PAPER_TEN, Comparison, Results, Series, comparisons, summarise

import binary64

SCALAR_LIBRARIES = ("halfulp", "llvm", "glibc", "glibc double", "intel", "intel double", "crlibm", "empty call")
ARRAY_LIBRARIES = tuple(f"{name} {isa}" for isa in BACKENDS for name in ("halfulp", "sleef", "libmvec", "svml"))


def summary(results: Results) -> str:
    rows = []
    for comparison in comparisons(results):
        ratios = {name: r for name, r in results.ratios(comparison).items() if name not in results.pair_functions()}
        groups = [{name: r for name, r in ratios.items() if (name in PAPER_TEN) == first} for first in (True, False)]
        rows.append([comparison.title, *(summarise(group, comparison.higher_is_better) for group in groups)])
    rows += [[f"{BACKENDS[isa]} array", *["not run on this CPU"] * 2] for isa in results.absent_backends()]
    return table(["geometric mean (worst function)", "the paper's ten", "the others of one argument"], rows)


def losses(results: Results) -> str:
    rows = []
    for comparison in comparisons(results):
        if any(peer in comparison.title for peer in ("scalar", "SLEEF", "libmvec", "SVML")):
            ratios = results.ratios(comparison).items()
            lost = [f"{name} {ratio:.2f}" for name, ratio in ratios if (ratio < 1) == comparison.higher_is_better]
            rows.append([comparison.title, ", ".join(lost) or ("none" if ratios else "missing")])
    return table(["comparison", "functions"], rows)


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


def joint(results: Results) -> str:
    rows = []
    for number_format in ("f32", "p32"):
        for measure in ("throughput", "array 4096"):
            whole, parts = (
                results.of(Series(name, measure, "joint", number_format)) for name in ("halfulp", "its parts")
            )
            rows += [[name, number_format, measure, f"{whole[name]:.2f}", f"{parts[name]:.2f}"] for name in whole]
    return table(["function", "format", "loop", "together", "its parts"], rows)


def pairs(results: Results) -> str:
    names = results.pair_functions()

    def row(title: str, below: Series, *above: Series) -> list[str]:
        ratios = [results.ratios(Comparison(title, series, below, False)) for series in above]
        worst = [max((r[name] for r in ratios if name in r), default=None) for name in names]
        return [title, *("-" if ratio is None else f"{ratio:.2f}" for ratio in worst)]

    rows = [
        row(f"scalar {measure} / {label}", Series(library, measure), Series("halfulp", measure))
        for library, label in (("llvm", "LLVM libc"), ("glibc", "glibc"))
        for measure in ("throughput", "latency")
    ]
    for isa in (isa for isa in BACKENDS if isa not in results.absent_backends()):
        ours, label = f"halfulp {isa}", BACKENDS[isa]
        rows += [
            row(f"{label} array / {peer}", Series(f"{peer.lower()} {isa}"), Series(ours))
            for peer in ("SLEEF", "libmvec")
        ]
        for number_format in ("f32", "p32"):
            exact = [
                s
                for s in results.times
                if s.workload.startswith("exact") and (s.library, s.format) == (ours, number_format)
            ]
            rows.append(
                row(
                    f"{label} {number_format} exact cases, worst kind / typical",
                    Series(ours, format=number_format),
                    *exact,
                )
            )
        rows.append(
            row(f"{label} posit32 / binary32", Series(f"binary32 {ours}", format="p32"), Series(ours, format="p32"))
        )
    return table(["time ratio", *names], rows)


def render(run: dict[str, Any]) -> str:
    results = Results(run["measurements"])
    posit = {
        f"{name} {measure}": Series(name, measure, format="p32")
        for measure in ("throughput", "latency")
        for name in ("halfulp", "glibc double")
    }
    posit |= {isa: Series(f"halfulp {isa}", format="p32") for isa in BACKENDS}
    sections = {
        **binary64.sections(results, run.get("table_bytes", {})),
        "Summary": summary(results),
        "Two arguments": pairs(results) if results.pair_functions() else "None was timed.\n",
        "Where halfulp loses": losses(results),
        "binary32 scalar throughput": by_function(results, {n: Series(n, "throughput") for n in SCALAR_LIBRARIES}),
        "binary32 scalar latency": by_function(results, {n: Series(n, "latency") for n in SCALAR_LIBRARIES}),
        "binary32 arrays of 4096": by_function(results, {name: Series(name) for name in ARRAY_LIBRARIES}),
        "posit32": by_function(results, posit),
        "Joint functions": joint(results),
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
