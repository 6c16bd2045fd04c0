"""Measurements, and the ratios that the project's targets are stated in."""

from dataclasses import dataclass
from statistics import geometric_mean
from typing import Any

PAPER_TEN = ("log", "log2", "log10", "exp", "exp2", "exp10", "sinh", "cosh", "sinpi", "cospi")
BACKENDS = {"avx512": "AVX-512", "avx2": "AVX2"}


@dataclass(frozen=True)
class Series:
    """One library in one loop, across the functions."""

    library: str
    measure: str = "array 4096"
    workload: str = "typical"
    format: str = "f32"


@dataclass(frozen=True)
class Comparison:
    """The time of `above` over the time of `below`."""

    title: str
    above: Series
    below: Series
    higher_is_better: bool


def with_current_labels(row: dict[str, Any]) -> dict[str, Any]:
    """The first release timed sincos under labels of its own."""
    if row["function"] != "sincos" or row["format"] == "f64":
        return row
    return row | {"workload": "joint", "library": row["library"].replace("sin and cos", "its parts")}


class Results:
    def __init__(self, measurements: list[dict[str, Any]]) -> None:
        self.times: dict[Series, dict[str, float]] = {}
        for row in map(with_current_labels, measurements):
            series = Series(row["library"], row["measure"], row["workload"], row["format"])
            self.times.setdefault(series, {})[row["function"]] = row["ns"] if "ns" in row else row["share"]

    def of(self, series: Series) -> dict[str, float]:
        return self.times.get(series, {})

    def ratios(self, comparison: Comparison) -> dict[str, float]:
        below = self.of(comparison.below)
        return {name: time / below[name] for name, time in self.of(comparison.above).items() if name in below}

    def pair_functions(self) -> list[str]:
        """Those of two arguments, which alone are timed on exact cases."""
        exact = (
            times
            for series, times in self.times.items()
            if series.workload.startswith("exact") and series.format != "f64"
        )
        return list(dict.fromkeys(name for times in exact for name in times))

    def absent_backends(self) -> list[str]:
        """The vector back ends that the CPU could not run."""
        return [isa for isa in BACKENDS if not any(series.library == f"halfulp {isa}" for series in self.times)]


def summarise(ratios: dict[str, float], higher_is_better: bool) -> str:
    """The geometric mean, and the worst function."""
    if not ratios:
        return "missing"
    worst = (min if higher_is_better else max)(ratios, key=lambda name: ratios[name])
    return f"{geometric_mean(ratios.values()):.2f} ({worst} {ratios[worst]:.2f})"


def comparisons(results: Results) -> list[Comparison]:
    found = [
        Comparison(f"scalar {measure}: speed over LLVM libc", Series("llvm", measure), Series("halfulp", measure), True)
        for measure in ("throughput", "latency")
    ]
    scalar = Series("halfulp", "throughput")
    found += [
        Comparison(f"scalar throughput: speed over {label}", Series(library, "throughput"), scalar, True)
        for library, label in (("glibc", "glibc"), ("intel", "Intel's library"))
    ]
    for isa, label in BACKENDS.items():
        if isa in results.absent_backends():
            continue
        ours = Series(f"halfulp {isa}")
        special = Series(ours.library, workload="special beside typical")
        posit, twin = Series(ours.library, format="p32"), Series(f"binary32 {ours.library}", format="p32")
        found += [
            Comparison(f"{label} array: speed over a loop of LLVM libc", Series("llvm", "throughput"), ours, True),
            Comparison(f"{label} array: speed over a loop of glibc", Series("glibc", "throughput"), ours, True),
            Comparison(f"{label} array: time over SLEEF", ours, Series(f"sleef {isa}"), False),
            Comparison(f"{label} array: time over libmvec", ours, Series(f"libmvec {isa}"), False),
            Comparison(f"{label} array: time over SVML", ours, Series(f"svml {isa}"), False),
            Comparison(f"{label} array: time with 1% special values over none", special, ours, False),
            Comparison(f"{label} array: posit32 time over binary32", posit, twin, False),
        ]
    through_double = Series("glibc double", "throughput", format="p32")
    posit = Series("halfulp", "throughput", format="p32")
    return [*found, Comparison("posit32 scalar: speed over glibc's double", through_double, posit, True)]
