"""The complex loops, and the functions that take an integer."""

import doctest
import warnings

import halfulp
import mpmath
import numpy as np
import pytest
from halfulp import posit32
from helpers import COMPOSED

Z = np.array([0.5 + 0.25j, -3 + 2j, 1e-3 - 1j, -0.75 - 0.5j] * 5)
NAMES = {
    name: {"cabs": "absolute", "carg": "angle"}.get(name, name[1:] if "complex" in kind else name)
    for name, kind in COMPOSED.items()
}


def rounded(function, bits, *columns):
    with mpmath.workprec(200):
        exact = [function(*map(mpmath.mpmathify, row)) for row in zip(*(x.tolist() for x in columns), strict=True)]
    with mpmath.workprec(bits):
        return [complex(+y) for y in exact]


@pytest.mark.parametrize(("dtype", "bits"), [(np.complex64, 24), (np.complex128, 53)])
def test_each_complex_loop_rounds_both_parts_once(dtype, bits):
    z = Z.astype(dtype)
    for name in (NAMES[one] for one in COMPOSED if "complex" in COMPOSED[one]):
        function = getattr(halfulp, name)
        y = function(*[z] * function.nin)
        assert y.dtype == (z.real.dtype if name in ("absolute", "angle") else dtype)
        reference = getattr(mpmath, {"absolute": "fabs", "angle": "arg", "pow": "power"}.get(name, name))
        assert y.tolist() == rounded(reference, bits, *[z] * function.nin), name


def test_promotion_modes_and_narrow_outputs():
    assert halfulp.exp(1j).dtype == halfulp.pow(Z.astype(np.complex64), np.float64(2)).dtype == np.complex128
    assert halfulp.pow(np.float32([2]), 1j).dtype == halfulp.pow(Z.astype(np.complex64), 2).dtype == np.complex64
    assert halfulp.log(-1.0, dtype=complex) == halfulp.log(-1 + 0j) == np.pi * 1j
    assert halfulp.exp(Z, out=np.empty(Z.size, np.complex64)).tolist() == rounded(mpmath.exp, 24, Z)
    down, up = (halfulp.exp(Z, mode=mode).view(float) for mode in ("down", "up"))
    assert np.array_equal(np.nextafter(down, np.inf), up)
    assert (halfulp.sqrt(4.0), halfulp.sqrt(-4 + 0j), halfulp.absolute(-3.0), halfulp.angle(-3.0)) == (2, 2j, 3, np.pi)
    with pytest.raises(TypeError, match="real numbers only"):
        halfulp.erf(1j)
    with pytest.raises(TypeError, match="round twice"):
        halfulp.exp(Z, dtype=np.complex64)
    with warnings.catch_warnings(), pytest.raises(RuntimeWarning, match="divide"):
        warnings.simplefilter("error")
        halfulp.log(0j)


def test_integers_broadcast_and_leave_the_type_to_the_other_argument():
    assert halfulp.rootn(np.float32([125, -8]), 3).tolist() == [5, -2]
    assert (
        halfulp.pown(np.float32(2), np.arange(3)).dtype == halfulp.jn(np.arange(3), np.float32(2)).dtype == np.float32
    )
    assert halfulp.yn(np.arange(4), 2.5).tolist() == rounded(mpmath.bessely, 53, np.arange(4), np.full(4, 2.5))
    assert posit32.compoundn(posit32.from_double(0.5), 2) == posit32.from_double(2.25)
    with np.errstate(invalid="ignore"):
        assert np.isnan(halfulp.jn(2**32 + 1, 1.0))
    for call in (lambda: halfulp.pown(2.0, 1.5), lambda: halfulp.jn(1.0, 2.0)):
        with pytest.raises(TypeError, match="takes an integer"):
            call()


def test_round_once_traces_them():
    f = halfulp.round_once(lambda x: halfulp.jn(2, x) * halfulp.rootn(x, 3) - halfulp.erfcinv(x))
    x = np.array([0.25, 1.5])
    assert f(x).tolist() == rounded(lambda t: mpmath.besselj(2, t) * mpmath.cbrt(t) - mpmath.erfinv(1 - t), 53, x)


def test_each_docstring_has_an_example_that_runs():
    scope = {"halfulp": halfulp, "posit32": posit32, "np": np}
    for function in [getattr(halfulp, name) for name in NAMES.values()] + [posit32.rootn, posit32.powr]:
        example = doctest.DocTestParser().get_doctest(function.__doc__, scope, function.__name__, None, 0)
        assert tuple(doctest.DocTestRunner().run(example)) == (0, 1)
