"""Correctly rounded elementary functions, as NumPy ufuncs on float64 and float32.

>>> print(halfulp.exp(1), halfulp.exp(np.float32(1)))
2.718281828459045 2.7182817

`halfulp.posit32` has the same functions on posit32 bit patterns.
"""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from importlib.metadata import version

from halfulp import posit32
from halfulp._core import float_ufuncs, isa
from halfulp._core import mode as _mode
from halfulp._operands import MODES as _MODES

__version__ = version("halfulp")
__all__ = ["isa", "posit32", "rounding"]
__all__ += float_ufuncs
globals().update(float_ufuncs)


@contextmanager
def _in_mode(index: int) -> Iterator[None]:
    before = _mode.get()
    _mode.set(index)
    try:
        yield
    finally:
        _mode.set(before)


def rounding(mode: str) -> AbstractContextManager[None]:
    """Rounds halfulp's results "nearest", "up", "down" or towards "zero", within a `with`.

    The mode belongs to this thread or asyncio task. Python's and NumPy's own arithmetic is not affected.
    """
    if mode not in _MODES:
        raise ValueError(f"unknown rounding mode {mode!r}; the modes are {', '.join(_MODES)}")
    return _in_mode(_MODES.index(mode))
