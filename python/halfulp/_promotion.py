"""Which loop of a ufunc a call gets, and the arguments in a form that NumPy does not round on the way in."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

_ADVICE = {
    "f": "works in float32 here, and narrowing the argument first would round twice. For a float32 result, pass a"
    " float32 array as out=. If the float32 value is the argument you mean, convert it with x.astype(np.float32)",
    "d": "works in float64 here, and narrowing the argument first would round twice",
    "g": "takes real numbers up to longdouble, because narrowing the argument first would round twice",
    "F": "works in complex64 here, and narrowing the argument first would round twice. For a complex64 result, pass a"
    " complex64 array as out=",
    "D": "works in complex128 here, and narrowing the argument first would round twice",
    "G": "takes numbers up to clongdouble, because narrowing the argument first would round twice",
    "i": "takes an integer there",
    "q": "takes an integer of up to 64 bits there",
    "I": "takes posit bit patterns as uint32. Make them with halfulp.posit32.from_double(x) or np.uint32(bits)",
}


def is_python_number(value: Any) -> bool:
    return type(value) in (int, float, complex)


def _fits_float32(number: complex) -> bool:
    if isinstance(number, complex):
        return _fits_float32(number.real) and _fits_float32(number.imag)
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
    return next((char for char in chars if char in "fdgFDG"), None)


def _promoted(values: Sequence[Any]) -> str:
    """As in NumPy 2: a Python number takes the type of what stands beside it."""
    numbers = [value for value in values if is_python_number(value)]
    dtypes = [np.asarray(value).dtype for value in values if not is_python_number(value)]
    if any(dtype.char in "gG" for dtype in dtypes):
        return "g"
    if not dtypes or not all(np.can_cast(dtype, "F") for dtype in dtypes):
        return "d"
    return "f" if any(dtype.kind in "fc" for dtype in dtypes) or all(map(_fits_float32, numbers)) else "d"


def loop_of(ufunc: np.ufunc, values: Sequence[Any], keywords: dict[str, Any]) -> str:
    """One of `ufunc.types`, such as "dd->d"."""
    if ufunc.ntypes == 1:
        return ufunc.types[0]
    # Integer parameters have no say.
    position = int(ufunc.types[0][0] == "i")
    numbers = [value for value, char in zip(values, ufunc.types[0], strict=False) if char not in "iq"]
    char = _requested(keywords) or _promoted(numbers)
    loops = {loop[position]: loop for loop in ufunc.types}
    if char.upper() not in loops and char.lower() not in loops:
        char = "d"
    is_complex = char not in loops or any(map(np.iscomplexobj, numbers))
    return loops.get(char.upper() if is_complex else char) or loops[char.lower()]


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


def _integers(value: Any, wanted: str) -> Any:
    """An order beyond the range of an int is as far out as one at its end."""
    array = np.asanyarray(value)
    if wanted != "i" or array.dtype.kind not in "iu" or np.can_cast(array.dtype, wanted):
        return value
    limit = np.iinfo(np.intc).max
    return np.clip(array, -limit if array.dtype.kind == "i" else 0, limit).astype(np.intc)


def _argument(ufunc: np.ufunc, loop: str, wanted: str, value: Any, beside_an_array: bool) -> Any:
    if wanted in "iq":
        value = _integers(value, wanted)
    if loop == "d->I":
        value = _for_posit_conversion(value)
    is_number = is_python_number(value) and (wanted in "FDG" or (wanted in "fdg" and not isinstance(value, complex)))
    if is_number and (wanted in "dDgG" or beside_an_array or _fits_float32(value)):
        return np.dtype(wanted).type(value)
    dtype = np.asarray(value).dtype
    if not (dtype.type == np.uint32 if wanted == "I" else np.can_cast(dtype, wanted)):
        advice = "takes real numbers only" if dtype.kind == "c" and wanted in "fdg" else _ADVICE[wanted]
        raise TypeError(f"halfulp's {ufunc.__name__} got {dtype} but {advice}")
    return value


def arguments(ufunc: np.ufunc, loop: str, values: Sequence[Any]) -> tuple[Any, ...]:
    beside_an_array = not all(map(is_python_number, values))
    return tuple(
        _argument(ufunc, loop, wanted, value, beside_an_array) for value, wanted in zip(values, loop, strict=False)
    )
