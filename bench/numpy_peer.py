"""Times NumPy's functions beside halfulp's ufuncs and C calls, in each format, and counts NumPy's wrong results.

`scripts/bench --numpy` runs it. halfulp stands in for the oracle, having been checked against it. NumPy has no
posits, so its float64 function goes between halfulp's conversions.
"""

import argparse
import ctypes
import json
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import halfulp
import numpy as np
from halfulp import posit32
from numpy.typing import NDArray
from results import FORMATS
from run import BUILD, RESULTS_VERSION, machine
from tables import summarise, table

SAME_NAMES = ("exp", "exp2", "expm1", "log", "log2", "log10", "log1p", "cbrt", "hypot")
WITH_INVERSES = ("sin", "cos", "tan", "sinh", "cosh", "tanh")
NUMPY_NAMES = {name: name for name in SAME_NAMES + WITH_INVERSES} | {f"a{name}": f"arc{name}" for name in WITH_INVERSES}
NUMPY_NAMES |= {"pow": "power", "atan2": "arctan2"}
COUNT = 10**6
from_double, to_double = (vars(posit32)[name] for name in ("from_double", "to_double"))
Arrays = list[NDArray[Any]]


def typical(name: str, number_format: str, arguments: int) -> Arrays:
    u = list(np.random.default_rng(1).uniform(-10, 10, (arguments, COUNT)))
    if name.startswith("log") or name in ("acosh", "pow"):
        u[0] = np.exp2(u[0]) + {"log1p": -1, "acosh": 1}.get(name, 0)
    u[0] /= 10 if name in ("asin", "acos", "atanh") else 1
    return [from_double(x) if number_format == "p32" else x.astype(f"float{number_format[1:]}") for x in u]


def best_times(calls: list[Callable[[], object]]) -> list[float]:
    best = [float("inf")] * len(calls)
    for _ in range(15):
        for index, call in enumerate(calls):
            start = time.perf_counter_ns()
            call()
            best[index] = min(best[index], (time.perf_counter_ns() - start) / COUNT)
    return best


def on_posits(function: np.ufunc) -> Callable[..., Any]:
    return lambda *x, out=None: from_double(function(*map(to_double, x)), out=out)


def count_wrong(ours: np.ufunc, theirs: Callable[..., Any], x: Arrays) -> int:
    with np.errstate(all="ignore"):
        right, given = ours(*x), theirs(*x)
    bits = f"u{right.itemsize}"
    return int(np.count_nonzero((right.view(bits) != given.view(bits)) & ~(np.isnan(right) & np.isnan(given))))


def count_wrong_patterns(ours: np.ufunc, theirs: Callable[..., Any], dtype: np.dtype[Any], stride: int) -> int:
    blocks = (np.arange(first, min(first + COUNT * stride, 2**32), stride) for first in range(0, 2**32, COUNT * stride))
    return sum(count_wrong(ours, theirs, [block.astype(np.uint32).view(dtype)]) for block in blocks)


def measure(name: str, number_format: str, library: ctypes.CDLL, stride: int) -> dict[str, Any]:
    ours, theirs = getattr(posit32 if number_format == "p32" else halfulp, name), getattr(np, NUMPY_NAMES[name])
    theirs = on_posits(theirs) if number_format == "p32" else theirs
    x = typical(name, number_format, ours.nin)
    y = np.empty_like(x[0])
    direct = getattr(library, f"halfulp_{name}_{number_format}_array")
    operands = (*(ctypes.c_void_p(array.ctypes.data) for array in (*x, y)), ctypes.c_size_t(COUNT))
    times = best_times([lambda: ours(*x, out=y), lambda: direct(*operands), lambda: theirs(*x, out=y)])
    row: dict[str, Any] = {"function": name, "format": number_format, "wrong_typical": count_wrong(ours, theirs, x)}
    if y.itemsize == 4 and ours.nin == 1:
        row["wrong_patterns"] = count_wrong_patterns(ours, theirs, y.dtype, stride)
    return row | {key: round(ns, 3) for key, ns in zip(("ufunc_ns", "c_ns", "numpy_ns"), times, strict=True)}


def render(run: dict[str, Any]) -> str:
    def cells(rows: list[dict[str, Any]]) -> list[str]:
        def ratio(key: str) -> str:
            return summarise({row["function"]: row["ufunc_ns"] / row[key] for row in rows})

        def wrong(key: str) -> str:
            counts = {row["function"]: row[key] for row in rows if key in row}
            worst = max(counts, key=lambda name: counts[name], default=None)
            functions = f"{sum(count > 0 for count in counts.values())} of {len(counts)}"
            return (
                f"{functions} ({worst} {counts[worst]:,})" if worst and counts[worst] else functions if worst else "-"
            )

        return [ratio("numpy_ns"), ratio("c_ns"), wrong("wrong_typical"), wrong("wrong_patterns")]

    titles = [
        "ufunc's time / NumPy's",
        "ufunc's time / the C call's",
        "NumPy's functions with wrong results, in those arguments",
        f"the same, in {len(range(0, 2**32, run['stride'])):,} evenly spaced bit patterns",
    ]
    columns = [cells([row for row in run["measurements"] if row["format"] == name]) for name in FORMATS]
    return (
        f"# NumPy\n\nWritten by `scripts/bench --numpy --stride {run['stride']}` on {run['cpu']}, with NumPy"
        f" {run['numpy']}, on a million typical arguments. A ratio is a geometric mean, and the worst function follows"
        " in brackets. For posits, NumPy's float64 function runs between halfulp's conversions."
        " [`numpy.json`](numpy.json) has every figure.\n\n"
        + table(["", *FORMATS.values()], zip(titles, *columns, strict=True))
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench --numpy")
    parser.add_argument("functions", nargs="*", metavar="FUNCTION", help="default: all that NumPy has")
    parser.add_argument("--stride", type=int, default=1, help="count on every Nth bit pattern only")
    parser.add_argument("--out", type=Path, default=BUILD / "bench-results")
    arguments = parser.parse_args()
    for name in set(arguments.functions) - set(NUMPY_NAMES):
        parser.error(f"NumPy has no function '{name}'")
    if not 1 <= arguments.stride <= 2**16:
        parser.error(f"--stride must be from 1 to {2**16}")
    library = ctypes.CDLL(str(BUILD / "lib/libhalfulp.so"))
    rows = [
        measure(name, number_format, library, arguments.stride)
        for name in arguments.functions or NUMPY_NAMES
        for number_format in FORMATS
        if number_format != "p32" or hasattr(posit32, name)
    ]
    run: dict[str, Any] = {"version": RESULTS_VERSION, **machine(), "numpy": np.__version__, "stride": arguments.stride}
    run["measurements"] = rows
    arguments.out.mkdir(parents=True, exist_ok=True)
    (arguments.out / "numpy.json").write_text(json.dumps(run, separators=(",", ":")).replace("},{", "},\n{") + "\n")
    (arguments.out / "numpy.md").write_text(render(run))
    print(render(run))


if __name__ == "__main__":
    main()
