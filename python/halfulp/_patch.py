"""Makes NumPy's own ufuncs round correctly."""

import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager
from importlib import import_module
from importlib.util import find_spec
from typing import NamedTuple

import numpy as np

from halfulp._core import bfloat16_ufuncs, describe_loop, float16_ufuncs, float_ufuncs, swap_loop, swap_user_loop

# NumPy's real square root is the hardware's already, and its `angle` calls `arctan2`.
_LEFT_ALONE = {("sqrt", "f->f"), ("sqrt", "d->d"), ("sqrt", "g->g")}
_OTHER_NAMES = {"float_power": "power"}


class _Loop(NamedTuple):
    swap: Callable[[np.ufunc, int, object], object]
    ufunc: np.ufunc
    place: int  # among NumPy's own loops, or the number of another package's type
    code: object

    def swapped(self) -> "_Loop":
        """Puts it in, and returns the one that was there."""
        return self._replace(code=self.swap(self.ufunc, self.place, self.code))


_lock = threading.RLock()
_holders: set[object] = set()
_numpys_loops: list[_Loop] = []


def _counterparts(table: dict[str, np.ufunc]) -> Iterator[tuple[np.ufunc, np.ufunc]]:
    for name in (*table, *_OTHER_NAMES):
        theirs, ours = vars(np).get(name), table.get(_OTHER_NAMES.get(name, name))
        if isinstance(theirs, np.ufunc) and ours is not None and theirs.__name__ == name:
            yield theirs, ours


def _our_loops() -> Iterator[_Loop]:
    for theirs, ours in (*_counterparts(float_ufuncs), *_counterparts(float16_ufuncs)):
        for position, types in enumerate(ours.types):
            if types in theirs.types and (theirs.__name__, types) not in _LEFT_ALONE:
                yield _Loop(swap_loop, theirs, theirs.types.index(types), describe_loop(ours, position)[2])
    # Importing it is what gives NumPy the loops.
    if find_spec("ml_dtypes"):
        bfloat16 = np.dtype(import_module("ml_dtypes").bfloat16)
        for theirs, ours in _counterparts(bfloat16_ufuncs):
            yield _Loop(swap_user_loop, theirs, bfloat16.num, describe_loop(ours, 0)[2])


def _restore() -> None:
    while _numpys_loops:
        _numpys_loops.pop().swapped()


class _Holder(AbstractContextManager[None]):
    def __enter__(self) -> None:
        pass

    def __exit__(self, *exception: object) -> None:
        with _lock:
            _holders.discard(self)
            if not _holders:
                _restore()


def patch_numpy() -> AbstractContextManager[None]:
    """Gives `np.exp`, `x ** y` and so on halfulp's results, in every thread, from now on.

    In a `with` it lasts until the end of that, or of the last one where several overlap.
    `unpatch_numpy` ends it at once.
    """
    holder = _Holder()
    with _lock:
        if not _numpys_loops:
            replaced = (loop.swapped() for loop in list(_our_loops()))
            _numpys_loops.extend(loop for loop in replaced if loop.code is not None)
        _holders.add(holder)
    return holder


def unpatch_numpy() -> None:
    """Gives NumPy its own loops back."""
    with _lock:
        _holders.clear()
        _restore()
