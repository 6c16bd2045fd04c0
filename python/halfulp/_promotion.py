"""Which loop of a ufunc a call gets, and the arguments in a form that NumPy does not round on the way in."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

_ADVICE = {
    "f": "works in float32 here, and narrowing the argument first would round twice. For a float32 result, pass a"
    " float32 array as out=. If the float32 value is the argument you mean, convert it with x.astype(np.float32)",
    "d": "takes real numbers up to float64, because narrowing the argument first would round twice",
    "I": "takes posit bit patterns as uint32. Make them with halfulp.posit32.from_double(x) or np.uint32(bits)",
}


def _is_python_number(value: Any) -> bool:
    return type(value) in (int, float)


def _fits_float32(number: float) -> bool:
    with np.errstate(over="ignore", under="ignore"):
        return float(np.float32(number)) == number or number != number


def _requested(keywords: dict[str, Any]) -> str | None:
    """The float type that `dtype=` or `signature=` names."""
    signature = keywords.get("signature", keywords.get("sig"))
    if isinstance(signature, bytes):
        signature = signature.decode()
    parts = signature.replace("->", "") if isinstance(signature, str) else signature
    named = parts if isinstance(parts, str | tuple) else (parts, keywords.get("dtype"))
    chars = (np.dtype(getattr(part, "type", part)).char for part in named if part is not None)
    return next((char for char in chars if char in "fd"), None)


def _promoted(values: Sequence[Any]) -> str:
    """As in NumPy 2: a Python number takes the type of what stands beside it."""
    numbers = [value for value in values if _is_python_number(value)]
    dtypes = [np.asarray(value).dtype for value in values if not _is_python_number(value)]
    if not dtypes or not all(np.can_cast(dtype, "f") for dtype in dtypes):
        return "d"
    return "f" if any(dtype.kind == "f" for dtype in dtypes) or all(map(_fits_float32, numbers)) else "d"


def loop_of(ufunc: np.ufunc, values: Sequence[Any], keywords: dict[str, Any]) -> str:
    """One of `ufunc.types`, such as "dd->d"."""
    if ufunc.ntypes == 1:
        return ufunc.types[0]
    char = _requested(keywords) or _promoted(values)
    return next(loop for loop in ufunc.types if loop[0] == char)


def _with_53_bits(integers: NDArray[Any]) -> NDArray[Any]:
    """Rounds to odd where a float64 is too narrow, which leaves the nearest posit as it is."""
    low = integers & integers.dtype.type(0x7FF)
    odd = (integers - low) | np.where(low != 0, 0x800, 0).astype(integers.dtype)
    return np.where(np.abs(integers.astype(np.float64)) < 2.0**53, integers, odd)


def _for_posit_conversion(value: Any) -> Any:
    if type(value) is int:
        spare = max(value.bit_length() - 52, 0)
        return float(((value >> spare) | (value % 2**spare != 0)) << spare)
    array = np.asarray(value)
    if array.dtype.kind in "iu" and array.itemsize == 8 and np.any(_with_53_bits(array) != array):
        copy = np.array(value, subok=True)
        np.copyto(copy, _with_53_bits(array))
        return copy
    return value


def _argument(ufunc: np.ufunc, loop: str, value: Any, beside_an_array: bool) -> Any:
    wanted = loop[0]
    if loop == "d->I":
        value = _for_posit_conversion(value)
    if _is_python_number(value) and (wanted == "d" or (wanted == "f" and (beside_an_array or _fits_float32(value)))):
        return np.dtype(wanted).type(value)
    dtype = np.asarray(value).dtype
    if not (dtype.type == np.uint32 if wanted == "I" else np.can_cast(dtype, wanted)):
        raise TypeError(f"halfulp's {ufunc.__name__} got {dtype} but {_ADVICE[wanted]}")
    return value


def arguments(ufunc: np.ufunc, loop: str, values: Sequence[Any]) -> tuple[Any, ...]:
    beside_an_array = not all(map(_is_python_number, values))
    return tuple(_argument(ufunc, loop, value, beside_an_array) for value in values)
