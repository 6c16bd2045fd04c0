"""Times halfulp.round_once beside the same NumPy expressions, on a million elements."""

import math
import statistics
import time
from typing import Any

import halfulp
import numpy as np
import scipy.special
from formulas import Formula, formulas


def seconds(function: Formula, x: Any) -> float:
    start = time.perf_counter()
    function(*x)
    return time.perf_counter() - start


def main() -> None:
    u = np.random.default_rng(1).uniform(-10, 10, (4, 1_000_000))
    angles = u * np.array([[1], [2], [1], [2]]) * math.pi / 20
    several = {"logaddexp": u[:2], "haversine": angles, "quadratic": (abs(u[0]), u[1], -abs(u[2]))}
    traced = formulas(np, scipy.special.erf, np.arcsin, np.sqrt(halfulp.ratio(2)))
    ratios = {}
    for name, plain in formulas(np, scipy.special.erf, np.arcsin, math.sqrt(2)).items():
        x, ours = several.get(name, u[:1]), halfulp.round_once(traced[name])
        ratios[name] = statistics.median(seconds(ours, x) / seconds(plain, x) for _ in range(15))
    ratios["geometric mean"] = statistics.geometric_mean(ratios.values())
    print(f"Python / NumPy {np.__version__}, on {halfulp.isa()}:", ", ".join(f"{k} {v:.2f}" for k, v in ratios.items()))


if __name__ == "__main__":
    main()
