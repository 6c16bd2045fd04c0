"""Correctly rounded elementary functions, as NumPy ufuncs on real and complex numbers.

>>> print(halfulp.exp(1), halfulp.exp(np.float32(1)))
2.718281828459045 2.7182817

`halfulp.posit32` has the same functions on posit32 bit patterns. `halfulp.round_once` rounds a whole formula once.
`halfulp.patch_numpy` gives NumPy's own ufuncs these results. `halfulp.audit` judges anyone else's.
"""

from contextlib import AbstractContextManager
from importlib.metadata import version

from halfulp import _modes, posit32
from halfulp._audit import Audit, audit
from halfulp._core import float_ufuncs, isa
from halfulp._patch import patch_numpy, unpatch_numpy
from halfulp._round_once import UndecidedWarning, round_once
from halfulp._terms import pi, ratio

__version__ = version("halfulp")
__all__ = [
    "Audit",
    "UndecidedWarning",
    "audit",
    "isa",
    "patch_numpy",
    "pi",
    "posit32",
    "ratio",
    "round_once",
    "rounding",
    "unpatch_numpy",
]
__all__ += float_ufuncs
globals().update(float_ufuncs)
if globals().pop("_patch_after_import", False):  # see _startup/sitecustomize.py
    patch_numpy()


def rounding(mode: str) -> AbstractContextManager[None]:
    """Rounds halfulp's results "nearest", "up", "down" or towards "zero", within a `with`.

    The mode belongs to this thread or asyncio task. Python's and NumPy's own arithmetic is not affected.
    A call's own `mode=` keyword comes first.
    """
    return _modes.within(_modes.index_of(mode))
