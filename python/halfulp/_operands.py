"""Sees that no cast into or out of a ufunc rounds a second time. Calls whose operands need no cast skip this."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from halfulp import _containers, _masked
from halfulp._core import in_mode
from halfulp._modes import DOWN, NEAREST, UP, index_of
from halfulp._narrowing import narrowed
from halfulp._promotion import arguments, loop_of
from halfulp._sixteen_bits import direct

Keywords = dict[str, Any]
# One method of one ufunc, in the mode with this index.
Method = Callable[[int, tuple[Any, ...], Keywords], Any]


def _as_tuple(one_or_more: Any) -> tuple[Any, ...]:
    return one_or_more if isinstance(one_or_more, tuple) else (one_or_more,)


def _result_of(loop: str) -> str:
    return loop.partition("->")[2][0]


def _is_narrow(ufunc: np.ufunc, loop: str, position: int, out: Any) -> bool:
    result = loop[ufunc.nin + 2 + position]
    if not isinstance(out, np.ndarray) or np.can_cast(result, out.dtype):
        return False
    if result == "I" and out.dtype.kind in "fc":
        raise TypeError(f"halfulp's {ufunc.__name__} gives posit bit patterns, which {out.dtype} would round")
    return ufunc.ntypes > 1 and result in "fdgFDG"


def _into_narrow(
    method: Method,
    mode: int,
    inputs: tuple[Any, ...],
    outs: tuple[Any, ...],
    narrow: list[int],
    kwargs: Keywords,
    loop: str,
) -> tuple[Any, ...]:
    """A call in which the outputs at the positions `narrow` have fewer digits than the loop's results."""

    def run(in_this_mode: int, others: tuple[Any, ...]) -> tuple[Any, ...]:
        wide = tuple(np.zeros(outs[k].shape, _result_of(loop)) if k in narrow else out for k, out in enumerate(others))
        return _as_tuple(method(in_this_mode, inputs, kwargs | {"out": wide}))

    # The last run alone raises flags, and writes to outputs that may be inputs.
    with np.errstate(all="ignore"):
        down, up = (run(direction, (None,) * len(outs)) for direction in (DOWN, UP))
    results = run(mode, outs)
    for k in narrow:
        np.copyto(outs[k], narrowed(down[k], up[k], outs[k].dtype, mode), where=kwargs.get("where", True))
    return tuple(outs[k] if k in narrow else result for k, result in enumerate(results))


def _elementwise(ufunc: np.ufunc, name: str, method: Method, mode: int, args: tuple[Any, ...], kwargs: Keywords) -> Any:
    loop = loop_of(ufunc, args[: ufunc.nin], kwargs)
    outs = _as_tuple(args[ufunc.nin :] or kwargs.get("out"))
    outs += (None,) * (ufunc.nout - len(outs))
    in_16_bits = direct(ufunc, args[: ufunc.nin], outs, kwargs)
    # A Python number goes straight to such a type.
    inputs = arguments(ufunc, loop.replace("f", "d") if in_16_bits else loop, args[: ufunc.nin])
    typed_method: Method = partial(in_16_bits, name) if in_16_bits else method
    # NumPy 1 would choose by the values of scalars.
    if all(kwargs.get(keyword) is None for keyword in ("dtype", "signature", "sig")):
        kwargs = {key: value for key, value in kwargs.items() if key not in ("dtype", "sig")} | {"signature": loop}
    narrow = [k for k, out in enumerate(outs) if not in_16_bits and _is_narrow(ufunc, loop, k, out)]
    for k in narrow:
        if not np.can_cast(_result_of(loop), outs[k].dtype, kwargs.get("casting", "same_kind")):
            raise TypeError(
                f"halfulp's {ufunc.__name__} cannot cast {np.dtype(_result_of(loop))} to {outs[k].dtype}"
                " by this casting rule"
            )
    if len(args) > ufunc.nin and "out" in kwargs:
        raise TypeError(f"halfulp's {ufunc.__name__} got its outputs both by position and as out=")

    def run(into: tuple[Any, ...]) -> tuple[Any, ...]:
        if narrow:
            return _into_narrow(method, mode, inputs, into, narrow, kwargs, loop)
        return _as_tuple(typed_method(mode, inputs, kwargs if into[0] is ... else kwargs | {"out": into}))

    if _masked.any_masked(inputs + outs):
        mask, where = _masked.mask_for(method, inputs, loop), kwargs.get("where", True)
        unmasked = run(tuple(map(_masked.data_of, outs)))
        results = tuple(_masked.with_mask(y, out, mask, where) for y, out in zip(unmasked, outs, strict=True))
    else:
        results = run(outs)
    return results if ufunc.nout > 1 else results[0]


def _at(ufunc: np.ufunc, method: Method, mode: int, args: tuple[Any, ...]) -> None:
    loop, indices = loop_of(ufunc, args[:1] + args[2:], {}), args[1]
    target, *others = arguments(ufunc, loop, args[:1] + args[2:])
    if not _is_narrow(ufunc, loop, 0, target):
        method(mode, (args[0], indices, *others), {})
        return
    into: Keywords = {"casting": "unsafe"}
    for position, *values in np.broadcast(np.arange(target.size).reshape(target.shape)[indices], *others, 0):
        element = target.flat[position : position + 1]
        target.flat[position] = apply(ufunc, "__call__", mode, (element, *values[:-1]), into | {"out": element})[0]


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
    for out in _as_tuple(given.get("out")):
        if _is_narrow(ufunc, loop, 0, out):
            raise TypeError(f"halfulp's {ufunc.__name__}.{name} would round twice into {out.dtype}")


def _mode_of_call(ufunc: np.ufunc, implied: int, named: Any) -> int:
    has_modes = ufunc.ntypes > 1
    if named is None:
        return implied if has_modes else NEAREST
    if index_of(named) != NEAREST and not has_modes:
        raise ValueError(f"posits round to nearest only, so halfulp.posit32.{ufunc.__name__} has no mode {named!r}")
    return index_of(named)


def apply(ufunc: np.ufunc, name: str, implied_mode: int, args: tuple[Any, ...], keywords: Keywords | None) -> Any:
    """Runs the method of this name."""
    kwargs = dict(keywords or {})
    mode = _mode_of_call(ufunc, implied_mode, kwargs.pop("mode", None))

    def method(in_this_mode: int, its_args: tuple[Any, ...], its_kwargs: Keywords) -> Any:
        return in_mode(in_this_mode, getattr(np.ufunc, name), (ufunc, *its_args), its_kwargs)

    if any(map(_containers.has_its_own_ufuncs, (*args, *_as_tuple(kwargs.get("out")), kwargs.get("where")))):
        return _containers.hand_over(ufunc, name, mode, args, kwargs)
    if name in ("__call__", "outer"):
        return _elementwise(ufunc, name, method, mode, args, kwargs)
    if name == "at" and len(args) > 1 and not kwargs:
        return _at(ufunc, method, mode, args)
    _check_reduction(ufunc, name, args, kwargs)
    return method(mode, args, kwargs)
