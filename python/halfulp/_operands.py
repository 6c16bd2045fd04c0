"""Sees that no cast into or out of a ufunc rounds a second time. Calls whose operands need no cast skip this."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from halfulp._core import in_mode, mode
from halfulp._promotion import arguments, loop_of

MODES = ("nearest", "up", "down", "zero")
Keywords = dict[str, Any]
# One method of one ufunc, in the mode with this name.
Method = Callable[[str, tuple[Any, ...], Keywords], Any]


def _has_its_own_ufuncs(operand: Any) -> bool:
    """Such a container unwraps its operands and calls the ufunc again."""
    usual = np.ndarray.__array_ufunc__
    return getattr(type(operand), "__array_ufunc__", usual) is not usual


def _is_narrow(ufunc: np.ufunc, loop: str, position: int, out: Any) -> bool:
    result = loop[ufunc.nin + 2 + position]
    if not isinstance(out, np.ndarray) or np.can_cast(result, out.dtype):
        return False
    if result == "I" and out.dtype.kind in "fc":
        raise TypeError(f"halfulp's {ufunc.__name__} gives posit bit patterns, which {out.dtype} would round")
    return ufunc.ntypes > 1 and result in "fd"


def _narrowed(down: NDArray[Any], up: NDArray[Any], dtype: np.dtype[Any]) -> NDArray[Any]:
    """The odd one of the two directed results rounds to any narrower format as the exact value does."""
    odd = np.where(down.view(f"u{down.itemsize}") & 1, down, up)
    if dtype.kind == "c":
        dtype = np.finfo(dtype).dtype
    nearest = odd.astype(dtype)
    if MODES[mode.get()] == "nearest" or dtype.kind in "biu":
        return nearest
    goal = {"up": np.inf, "down": -np.inf, "zero": 0.0}[MODES[mode.get()]]
    with np.errstate(all="ignore"):
        value = nearest.astype(odd.dtype)
        overshot = np.where(goal > odd, value < odd, value > odd)
        return np.where(overshot, np.nextafter(nearest, np.asarray(goal, dtype)), nearest)


def _elementwise(ufunc: np.ufunc, method: Method, args: tuple[Any, ...], kwargs: Keywords) -> Any:
    loop = loop_of(ufunc, args[: ufunc.nin], kwargs)
    inputs = arguments(ufunc, loop, args[: ufunc.nin])
    working = np.dtype(loop[0])
    # NumPy 1 would choose by the values of scalars.
    if all(kwargs.get(keyword) is None for keyword in ("dtype", "signature", "sig")):
        kwargs = {key: value for key, value in kwargs.items() if key not in ("dtype", "sig")} | {"signature": loop}
    given = args[ufunc.nin :] or kwargs.get("out")
    outs: tuple[Any, ...] = given if isinstance(given, tuple) else (given,)
    outs += (None,) * (ufunc.nout - len(outs))
    narrow = [k for k, out in enumerate(outs) if _is_narrow(ufunc, loop, k, out)]
    if not narrow:
        return method(MODES[mode.get()], inputs + args[ufunc.nin :], kwargs)

    for k in narrow:
        if not np.can_cast(working, outs[k].dtype, kwargs.get("casting", "same_kind")):
            raise TypeError(f"halfulp's {ufunc.__name__} cannot cast {working} to {outs[k].dtype} by this casting rule")

    def run(in_this_mode: str, others: tuple[Any, ...]) -> list[Any]:
        wide = tuple(np.zeros(outs[k].shape, working) if k in narrow else out for k, out in enumerate(others))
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
    loop, indices = loop_of(ufunc, args[:1] + args[2:], {}), args[1]
    target, *others = arguments(ufunc, loop, args[:1] + args[2:])
    if not _is_narrow(ufunc, loop, 0, target):
        method(MODES[mode.get()], (args[0], indices, *others), {})
        return
    for position, *values in np.broadcast(np.arange(target.size).reshape(target.shape)[indices], *others, 0):
        element = target.flat[position : position + 1]
        target.flat[position] = ufunc(element, *values[:-1], out=element, casting="unsafe")[0]


def _check_reduction(ufunc: np.ufunc, name: str, args: tuple[Any, ...], kwargs: Keywords) -> None:
    """A reduction rounds at every step, so no narrower result of it is rounded once."""
    parameters = (
        ("array", "indices", "axis", "dtype", "out") if name == "reduceat" else ("array", "axis", "dtype", "out")
    )
    given = dict(zip(parameters, args, strict=False)) | kwargs
    array = np.asarray(given.get("array", np.float32(0)))
    loop = loop_of(ufunc, [array], given)
    arguments(ufunc, loop, [array])
    if kwargs.get("initial") is not None:
        kwargs["initial"] = arguments(ufunc, loop, [array, kwargs["initial"]])[1]
    outs = given.get("out")
    for out in outs if isinstance(outs, tuple) else (outs,):
        if _is_narrow(ufunc, loop, 0, out):
            raise TypeError(f"halfulp's {ufunc.__name__}.{name} would round twice into {out.dtype}")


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
    _check_reduction(ufunc, name, args, kwargs)
    return method(MODES[mode.get()], args, kwargs)
