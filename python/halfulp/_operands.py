"""Sees that no cast into or out of a ufunc rounds a second time. Calls whose operands need no cast skip this."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from halfulp._core import in_mode, mode

MODES = ("nearest", "up", "down", "zero")
Keywords = dict[str, Any]
# One method of one ufunc, in the mode with this name.
Method = Callable[[str, tuple[Any, ...], Keywords], Any]

_ADVICE = {
    "f": "takes float32, because narrowing the argument first would round twice. If the float32 value is the argument"
    " you mean, convert it yourself, with np.float32(x) or x.astype(np.float32)",
    "d": "takes float64, because narrowing the argument first would round twice",
    "I": "takes posit bit patterns as uint32. Make them with halfulp.posit32.from_double(x) or np.uint32(bits)",
}


def _has_its_own_ufuncs(operand: Any) -> bool:
    """Such a container unwraps its operands and calls the ufunc again."""
    usual = np.ndarray.__array_ufunc__
    return getattr(type(operand), "__array_ufunc__", usual) is not usual


def _with_53_bits(integers: NDArray[Any]) -> NDArray[Any]:
    """Rounds to odd where a float64 is too narrow, which leaves the nearest posit as it is."""
    low = integers & integers.dtype.type(0x7FF)
    odd = (integers - low) | np.where(low != 0, 0x800, 0).astype(integers.dtype)
    return np.where(np.abs(integers.astype(np.float64)) < 2.0**53, integers, odd)


def _argument(ufunc: np.ufunc, value: Any, beside_an_array: bool = False) -> Any:
    wanted = ufunc.types[0][0]
    if wanted == "f" and beside_an_array and type(value) in (int, float):
        with np.errstate(over="ignore", under="ignore"):
            if float(np.float32(value)) == value or value != value:
                return np.float32(value)
    if wanted == "d" and type(value) is int:
        spare = max(value.bit_length() - 52, 0)
        return float(((value >> spare) | (value % 2**spare != 0)) << spare)
    array = np.asarray(value)
    if not (array.dtype.type == np.uint32 if wanted == "I" else np.can_cast(array.dtype, wanted)):
        raise TypeError(f"halfulp's {ufunc.__name__} got {array.dtype} but {_ADVICE[wanted]}")
    if array.dtype.kind in "iu" and array.itemsize == 8 and np.any(_with_53_bits(array) != array):
        return _with_53_bits(array)
    return value


def _is_narrow(ufunc: np.ufunc, position: int, out: Any) -> bool:
    result = ufunc.types[0][ufunc.nin + 2 + position]
    if not isinstance(out, np.ndarray) or np.can_cast(result, out.dtype):
        return False
    if result == "I" and out.dtype.kind in "fc":
        raise TypeError(f"halfulp's {ufunc.__name__} gives posit bit patterns, which {out.dtype} would round")
    return result == "f"


def _narrowed(down: NDArray[np.float32], up: NDArray[np.float32], dtype: np.dtype[Any]) -> NDArray[Any]:
    """The odd one of the two directed results rounds to any narrower format as the exact value does."""
    odd = np.where(down.view(np.uint32) & 1, down, up)
    nearest = odd.astype(dtype)
    if MODES[mode.get()] == "nearest" or dtype.kind in "biu":
        return nearest
    goal = {"up": np.inf, "down": -np.inf, "zero": 0.0}[MODES[mode.get()]]
    with np.errstate(all="ignore"):
        value = nearest.astype(np.float32)
        overshot = np.where(goal > odd, value < odd, value > odd)
        return np.where(overshot, np.nextafter(nearest, np.asarray(goal, dtype)), nearest)


def _elementwise(ufunc: np.ufunc, method: Method, args: tuple[Any, ...], kwargs: Keywords) -> Any:
    beside_an_array = any(isinstance(value, np.ndarray | np.generic) for value in args[: ufunc.nin])
    inputs = tuple(_argument(ufunc, value, beside_an_array) for value in args[: ufunc.nin])
    given = args[ufunc.nin :] or kwargs.get("out")
    outs: tuple[Any, ...] = given if isinstance(given, tuple) else (given,)
    outs += (None,) * (ufunc.nout - len(outs))
    narrow = [k for k, out in enumerate(outs) if _is_narrow(ufunc, k, out)]
    if not narrow:
        return method(MODES[mode.get()], inputs + args[ufunc.nin :], kwargs)

    for k in narrow:
        if not np.can_cast(np.float32, outs[k].dtype, kwargs.get("casting", "same_kind")):
            raise TypeError(f"halfulp's {ufunc.__name__} cannot cast float32 to {outs[k].dtype} by this casting rule")

    def run(in_this_mode: str, others: tuple[Any, ...]) -> list[Any]:
        wide = tuple(np.zeros(outs[k].shape, np.float32) if k in narrow else out for k, out in enumerate(others))
        results = method(in_this_mode, inputs, kwargs | {"out": wide})
        return list(results) if ufunc.nout > 1 else [results]

    # The last run alone raises flags, and writes to outputs that may be inputs.
    with np.errstate(all="ignore"):
        down, up = (run(direction, (None,) * ufunc.nout) for direction in ("down", "up"))
    results = run(MODES[mode.get()], outs)
    for k in narrow:
        np.copyto(outs[k], _narrowed(down[k], up[k], outs[k].dtype), where=kwargs.get("where", True))
        results[k] = outs[k]
    return tuple(results) if ufunc.nout > 1 else results[0]


def _at(ufunc: np.ufunc, method: Method, args: tuple[Any, ...]) -> None:
    target, indices = _argument(ufunc, args[0]), args[1]
    others = tuple(_argument(ufunc, value, True) for value in args[2:])
    if not _is_narrow(ufunc, 0, target):
        method(MODES[mode.get()], (args[0], indices, *others), {})
        return
    for position, *values in np.broadcast(np.arange(target.size).reshape(target.shape)[indices], *others, 0):
        element = target.flat[position : position + 1]
        target.flat[position] = ufunc(element, *values[:-1], out=element, casting="unsafe")[0]


def apply(ufunc: np.ufunc, name: str, args: tuple[Any, ...], keywords: Keywords | None) -> Any:
    kwargs = dict(keywords or {})

    def method(in_this_mode: str, its_args: tuple[Any, ...], its_kwargs: Keywords) -> Any:
        return in_mode(MODES.index(in_this_mode), getattr(np.ufunc, name), (ufunc, *its_args), its_kwargs)

    out = kwargs.get("out")
    if any(map(_has_its_own_ufuncs, (*args, *(out if isinstance(out, tuple) else (out,))))):
        return method(MODES[mode.get()], args, kwargs)
    if name in ("__call__", "outer"):
        return _elementwise(ufunc, method, args, kwargs)
    if name == "at" and len(args) > 1 and not kwargs:
        return _at(ufunc, method, args)
    # A reduction rounds at every step, in float32, so no narrower result of it is rounded once.
    for array in args[:1] or [kwargs.get("array", np.float32(0))]:
        _argument(ufunc, array)
    if kwargs.get("initial") is not None:
        kwargs["initial"] = _argument(ufunc, kwargs["initial"], True)
    positional_out = args[4:5] if name == "reduceat" else args[3:4]
    for candidate in (*positional_out, *(out if isinstance(out, tuple) else (out,))):
        if _is_narrow(ufunc, 0, candidate):
            raise TypeError(f"halfulp's {ufunc.__name__}.{name} would round twice into {candidate.dtype}")
    return method(MODES[mode.get()], args, kwargs)
