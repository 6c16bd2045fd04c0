"""Measurements, and the ratios that the project's targets are stated in."""

from dataclasses import dataclass, replace
from typing import Any

PAPER_TEN = ("log", "log2", "log10", "exp", "exp2", "exp10", "sinh", "cosh", "sinpi", "cospi")
FIRST_TEN = ("pow", "sin", "cos", "log", "exp", "log2", "log10", "atan2", "tan", "sincos")
FORMATS = {"f64": "binary64", "f32": "binary32", "p32": "posit32"}
BACKENDS = {"avx512": "AVX-512", "avx2": "AVX2"}


@dataclass(frozen=True)
class Series:
    """One library in one loop, across the functions."""

    library: str
    measure: str = "array 4096"
    workload: str = "typical"
    format: str = "f32"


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

    def ratios(self, above: Series, below: Series, number_format: str) -> dict[str, float]:
        """By function. A workload takes in its kinds, as "exact" does "exact: squares", and the worst one counts."""
        base = self.of(replace(below, format=number_format))
        worst: dict[str, float] = {}
        for series, times in self.times.items():
            if replace(series, workload=series.workload.split(":")[0]) == replace(above, format=number_format):
                worst |= {name: max(times[name] / base[name], worst.get(name, 0)) for name in times if name in base}
        return worst

    def absent_backends(self) -> list[str]:
        """The vector back ends that the CPU could not run."""
        return [isa for isa in BACKENDS if not any(series.library == f"halfulp {isa}" for series in self.times)]
