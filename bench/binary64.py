"""The binary64 part of the benchmark's report."""

import re
from pathlib import Path

from markdown_tables import by_function, table
from results import BACKENDS, Comparison, Results, Series, summarise

FIRST_TEN = ("pow", "sin", "cos", "log", "exp", "log2", "log10", "atan2", "tan", "sincos")


def table_bytes(generated: Path) -> dict[str, int]:
    """Of the tables that each function's generated file includes."""
    sizes = {}
    for path in sorted(generated.glob("*_f64.hpp")):
        if not path.name.startswith("table_"):
            tables = re.findall(r'#include "(table_\w+\.hpp)"', path.read_text())
            values = sum(len(re.findall(r"[+-]0x", (generated / name).read_text())) for name in tables)
            sizes[path.name.removesuffix("_f64.hpp")] = 8 * values
    return sizes


def series(library: str, measure: str = "array 4096", workload: str = "typical") -> Series:
    return Series(library, measure, workload, "f64")


def time_ratios(results: Results) -> dict[str, dict[str, float]]:
    def ratios(above: Series, below: Series) -> dict[str, float]:
        return results.ratios(Comparison("", above, below, False))

    found = {
        f"scalar {measure} / {label}": ratios(series("halfulp", measure), series(library, measure))
        for measure in ("throughput", "latency")
        for library, label in (("glibc", "glibc"), ("llvm", "LLVM libc"))
    }
    found["scalar hard cases / typical"] = ratios(
        series("halfulp", "throughput", "hard"), series("halfulp", "throughput")
    )
    for isa, label in BACKENDS.items():
        ours = series(f"halfulp {isa}")
        if not results.of(ours):
            continue
        for peer in ("SLEEF", "libmvec"):
            found[f"{label} array / {peer}"] = ratios(ours, series(f"{peer.lower()} {isa}"))
        worst = found[f"{label} array of exact cases, worst kind / typical"] = {}
        for exact in results.times:
            if exact.workload.startswith("exact") and exact == series(ours.library, workload=exact.workload):
                worst |= {name: max(ratio, worst.get(name, 0)) for name, ratio in ratios(exact, ours).items()}
    return found


def summary(results: Results) -> str:
    rows = (
        [title, summarise(ratios, False), summarise({n: r for n, r in ratios.items() if n in FIRST_TEN}, False)]
        for title, ratios in time_ratios(results).items()
    )
    return table(["time ratio: geometric mean (worst function)", "all that the peer has", "the ten most called"], rows)


def losses(results: Results) -> str:
    rows = (
        [title, ", ".join(f"{name} {ratio:.2f}" for name, ratio in ratios.items() if ratio > 1) or "none"]
        for title, ratios in time_ratios(results).items()
        if "typical" not in title
    )
    return table(["time ratio", "functions"], rows)


def costs(results: Results, sizes: dict[str, int]) -> str:
    hard = results.of(series("halfulp", "throughput", "hard"))
    rows = (
        [name, str(sizes.get(name, "-")), f"{share * 1e6:.0f}", f"{hard[name]:.0f}"]
        for name, share in results.of(series("halfulp", "precise path")).items()
    )
    return table(["function", "table bytes", "precise path, per million", "a hard case"], rows)


def sections(results: Results, sizes: dict[str, int]) -> dict[str, str]:
    if not results.of(series("halfulp", "throughput")):
        return {}
    scalars = ("halfulp", "llvm", "glibc", "intel", "crlibm")
    arrays = [f"{name} {isa}" for isa in BACKENDS for name in ("halfulp", "sleef", "libmvec", "svml")]
    return {
        "binary64": summary(results),
        "Where binary64 loses": losses(results),
        "binary64 scalar throughput": by_function(results, {name: series(name, "throughput") for name in scalars}),
        "binary64 scalar latency": by_function(results, {name: series(name, "latency") for name in scalars}),
        "binary64 arrays of 4096": by_function(results, {name: series(name) for name in arrays}),
        "binary64 tables and the precise path": costs(results, sizes),
    }
