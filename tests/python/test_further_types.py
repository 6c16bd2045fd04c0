"""longdouble, float16 and bfloat16."""

import halfulp
import ml_dtypes
import mpmath
import numpy as np
import pytest

SMALL = [np.float16, ml_dtypes.bfloat16]
LONG_DIGITS = np.finfo(np.longdouble).nmant + 1


def exactly(x):
    above, below = x.as_integer_ratio()
    return mpmath.fdiv(above, below, prec=200)


def by_mpmath(function, x):
    with mpmath.workprec(LONG_DIGITS):
        return [+function(exactly(one), prec=400) for one in x]


def test_longdouble_is_rounded_once_in_each_mode():
    x = np.linspace(np.longdouble(1) / 3, 40, 300)
    y = halfulp.sinh(x)
    assert y.dtype == np.longdouble and list(map(exactly, y)) == by_mpmath(mpmath.sinh, x)
    down, up = (halfulp.sinh(x, mode=mode) for mode in ("down", "up"))
    assert np.all(np.nextafter(down, np.inf) == up) and np.all((y == down) | (y == up))
    assert np.longdouble(1) + np.longdouble(2) ** -200 == 1


def test_longdouble_in_every_signature():
    three, four = np.longdouble([3]), np.longdouble([4])
    assert halfulp.hypot(three, 4).dtype == halfulp.absolute(three + 1j * four).dtype == np.longdouble
    assert halfulp.sqrt(three + 1j * four) == 2 + 1j and halfulp.rootn(three * 9, 3) == 3
    assert halfulp.exp(1.0, dtype=np.longdouble) == halfulp.exp(np.longdouble(1))
    assert halfulp.lgamma_r(-four / 8)[1] == -1 and halfulp.jn(2, three).dtype == np.longdouble
    assert halfulp.hypot.reduce(np.longdouble([3, 4, 12])) == 13


def test_a_longdouble_result_is_narrowed_with_one_rounding():
    # Just above a midpoint of float64, which is its nearest longdouble.
    x = np.longdouble([1]) + 2.0**-53
    assert halfulp.hypot(x, 1e-30, out=np.empty(1))[0] == 1 + 2.0**-52


def every_finite(dtype):
    x = np.arange(2**16).astype(np.uint16).view(dtype)
    with np.errstate(invalid="ignore"):
        return x[np.isfinite(x)]


def same_bits(a, b):
    return a.dtype == b.dtype and np.array_equal(a.view(np.uint16), b.view(np.uint16))


# From float64, the result is narrowed in Python, and no 16-bit code of the library runs.
@pytest.mark.parametrize("mode", ["nearest", "down"])
@pytest.mark.parametrize("dtype", SMALL)
def test_dtype_and_out_run_in_16_bits(dtype, mode):
    x = every_finite(dtype)
    right = halfulp.sin(x.astype(np.float64), out=np.empty_like(x), mode=mode)
    assert same_bits(halfulp.sin(x, dtype=dtype, mode=mode), right)
    assert same_bits(halfulp.sincos(x[::-3], dtype=dtype, mode=mode)[0], right[::-3])
    assert halfulp.sin(x, out=x, mode=mode) is x and same_bits(x, right)
    assert halfulp.sin(x).dtype == halfulp.hypot.reduce(x[:3]).dtype == np.float32


@pytest.mark.parametrize("dtype", SMALL)
def test_operands_beside_16_bits(dtype):
    x = np.array([4, 9], dtype)
    assert halfulp.pow(x, 1.5, dtype=dtype).tolist() == [8, 27] and halfulp.pown(x, 2, dtype=dtype).tolist() == [16, 81]
    assert halfulp.exp(x[0], dtype=dtype).dtype == halfulp.hypot.outer(x, x, dtype=dtype).dtype == dtype
    assert halfulp.rsqrt(x, out=x.copy(), where=[True, False]).tolist() == [0.5, 9]
    assert halfulp.log2(np.ma.array(x, mask=[0, 1]), dtype=dtype).tolist() == [2, None]
    with pytest.raises(TypeError):
        halfulp.exp(np.float32([0.1]), dtype=dtype)
    with np.errstate(over="raise"), pytest.raises(FloatingPointError):
        halfulp.exp(x * dtype(10), dtype=dtype)


@pytest.mark.parametrize("dtype", [*SMALL, np.longdouble])
def test_the_patch_reaches_them(dtype):
    x = every_finite(dtype) if dtype in SMALL else np.linspace(dtype(1) / 3, 9, 2000)
    b = np.roll(x, 1234)
    with np.errstate(all="ignore"):
        ours, numpys = halfulp.arctan2(x, b, dtype=dtype), np.arctan2(x, b)
        with halfulp.patch_numpy():
            assert np.array_equal(np.arctan2(x, b), ours) and np.exp(x).dtype == dtype
            assert np.array_equal(np.sinh(x), halfulp.sinh(x, dtype=dtype))
        assert np.array_equal(np.arctan2(x, b), numpys)
