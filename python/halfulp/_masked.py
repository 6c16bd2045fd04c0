"""Masked arrays. NumPy masks the domain errors and poles of its own ufuncs only."""

import sys
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from halfulp._modes import ZERO

_NAR = 0x80000000


def any_masked(operands: tuple[Any, ...]) -> bool:
    return "numpy.ma" in sys.modules and any(isinstance(operand, np.ma.MaskedArray) for operand in operands)


def mask_for(method: Callable[..., Any], inputs: tuple[Any, ...], loop: str) -> NDArray[np.bool_]:
    """Where an input is masked, or the function has no value. `method` is a ufunc's call or its `outer`."""
    plain = tuple(np.asarray(np.ma.getdata(x)) for x in inputs)
    # Towards zero, an overflow is finite and a pole is not.
    with np.errstate(all="ignore"):
        results = method(ZERO, plain, {"signature": loop})
    y = np.asarray(results[0] if isinstance(results, tuple) else results)

    def any_input(tests: list[Any]) -> Any:
        # In `outer`, the first input's axes come first.
        if len(tests) == 2 and y.ndim > max(x.ndim for x in plain):
            return np.logical_or.outer(*tests)
        return np.logical_or(tests[0], tests[-1])

    def has_no_value(x: NDArray[Any], is_posit: bool) -> Any:
        return x == _NAR if is_posit else np.isnan(x)

    takes_posits, gives_posits = loop[0] == "I", loop[-1] == "I"
    undefined = has_no_value(y, gives_posits) & ~any_input([has_no_value(x, takes_posits) for x in plain])
    pole = np.isinf(y) & ~any_input([np.isinf(x) for x in plain])
    return np.asarray(undefined | pole | any_input([np.ma.getmaskarray(x) for x in inputs]))


def data_of(out: Any) -> Any:
    """NumPy would make a masked output share its mask with an input."""
    return out.data if isinstance(out, np.ma.MaskedArray) else out


def with_mask(result: Any, out: Any, mask: NDArray[np.bool_], where: Any) -> Any:
    """`out` is the caller's array for this result, or None."""
    if isinstance(out, np.ma.MaskedArray):
        out.mask = np.where(where, mask, np.ma.getmaskarray(out))
    if out is not None:
        return out
    if np.ndim(result) == 0:
        return np.ma.masked if mask else result
    return np.ma.masked_where(np.broadcast_to(mask & where, result.shape).copy(), result)
