"""A function's exact value, rounded once."""

import functools
import inspect
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

from halfulp import _promotion
from halfulp._containers import has_its_own_ufuncs
from halfulp._core import counting_undecided, expression_ufunc
from halfulp._terms import Term, as_term, instructions_of

_MOST_ARGUMENTS = 8
_UFUNC_KEYWORDS = ("out", "where", "dtype", "order")


class UndecidedWarning(RuntimeWarning):
    """Some results could not be told from a tie or from zero and were taken to be one, or are NaN."""


def _require_one_rounding(loop: str, out: Any) -> None:
    for array in out if isinstance(out, tuple) else (out,):
        if isinstance(array, np.ndarray) and not np.can_cast(loop[-1], array.dtype):
            raise TypeError(
                f"the results are {np.dtype(loop[-1])}, and an out= of {array.dtype} would round them again."
                " Convert the arguments to that type instead"
            )


def round_once(function: Callable[..., Any]) -> Callable[..., Any]:
    """Makes a function give its exact value over the reals, rounded once to nearest.

    >>> @halfulp.round_once
    ... def f(a, b):
    ...     return np.log(np.exp(a) + np.exp(b))
    >>> print(f(1000, 1000))
    1000.6931471805599

    The function may use operators, the ufuncs of NumPy and halfulp, `np.where`, `halfulp.pi` and `halfulp.ratio`. It is
    traced once, at its first call, so other variables count with the values that they have then. The result
    broadcasts and takes `out=`. It is float32 if the arrays are, and otherwise float64.
    """
    name = getattr(function, "__name__", "function")
    signature = inspect.signature(function) if not isinstance(function, np.ufunc) else None
    own_keywords = [key for key in _UFUNC_KEYWORDS if signature is None or key not in signature.parameters]

    @functools.cache
    def ufunc_of(positional: int, keywords: tuple[str, ...]) -> np.ufunc:
        terms = [Term("argument", detail=k) for k in range(positional + len(keywords))]
        if not 1 <= len(terms) <= _MOST_ARGUMENTS:
            raise TypeError(f"halfulp.round_once takes from 1 to {_MOST_ARGUMENTS} arguments, not {len(terms)}")
        result = function(*terms[:positional], **dict(zip(keywords, terms[positional:], strict=True)))
        ufunc: np.ufunc = expression_ufunc(name, len(terms), instructions_of(as_term(result)))
        return ufunc

    @functools.wraps(function)
    def rounded_once(*args: Any, **kwargs: Any) -> Any:
        options = {key: kwargs.pop(key) for key in own_keywords if key in kwargs}
        values = (*args, *kwargs.values())
        # Within another traced function, it is a part of that one's expression.
        if any(isinstance(value, Term) for value in values):
            return function(*map(as_term, args), **{key: as_term(value) for key, value in kwargs.items()})
        ufunc = ufunc_of(len(args), tuple(kwargs))
        if not any(map(has_its_own_ufuncs, values)):
            loop = _promotion.loop_of(ufunc, values, options)
            values = _promotion.arguments(ufunc, loop, values)
            _require_one_rounding(loop, options.get("out"))
            options["dtype"] = np.dtype(loop[-1])
        result, undecided = counting_undecided(ufunc, values, options)
        if undecided:
            warnings.warn(
                f"{name}: {undecided} of the results could not be decided."
                " Each was taken to be a tie or zero, or is NaN",
                UndecidedWarning,
                stacklevel=2,
            )
        return result

    return rounded_once
