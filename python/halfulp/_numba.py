"""Lets code under numba's `njit` call halfulp's ufuncs, on numbers and on arrays. numba finds it as an entry point."""

from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import binding, ir
from numba import types
from numba.core import cgutils, errors
from numba.extending import intrinsic, overload, register_jitable
from numba.np.numpy_support import as_dtype, from_dtype

from halfulp._core import describe_loop, float_ufuncs


def _symbol(ufunc: np.ufunc, position: int) -> str:
    return f"halfulp_numba_{ufunc.__name__}_{position}"


def _loop_for(ufunc: np.ufunc, arguments: tuple[Any, ...]) -> int:
    """The position of the loop that the same call takes outside numba."""
    elements = [argument.dtype if isinstance(argument, types.Array) else argument for argument in arguments]
    if len(elements) != ufunc.nin or not all(isinstance(one, types.Number | types.Boolean) for one in elements):
        raise errors.TypingError(f"halfulp.{ufunc.__name__} takes {ufunc.nin} numbers or arrays, and no keywords")
    samples = [np.zeros(0, as_dtype(types.unliteral(one))) for one in elements]
    try:
        results = ufunc(*samples)
    except TypeError as error:
        raise errors.TypingError(str(error)) from None
    outputs = "".join(one.dtype.char for one in (results if ufunc.nout > 1 else [results]))
    return next(position for position, loop in enumerate(ufunc.types) if loop.endswith(outputs))


def _call(builder: Any, symbol: str, addresses: list[Any], count: Any) -> None:
    pointers = [builder.bitcast(address, cgutils.voidptr_t) for address in addresses]
    signature = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t] * len(pointers) + [cgutils.intp_t])
    builder.call(cgutils.get_or_insert_function(builder.module, signature, symbol), [*pointers, count])


def _on_numbers(symbol: str, inputs: list[Any], outputs: list[Any]) -> Any:
    """An intrinsic from a tuple of arguments to a tuple of results."""

    def generate(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        given = zip(cgutils.unpack_tuple(builder, operands[0]), signature.args[0], inputs, strict=True)
        slots = [cgutils.alloca_once_value(builder, context.cast(builder, *argument)) for argument in given]
        results = [cgutils.alloca_once(builder, context.get_value_type(one)) for one in outputs]
        _call(builder, symbol, slots + results, cgutils.intp_t(1))
        return context.make_tuple(builder, signature.return_type, [builder.load(result) for result in results])

    return intrinsic(lambda _, arguments: (types.Tuple(outputs)(arguments), generate))


def _on_arrays(symbol: str) -> Any:
    """An intrinsic for a tuple of dense arrays of one size, the outputs last."""

    def generate(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        given = zip(signature.args[0], cgutils.unpack_tuple(builder, operands[0]), strict=True)
        arrays = [context.make_array(kind)(context, builder, value) for kind, value in given]
        _call(builder, symbol, [array.data for array in arrays], arrays[0].nitems)
        return context.get_dummy_value()

    return intrinsic(lambda _, arrays: (types.none(arrays), generate))


def _dense_copy(x: Any, shape: Any, dtype: Any) -> Any:
    copy = np.empty(shape, dtype)
    copy[...] = x
    return copy


_dense = register_jitable(_dense_copy)


def _implementation(ufunc: np.ufunc, arguments: tuple[Any, ...]) -> Callable[..., Any]:
    position = _loop_for(ufunc, arguments)
    inputs, outputs = ([np.dtype(char) for char in side] for side in ufunc.types[position].split("->"))
    a, b, y, z = inputs[0].type, inputs[-1].type, outputs[0].type, outputs[-1].type
    if not any(isinstance(argument, types.Array) for argument in arguments):
        numbers = _on_numbers(
            _symbol(ufunc, position), *([from_dtype(one) for one in side] for side in (inputs, outputs))
        )
        return (lambda *x: numbers(x)[0]) if ufunc.nout == 1 else (lambda *x: numbers(x))
    arrays = _on_arrays(_symbol(ufunc, position))

    def unary(*x: Any) -> Any:
        result = np.empty(x[0].shape, y)
        arrays((_dense(x[0], result.shape, a), result))
        return result

    def binary(*x: Any) -> Any:
        result = np.empty(np.broadcast_shapes(np.shape(x[0]), np.shape(x[1])), y)
        arrays((_dense(x[0], result.shape, a), _dense(x[1], result.shape, b), result))
        return result

    def with_two_results(*x: Any) -> Any:
        first, second = np.empty(x[0].shape, y), np.empty(x[0].shape, z)
        arrays((_dense(x[0], first.shape, a), first, second))
        return first, second

    return with_two_results if ufunc.nout == 2 else binary if ufunc.nin == 2 else unary


def _add(ufunc: np.ufunc) -> None:
    # Cached code finds the functions by these names.
    for position in range(ufunc.ntypes):
        binding.add_symbol(_symbol(ufunc, position), describe_loop(ufunc, position)[1])
    overload(ufunc, strict=False)(lambda *x: _implementation(ufunc, x))


def register() -> None:
    for ufunc in set(float_ufuncs.values()):
        _add(ufunc)
