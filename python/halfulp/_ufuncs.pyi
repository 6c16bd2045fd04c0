"""The types of the ufuncs, by signature. Calls with `out=`, `dtype=` or other keywords are typed loosely."""

# NumPy marks ufunc as final, and each last overload takes in the ones before it.
# mypy: disable-error-code="misc, overload-overlap, overload-cannot-match"

from typing import Any, Generic, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

_Narrow: TypeAlias = np.float32 | np.float16 | np.int8 | np.uint8 | np.int16 | np.uint16 | np.bool_
_Wide: TypeAlias = np.float64 | np.int32 | np.uint32 | np.int64 | np.uint64
_Real: TypeAlias = float | _Narrow | _Wide
_Reals: TypeAlias = _Real | NDArray[_Narrow | _Wide]
_Posits: TypeAlias = np.uint32 | NDArray[np.uint32]
_F32s: TypeAlias = NDArray[np.float32]
_F64s: TypeAlias = NDArray[np.float64]
_P32s: TypeAlias = NDArray[np.uint32]

_Single = TypeVar("_Single")
_Double = TypeVar("_Double")
_Singles = TypeVar("_Singles")
_Doubles = TypeVar("_Doubles")

class _OneArgument(np.ufunc, Generic[_Single, _Double, _Singles, _Doubles]):
    @overload
    def __call__(self, x: _Narrow | bool, /) -> _Single: ...
    @overload
    def __call__(self, x: _Wide | float, /) -> _Double: ...
    @overload
    def __call__(self, x: NDArray[_Narrow], /) -> _Singles: ...
    @overload
    def __call__(self, x: NDArray[_Wide] | list[float] | list[int], /) -> _Doubles: ...
    @overload
    def __call__(self, x: ArrayLike, /, *outs: Any, **keywords: Any) -> Any: ...

Unary: TypeAlias = _OneArgument[np.float32, np.float64, _F32s, _F64s]
Pair: TypeAlias = _OneArgument[
    tuple[np.float32, np.float32], tuple[np.float64, np.float64], tuple[_F32s, _F32s], tuple[_F64s, _F64s]
]
WithSign: TypeAlias = _OneArgument[
    tuple[np.float32, np.intc],
    tuple[np.float64, np.intc],
    tuple[_F32s, NDArray[np.intc]],
    tuple[_F64s, NDArray[np.intc]],
]

class Binary(np.ufunc):
    @overload
    def __call__(self, x: _Wide, y: _Real, /) -> np.float64: ...
    @overload
    def __call__(self, x: _Real, y: _Wide, /) -> np.float64: ...
    @overload
    def __call__(self, x: np.float32, y: _Narrow | float, /) -> np.float32: ...
    @overload
    def __call__(self, x: _Narrow | float, y: np.float32, /) -> np.float32: ...
    @overload
    def __call__(self, x: float, y: float, /) -> np.float64: ...
    @overload
    def __call__(self, x: _Wide | NDArray[_Wide], y: _Reals, /) -> _F64s: ...
    @overload
    def __call__(self, x: _Reals, y: _Wide | NDArray[_Wide], /) -> _F64s: ...
    @overload
    def __call__(self, x: np.float32 | _F32s, y: _Reals, /) -> _F32s: ...
    @overload
    def __call__(self, x: _Reals, y: np.float32 | _F32s, /) -> _F32s: ...
    @overload
    def __call__(self, x: ArrayLike, y: ArrayLike, /, *outs: Any, **keywords: Any) -> Any: ...

class _OfPosit(np.ufunc, Generic[_Single, _Singles]):
    @overload
    def __call__(self, x: np.uint32, /) -> _Single: ...
    @overload
    def __call__(self, x: _P32s, /) -> _Singles: ...
    @overload
    def __call__(self, x: ArrayLike, /, *outs: Any, **keywords: Any) -> Any: ...

PositUnary: TypeAlias = _OfPosit[np.uint32, _P32s]
PositPair: TypeAlias = _OfPosit[tuple[np.uint32, np.uint32], tuple[_P32s, _P32s]]
ToDouble: TypeAlias = _OfPosit[np.float64, _F64s]
FromDouble: TypeAlias = _OneArgument[np.uint32, np.uint32, _P32s, _P32s]

class PositBinary(np.ufunc):
    @overload
    def __call__(self, x: np.uint32, y: np.uint32, /) -> np.uint32: ...
    @overload
    def __call__(self, x: _Posits, y: _Posits, /) -> _P32s: ...
    @overload
    def __call__(self, x: ArrayLike, y: ArrayLike, /, *outs: Any, **keywords: Any) -> Any: ...

class Loose(np.ufunc):
    def __call__(self, *operands: Any, **keywords: Any) -> Any: ...
