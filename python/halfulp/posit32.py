"""Correctly rounded functions of posit32 (es = 2), as NumPy ufuncs on uint32 bit patterns.

>>> posit32.to_double(posit32.log(posit32.from_double([1.0, 2.0])))
array([0.        , 0.69314718])
"""

import numpy as np

from halfulp._core import posit_ufuncs

NAR = np.uint32(0x80000000)
__all__ = ["NAR"]
__all__ += posit_ufuncs
globals().update(posit_ufuncs)
