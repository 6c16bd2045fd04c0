"""Calls on containers with an `__array_ufunc__` of their own, such as those of pandas, xarray and dask.

Such a container unwraps its operands and calls the ufunc again, perhaps much later and in another process. Some first
look its name up, and run NumPy's function of that name instead. So a container gets a bound ufunc, which carries the
mode of the call, and whose name no other library knows.
"""

from functools import cache
from typing import Any

import numpy as np

from halfulp._core import bind, in_mode
from halfulp._modes import within


def has_its_own_ufuncs(operand: Any) -> bool:
    usual = np.ndarray.__array_ufunc__
    return getattr(type(operand), "__array_ufunc__", usual) is not usual


@cache
def bound(ufunc: np.ufunc, mode: int) -> np.ufunc:
    result: np.ufunc = bind(ufunc, mode)
    return result


def hand_over(ufunc: np.ufunc, method: str, mode: int, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
    offered = bound(ufunc, mode)
    try:
        with within(mode):
            return in_mode(mode, getattr(np.ufunc, method), (offered, *args), kwargs)
    except (TypeError, AttributeError, KeyError, NotImplementedError) as error:
        if offered.__name__ not in str(error):
            raise
        kinds = " and ".join(dict.fromkeys(type(x).__name__ for x in args if has_its_own_ufuncs(x))) or "an operand"
        raise TypeError(
            f"halfulp's {ufunc.__name__} got {kinds}, which does not run other libraries' ufuncs in this way."
            " Pass the plain array that it holds"
        ) from error
