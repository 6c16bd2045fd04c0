"""Rounds an exact value, of which the two directed results are known, to a narrower type."""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from halfulp._modes import DOWN, NEAREST, UP


def _odd_one(down: NDArray[Any], up: NDArray[Any]) -> NDArray[Any]:
    """It rounds to any format that is two bits narrower as the exact value does."""
    # No integer is as wide as a longdouble, whose loops need its low bytes first.
    bits = down.view(f"u{down.itemsize}" if down.itemsize <= 8 else np.dtype((np.uint8, down.itemsize)))
    return np.where((bits if down.itemsize <= 8 else bits[..., 0]) & 1, down, up)


@cache
def values_of(dtype: np.dtype[Any]) -> NDArray[np.float64]:
    """Every finite value of a small type in order, between the infinities, which the type itself may lack."""
    patterns = np.arange(256**dtype.itemsize).astype(f"u{dtype.itemsize}")
    values = patterns.view(dtype).astype(np.float64)
    # A type of 4 or 6 bits does not use every pattern.
    is_value = np.isfinite(values) & (values.astype(dtype).view(patterns.dtype) == patterns)
    return np.unique(np.concatenate([values[is_value], [-np.inf, np.inf]]))


def _neighbours(x: NDArray[Any], dtype: np.dtype[Any]) -> tuple[NDArray[Any], NDArray[Any]]:
    """The values of the type at or below x, and at or above it, in a type that holds them."""
    if dtype.itemsize > 2:
        nearest = x.astype(dtype)
        below, above = (np.nextafter(nearest, dtype.type(goal)) for goal in (-np.inf, np.inf))
        return np.where(nearest > x, below, nearest), np.where(nearest < x, above, nearest)
    values, numbers = values_of(dtype), np.where(np.isnan(x), 0, x)
    below, above = values[np.searchsorted(values, numbers, "right") - 1], values[np.searchsorted(values, numbers)]
    return np.where(np.isnan(x), x, np.copysign(below, x)), np.where(np.isnan(x), x, np.copysign(above, x))


def narrowed(down: NDArray[Any], up: NDArray[Any], dtype: np.dtype[Any], mode: int) -> NDArray[Any]:
    if down.dtype.kind == "c":
        parts = np.array(narrowed(down.real, up.real, dtype, mode), dtype)
        if dtype.kind == "c":
            parts.imag = narrowed(down.imag, up.imag, dtype, mode)
        return parts
    odd = _odd_one(down, up)
    if dtype.kind in "biu":
        return odd.astype(dtype)
    dtype = (np.finfo(dtype).dtype if dtype.kind == "c" else dtype).newbyteorder("=")
    if dtype.itemsize <= 2:
        # The cast to such a type may itself go through float32.
        with np.errstate(all="ignore"):
            odd = _odd_one(*_neighbours(odd, np.dtype(np.float32)))
    # This cast raises the flags.
    nearest = odd.astype(dtype)
    if mode == NEAREST:
        return nearest
    with np.errstate(all="ignore"):
        below, above = _neighbours(odd, dtype)
        return np.where(mode == UP or (mode != DOWN and odd < 0), above, below).astype(dtype)
