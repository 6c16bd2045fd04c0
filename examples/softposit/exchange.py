"""Passes posits between SoftPosit and halfulp by their bits. Needs: pip install softposit .

In C it is the same idea: `halfulp_posit32 x = {p.v};` from a posit32_t, and `posit32_t p = {x.bits};` back.
"""

import halfulp.posit32
import numpy as np
import softposit


def log(value: softposit.posit32) -> softposit.posit32:
    bits = halfulp.posit32.log(np.uint32(value.v.v))
    return softposit.posit32(bits=int(bits))


if __name__ == "__main__":
    print(log(softposit.posit32(2) * softposit.posit32(5)))
