"""Times NumPy's float32 functions beside halfulp's ufuncs and C calls, and counts NumPy's wrong results.

`scripts/bench --numpy` runs it. halfulp stands in for the oracle, having been checked against it on every input.
"""

import argparse
import ctypes
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import halfulp
import numpy as np
from numpy.typing import NDArray
from run import BUILD, machine
from tables import table

SAME_NAMES = ("exp", "exp2", "expm1", "log", "log2", "log10", "log1p", "cbrt")
WITH_INVERSES = ("sin", "cos", "tan", "sinh", "cosh", "tanh")
NUMPY_NAMES = {name: name for name in SAME_NAMES + WITH_INVERSES} | {f"a{name}": f"arc{name}" for name in WITH_INVERSES}
BLOCK = 1 << 16


def typical(name: str, count: int) -> NDArray[np.float32]:
    u = np.random.default_rng(1).uniform(-10, 10, count)
    if name.startswith("log") or name == "acosh":
        u = np.exp2(u) + {"log1p": -1, "acosh": 1}.get(name, 0)
    return (u / 10 if name in ("asin", "acos", "atanh") else u).astype(np.float32)


def best_times(calls: list[Callable[[], object]], count: int) -> list[float]:
    best = [float("inf")] * len(calls)
    for _ in range(40):
        for index, call in enumerate(calls):
            start = time.perf_counter_ns()
            call()
            best[index] = min(best[index], (time.perf_counter_ns() - start) / count)
    return best


def count_wrong(ours: np.ufunc, theirs: np.ufunc, stride: int) -> int:
    offsets = np.arange(BLOCK, dtype=np.uint32) * np.uint32(stride)

    def in_block(first: int) -> int:
        x = (offsets[: (2**32 - first + stride - 1) // stride] + np.uint32(first)).view(np.float32)
        with np.errstate(all="ignore"):
            right, given = ours(x), theirs(x)
            differs = right.view(np.uint32) != given.view(np.uint32)
            return int(np.count_nonzero(differs & ~(np.isnan(right) & np.isnan(given))))

    with ThreadPoolExecutor(2) as pool:
        return sum(pool.map(in_block, range(0, 2**32, BLOCK * stride)))


def row(name: str, library: ctypes.CDLL, stride: int) -> list[str]:
    ours, theirs = getattr(halfulp, name), getattr(np, NUMPY_NAMES[name])
    x = typical(name, 10**6)
    y = np.empty_like(x)
    direct = getattr(library, f"halfulp_{name}_f32_array")
    operands = (ctypes.c_void_p(x.ctypes.data), ctypes.c_void_p(y.ctypes.data), ctypes.c_size_t(x.size))
    ufunc, c, numpy = best_times([lambda: ours(x, out=y), lambda: direct(*operands), lambda: theirs(x, out=y)], x.size)
    return [name, f"{ufunc:.2f}", f"{ufunc / c:.2f}", f"{numpy:.2f}", f"{count_wrong(ours, theirs, stride):,}"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench --numpy")
    parser.add_argument("functions", nargs="*", metavar="FUNCTION", help="default: all that NumPy has")
    parser.add_argument("--stride", type=int, default=1, help="count on every Nth bit pattern only")
    parser.add_argument("--out", type=Path, default=BUILD / "bench-results")
    arguments = parser.parse_args()
    for name in set(arguments.functions) - set(NUMPY_NAMES):
        parser.error(f"NumPy has no function '{name}'")
    if not 1 <= arguments.stride <= BLOCK:
        parser.error(f"--stride must be from 1 to {BLOCK}")
    library = ctypes.CDLL(str(BUILD / "lib/libhalfulp.so"))
    rows = [row(name, library, arguments.stride) for name in arguments.functions or NUMPY_NAMES]
    inputs = len(range(0, 2**32, arguments.stride))
    head = ["function", "halfulp ufunc, ns", "over the C call", "NumPy, ns", f"NumPy's wrong results in {inputs:,}"]
    report = (
        f"# NumPy\n\nWritten by `scripts/bench --numpy {' '.join(sys.argv[1:])}` on {machine()['cpu']}, with NumPy"
        f" {np.__version__}. Times are per element, for a million typical arguments.\n\n{table(head, rows)}"
    )
    arguments.out.mkdir(parents=True, exist_ok=True)
    (arguments.out / "numpy.md").write_text(report)
    print(report)


if __name__ == "__main__":
    main()
