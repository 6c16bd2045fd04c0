"""Makes NumPy's own ufuncs round correctly."""

import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import NamedTuple

import numpy as np

from halfulp._core import describe_loop, float_ufuncs, swap_loop

# NumPy's real square root is the hardware's already, and its `angle` calls `arctan2`.
_LEFT_ALONE = {("sqrt", "f->f"), ("sqrt", "d->d")}
_OTHER_NAMES = {"float_power": "power"}


class _Loop(NamedTuple):
    ufunc: np.ufunc
    position: int
    code: object


_lock = threading.RLock()
_holders: set[object] = set()
_numpys_loops: list[_Loop] = []


def _our_loops() -> Iterator[_Loop]:
    for name in (*float_ufuncs, *_OTHER_NAMES):
        theirs, ours = vars(np).get(name), float_ufuncs.get(_OTHER_NAMES.get(name, name))
        if not isinstance(theirs, np.ufunc) or ours is None or theirs.__name__ != name:
            continue
        for position, types in enumerate(ours.types):
            if types in theirs.types and (name, types) not in _LEFT_ALONE:
                yield _Loop(theirs, theirs.types.index(types), describe_loop(ours, position)[2])


def _restore() -> None:
    while _numpys_loops:
        swap_loop(*_numpys_loops.pop())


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
            for loop in list(_our_loops()):
                _numpys_loops.append(loop._replace(code=swap_loop(*loop)))
        _holders.add(holder)
    return holder


def unpatch_numpy() -> None:
    """Gives NumPy its own loops back."""
    with _lock:
        _holders.clear()
        _restore()
