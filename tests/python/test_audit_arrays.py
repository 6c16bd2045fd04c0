"""halfulp.audit, on results whose errors are planted."""

import math

import halfulp
import ml_dtypes
import mpmath
import numpy as np
import pytest

E4M3, E5M2 = ml_dtypes.float8_e4m3fn, ml_dtypes.float8_e5m2


def nearest_exp(x, dtype):
    with mpmath.workprec(ml_dtypes.finfo(dtype).nmant + 1):
        return np.array([float(mpmath.exp(float(one))) for one in x]).astype(dtype)


@pytest.mark.parametrize("dtype", [np.float64, np.float32, np.float16, ml_dtypes.bfloat16, E4M3, E5M2])
def test_planted_errors_are_counted_and_ranked(dtype):
    x = np.linspace(-2, 2, 40).astype(dtype)
    right = nearest_exp(x, dtype)
    assert halfulp.audit("exp", x, right) == halfulp.Audit(40, 0, 0, 0, {(0, 0): 40}, [])
    y = right.copy()
    patterns = y.view(f"u{y.itemsize}")
    patterns[3] += 1
    patterns[7] -= 5
    y[20] = np.nan
    found = halfulp.audit("exp", x.reshape(4, 10), y.reshape(4, 10))
    assert (found.wrong, found.wrong_specials) == (3, 1)
    assert found.histogram == {(0, 0): 37, (1, 1): 1, (2, 3): 0, (4, 7): 1}
    assert [(miss.index, miss.ulps) for miss in found.worst_wrong] == [((2, 0), None), ((0, 7), 5), ((0, 3), 1)]
    miss = found.worst_wrong[1]
    assert (miss.x, miss.actual, miss.expected) == (float(x[7]), y[7], right[7])


def test_zeros_nans_and_errors_across_zero():
    found = halfulp.audit("sin", [-0.0, math.inf, 5e-324, 1.0], [0.0, -math.nan, -5e-324, -1e308])
    assert (found.wrong, found.wrong_zero_signs, found.wrong_specials) == (3, 1, 0)
    assert found.worst_wrong[0].ulps > 2**63 and [miss.ulps for miss in found.worst_wrong[1:]] == [2, 0]


@pytest.mark.parametrize(("dtype", "largest", "beyond"), [(E4M3, 448, math.nan), (E5M2, 57344, math.inf)])
def test_saturation_and_modes(dtype, largest, beyond):
    x = np.array([16, -16, math.nan], dtype)
    clamped, plain = np.array([largest, -largest, math.nan], dtype), np.array([beyond, -beyond, math.nan], dtype)
    assert [halfulp.audit("sinh", x, y).wrong for y in (clamped, plain)] == [2, 0]
    assert [halfulp.audit("sinh", x, y, saturate=True).wrong for y in (clamped, plain)] == [0, 2]
    assert [halfulp.audit("sinh", x, clamped, mode=mode).wrong for mode in ("zero", "up")] == [0, 1]


def test_two_arguments_integers_and_complex_numbers():
    assert halfulp.audit("power", (np.float16([4, 9]), 0.5), np.float16([2, 3.002])).worst_wrong[0].x == (9, 0.5)
    assert halfulp.audit("rootn", (np.float32([125]), 3), np.float32([5])).wrong == 0
    found = halfulp.audit("sqrt", np.complex64([-4, 3 + 4j]), np.complex64([2j, 2 + (1 + 2**-22) * 1j]))
    assert [(miss.index, miss.ulps) for miss in found.worst_wrong] == [((1,), 2)]
    assert halfulp.audit("exp", 0.0, 1.0).inputs == 1 and halfulp.audit("exp", [], []).histogram == {(0, 0): 0}


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("expp", [1.0], [1.0]), "did you mean 'exp'"),
        (("exp", [1.0], np.uint16([0x3C00])), "y holds uint16"),
        (("exp", ["1"], [1.0]), "x holds"),
        (("exp", [1.0, 2.0], [1.0]), r"x has the shape \(2,\), and y has \(1,\)"),
        (("pow", [1.0, 2.0], [1.0]), "a tuple of 2"),
        (("sincos", [1.0], [1.0]), "has 2 results"),
    ],
)
def test_bad_input_names_its_cause(arguments, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        halfulp.audit(*arguments)
