"""Calls that ask for float16 or bfloat16 results of such arguments. They run in that type, and not in float32."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from halfulp._core import bfloat16_ufuncs, float16_ufuncs, in_mode
from halfulp._promotion import is_python_number

_UFUNCS = {"float16": float16_ufuncs, "bfloat16": bfloat16_ufuncs}


def _holds(dtype: np.dtype[Any], value: Any) -> bool:
    if not is_python_number(value):
        return np.can_cast(np.asarray(value).dtype, dtype)
    with np.errstate(all="ignore"):
        return not isinstance(value, complex) and float(dtype.type(float(value))) == value


@dataclass(frozen=True)
class Direct:
    """A ufunc's twin. That of bfloat16 takes and gives bit patterns."""

    twin: np.ufunc
    dtype: np.dtype[Any]

    def __call__(self, name: str, mode: int, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        """As the method of this name, with the outputs in `out=`."""
        loop = self.twin.types[0].replace("->", "")

        def as_operand(value: Any, char: str) -> Any:
            return np.asanyarray(value, self.dtype).view(char) if value is not None and char in "eH" else value

        given = kwargs.get("out")
        outs = given if isinstance(given, tuple) else (None,) * self.twin.nout
        operands = tuple(map(as_operand, (*args, *outs), loop))
        others = {key: value for key, value in kwargs.items() if key not in ("dtype", "signature")}
        others |= {"out": operands[len(args) :]} if isinstance(given, tuple) else {}
        results = in_mode(mode, getattr(np.ufunc, name), (self.twin, *operands[: len(args)]), others)
        typed = tuple(
            out if out is not None else (y.view(self.dtype) if char in "eH" else y)
            for y, out, char in zip(results if len(outs) > 1 else (results,), outs, loop[len(args) :], strict=True)
        )
        return typed if len(outs) > 1 else typed[0]


def direct(ufunc: np.ufunc, values: Sequence[Any], outs: Sequence[Any], kwargs: dict[str, Any]) -> Direct | None:
    """None unless `dtype=`, or else every `out=`, names such a type, and it holds the arguments."""
    named = kwargs.get("dtype")
    dtype = getattr(outs[0], "dtype", None) if named is None else np.dtype(getattr(named, "type", named))
    if dtype is None or not dtype.isnative or ufunc.ntypes == 1 or kwargs.get("signature", kwargs.get("sig")):
        return None
    twin = _UFUNCS.get(dtype.name, {}).get(ufunc.__name__)
    if twin is None:
        return None
    inputs, outputs = twin.types[0].split("->")
    numbers = [value for value, char in zip(values, inputs, strict=False) if char in "eH"]
    results = [out for out, char in zip(outs, outputs, strict=False) if char in "eH"]
    if not all(out.dtype == dtype if isinstance(out, np.ndarray) else named is not None for out in results):
        return None
    # With `dtype=`, a Python number beside an array takes its type, as in NumPy 2.
    converts = named is not None and not all(map(is_python_number, numbers))
    fits = all(_holds(dtype, value) or (converts and type(value) in (int, float)) for value in numbers)
    return Direct(twin, dtype) if fits else None
