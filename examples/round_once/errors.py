"""errors.py FILE.svg: plots the error of each formula in plain doubles, beside that of halfulp.round_once.

It needs halfulp, NumPy, SciPy, mpmath and Matplotlib.
"""

import math
import sys
from typing import Any

import halfulp
import matplotlib.pyplot as plt
import mpmath
import numpy as np
import scipy.special
from formulas import formulas

POINTS = 240
# What varies, its values, and the arguments that they make.
RANGES: dict[str, tuple[str, Any, Any]] = {
    "sigmoid": ("x", np.linspace(-40, 40, POINTS), lambda t: (t,)),
    "softplus": ("x", np.linspace(-40, 10, POINTS), lambda t: (t,)),
    "GELU": ("x", np.linspace(-9, 4, POINTS), lambda t: (t,)),
    "logaddexp": ("a, with b = -1e-9", np.linspace(-40, 5, POINTS), lambda t: (t, -1e-9)),
    "haversine": (
        "log10 of the angle from the antipode",
        np.linspace(-7, 0, POINTS),
        lambda t: (0.7, 0.0, 10**t - 0.7, math.pi),
    ),
    "quadratic": ("log10 b, with a = c = 1", np.linspace(0.4, 9, POINTS), lambda t: (1.0, 10**t, 1.0)),
}


def in_ulps(results: Any, exact: list[Any]) -> Any:
    return np.array([float(abs(y - right) / math.ulp(float(right))) for y, right in zip(results, exact, strict=True)])


def main(path: str) -> None:
    mpmath.mp.prec = 300
    plain = formulas(np, scipy.special.erf, np.arcsin, math.sqrt(2))
    # The root of a ratio is exact, where np.sqrt(2) is a double.
    traced = formulas(np, scipy.special.erf, np.arcsin, np.sqrt(halfulp.ratio(2)))
    precise = formulas(mpmath, mpmath.erf, mpmath.asin, mpmath.sqrt(2))
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "halfulp", "font.size": 9})
    figure, panels = plt.subplots(2, 3, figsize=(10, 5.5), layout="constrained")
    for panel, (name, (label, t, arguments)) in zip(panels.flat, RANGES.items(), strict=True):
        x = np.broadcast_arrays(*arguments(t))
        exact = [precise[name](*map(mpmath.mpf, point)) for point in zip(*x, strict=True)]
        naive = in_ulps(plain[name](*x), exact)
        ours = in_ulps(halfulp.round_once(traced[name])(*x), exact)
        print(f"{name}: largest error in ulps, plain {naive.max():.3g} round_once {ours.max():.3g}")
        panel.semilogy(t, np.maximum(naive, 0.01), color="tab:red", linewidth=0.8, label="plain doubles")
        panel.semilogy(t, np.maximum(ours, 0.01), color="tab:blue", linewidth=0.8, label="round_once")
        panel.axhline(0.5, color="gray", linewidth=0.6, linestyle="--", label="half an ulp")
        panel.set(title=name, xlabel=label, ylabel="error in ulps")
    figure.legend(*panels[0, 0].get_legend_handles_labels(), loc="outside upper center", ncols=3)
    figure.savefig(path, metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main(sys.argv[1])
