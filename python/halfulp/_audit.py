"""Judges an array of results, such as a device's, against the correctly rounded ones."""

import difflib
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from halfulp._core import float_ufuncs
from halfulp._narrowing import values_of

_MOST_LISTED = 10
_NO_DISTANCE = np.uint64(2**64 - 1)
_SMALL_TYPES = ("float16", "bfloat16", "float8_e4m3fn", "float8_e5m2")
_TYPES = ("float64", "float32", "complex128", "complex64", *_SMALL_TYPES)


@dataclass(frozen=True)
class Miss:
    """A wrong result. `ulps` counts the steps to the right one, and is None if only one of them is NaN or infinite."""

    index: tuple[int, ...]
    x: Any
    actual: Any
    expected: Any
    ulps: int | None


@dataclass(frozen=True)
class Audit:
    """`histogram` counts the results that are (0, 0), (1, 1), (2, 3), (4, 7) and so on ulps from the right one."""

    inputs: int
    wrong: int
    wrong_zero_signs: int
    wrong_specials: int
    histogram: dict[tuple[int, int], int]
    worst_wrong: list[Miss]


def _ufunc_named(name: str) -> np.ufunc:
    if name not in float_ufuncs:
        hints = difflib.get_close_matches(str(name), list(float_ufuncs), 1)
        raise ValueError(f"halfulp has no function {name!r}" + "".join(f"; did you mean {hint!r}?" for hint in hints))
    ufunc: np.ufunc = float_ufuncs[name]
    if ufunc.nout != 1:
        raise ValueError(f"{name} has {ufunc.nout} results; audit the function of each")
    return ufunc


def _widened(argument: Any, result_type: np.dtype[Any]) -> NDArray[Any]:
    """As in NumPy, a Python float first takes the type of the arrays beside it. Anything else keeps its value."""
    array = np.asarray(argument, result_type if type(argument) is float and result_type.kind != "c" else None)
    if array.dtype.kind in "biu":
        return array.astype(np.int64, casting="safe")
    if array.dtype.name not in _TYPES:
        raise TypeError(f"x holds {array.dtype}, and must hold integers or one of {', '.join(_TYPES)}")
    return array.astype(np.complex128 if array.dtype.kind == "c" else np.float64)


def _saturated(rounded: NDArray[Any], wide: NDArray[Any]) -> NDArray[Any]:
    largest = np.copysign(values_of(rounded.dtype)[-2], wide).astype(rounded.dtype)
    return np.where(np.isfinite(rounded) | np.isnan(wide), rounded, largest)


def _distances(expected: NDArray[Any], actual: NDArray[Any]) -> tuple[NDArray[np.bool_], NDArray[np.uint64]]:
    """Which elements are wrong, and by how many steps. A complex one goes by its worse part."""
    if expected.dtype.kind == "c":
        real, imaginary = _distances(expected.real, actual.real), _distances(expected.imag, actual.imag)
        return real[0] | imaginary[0], np.maximum(real[1], imaginary[1])
    patterns = [array.view(f"u{array.itemsize}").astype(np.uint64) for array in (expected, actual)]
    is_wrong = (patterns[0] != patterns[1]) & ~(np.isnan(expected) & np.isnan(actual))
    sign = np.uint64(1 << (8 * expected.itemsize - 1))
    ranks = [np.where(bits < sign, bits ^ sign, sign - (bits ^ sign)) for bits in patterns]
    steps = np.where(np.isfinite(expected) & np.isfinite(actual), np.maximum(*ranks) - np.minimum(*ranks), _NO_DISTANCE)
    return is_wrong, np.where(is_wrong, steps, np.uint64(0))


def _histogram(steps: NDArray[np.uint64]) -> dict[tuple[int, int], int]:
    powers = np.array([1 << k for k in range(64)], np.uint64)
    counts = np.bincount(np.searchsorted(powers, steps, "right"), minlength=1)
    return {((1 << k) // 2, (1 << k) - 1): int(count) for k, count in enumerate(counts)}


def audit(name: str, x: Any, y: Any, *, mode: str | None = None, saturate: bool = False) -> Audit:
    """Counts the elements of y that are not the correctly rounded value of the function at x, in y's type.

    >>> found = halfulp.audit("exp", np.float16([0, 1]), np.float16([1, 2.72]))
    >>> found.wrong, found.histogram
    (1, {(0, 0): 1, (1, 1): 1})

    For a function of two arguments, x is a tuple of both. With `saturate`, a result beyond a type of 8 or 16 bits
    should be that type's largest value. Any NaN matches any NaN, and the sign of a zero counts.
    """
    ufunc = _ufunc_named(name)
    actual = np.asarray(y)
    if actual.dtype.name not in _TYPES:
        raise TypeError(f"y holds {actual.dtype}, and must hold one of {', '.join(_TYPES)}; view bit patterns as that")
    if saturate and actual.dtype.name not in _SMALL_TYPES:
        raise ValueError(f"saturate goes with types of 8 or 16 bits, and y holds {actual.dtype}")
    if ufunc.nin > 1 and not (isinstance(x, tuple) and len(x) == ufunc.nin):
        raise TypeError(f"{name} has {ufunc.nin} arguments, so x must be a tuple of {ufunc.nin}")
    shape, actual = actual.shape, actual.astype(actual.dtype.newbyteorder("=")).ravel()

    with np.errstate(all="ignore"):
        widened = np.broadcast_arrays(*(_widened(one, actual.dtype) for one in (x if ufunc.nin > 1 else (x,))))
        if widened[0].shape != shape:
            raise ValueError(f"x has the shape {widened[0].shape}, and y has {shape}")
        arguments = [array.ravel() for array in widened]
        expected = ufunc(*arguments, out=np.empty_like(actual), **({} if mode is None else {"mode": mode}))
        if saturate:
            expected = _saturated(expected, ufunc(*arguments))
        is_wrong, steps = _distances(expected, actual)

    def miss_at(place: int) -> Miss:
        values = tuple(array[place].item() for array in arguments)
        index = tuple(map(int, np.unravel_index(place, shape)))
        ulps = None if steps[place] == _NO_DISTANCE else int(steps[place])
        return Miss(index, values if ufunc.nin > 1 else values[0], actual[place], expected[place], ulps)

    wrong = np.flatnonzero(is_wrong)
    return Audit(
        inputs=actual.size,
        wrong=wrong.size,
        wrong_zero_signs=int(np.count_nonzero(steps[wrong] == 0)),
        wrong_specials=int(np.count_nonzero(steps == _NO_DISTANCE)),
        histogram=_histogram(steps[steps != _NO_DISTANCE]),
        worst_wrong=[miss_at(place) for place in wrong[np.argsort(~steps[wrong], kind="stable")[:_MOST_LISTED]]],
    )
