"""float64 and promotion. Expected values come from mpmath, and types from NumPy."""

import itertools
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor

import halfulp
import mpmath
import numpy as np
import pytest

MODES = {"nearest": "n", "up": "c", "down": "f", "zero": "d"}
X = np.random.default_rng(3).uniform(0.1, 9, 300)


def exactly(function, values, mode="nearest", bits=53):
    with mpmath.workprec(200):
        return [float(mpmath.fadd(function(float(x)), 0, prec=bits, rounding=MODES[mode])) for x in values]


@pytest.mark.parametrize("mode", MODES)
def test_doubles_in_each_mode(mode):
    with halfulp.rounding(mode):
        assert halfulp.exp(X).tolist() == exactly(mpmath.exp, X, mode) == [halfulp.exp(x) for x in X.tolist()]
        assert halfulp.sincos(X[::-2])[1].tolist() == exactly(mpmath.cos, X[::-2], mode)
        assert halfulp.power(X, 2.4).tolist() == exactly(lambda x: mpmath.power(x, 2.4), X, mode)
        assert halfulp.log([2, 3]).tolist() == exactly(mpmath.log, [2, 3], mode)
        assert halfulp.exp(X.astype(np.float32), dtype=float).tolist() == exactly(mpmath.exp, np.float32(X), mode)
        assert halfulp.exp(X, out=np.empty(X.size, np.float32)).tolist() == exactly(mpmath.exp, X, mode, 24)
        assert halfulp.exp(X, out=np.empty(X.size, np.complex64)).tolist() == exactly(mpmath.exp, X, mode, 24)


def test_a_float32_output_is_rounded_once():
    # The hypotenuse is just above a midpoint of float32, and its double is that midpoint.
    midpoint, above = 1 + 2.0**-24, 1 + 2.0**-23
    assert np.float32(halfulp.hypot(midpoint, 1e-20)) == 1
    assert halfulp.hypot(midpoint, 1e-20, out=np.empty(1, np.float32)).tolist() == [above]
    target = np.float32([1e-20])
    halfulp.hypot.at(target, [0], np.float64(midpoint))
    assert target.tolist() == [above]


WIDE = [2, 2.4, [1, 2], [1.5], np.float64(2), np.int32(2), np.ones(2), np.ones(2, np.int64), np.ones(2, np.uint32)]
SINGLE = [np.float32(2), np.ones(2, np.float32), np.ones(2, np.int16)]


@pytest.mark.skipif(np.lib.NumpyVersion(np.__version__) < "2.0.0", reason="NumPy 1 promotes by value")
def test_types_are_numpys():
    for x in WIDE + SINGLE:
        assert repr(halfulp.arctan(x).dtype) == repr(np.arctan(x).dtype)
    for x, y in itertools.product(WIDE + SINGLE, repeat=2):
        ours, theirs = halfulp.arctan2(x, y), np.arctan2(x, y)
        assert (type(ours), ours.dtype) == (type(theirs), theirs.dtype), (x, y)
        assert np.array_equal(ours, halfulp.arctan2(np.asarray(x, ours.dtype), np.asarray(y, ours.dtype)))


def test_small_types_give_float32():
    for x in (True, np.float16(1), np.ones(2, np.int8), np.ones(2, np.uint16)):
        assert halfulp.exp(x).dtype == halfulp.pow(np.asarray(x), 2.5).dtype == np.float32
    assert halfulp.exp(np.float32(1), out=np.empty(1))[0] == halfulp.exp(np.float32(1))


def test_integers_of_any_size_and_reductions():
    assert halfulp.log2(2**100) == 100 and halfulp.pow(10, 23) == 1e23
    with pytest.raises(OverflowError):
        halfulp.log(10**400)
    assert halfulp.hypot.reduce([3, 4, 12], initial=84) == 85
    assert halfulp.hypot.accumulate(np.float32([1, 1]), dtype=float).tolist() == [1, 2**0.5]
    y, sign = halfulp.lgamma_r([2, -0.5])
    assert (y.dtype, y[0], sign.tolist()) == (np.float64, 0, [1, -1])


def test_threads_keep_their_modes():
    def run(mode):
        with halfulp.rounding(mode):
            return {tuple(halfulp.exp(x)) for _ in range(200) for x in (X, X.tolist())}

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(run, [*MODES] * 2)) == [{tuple(exactly(mpmath.exp, X, mode))} for mode in [*MODES] * 2]


@pytest.mark.skipif(not sysconfig.get_config_var("Py_GIL_DISABLED"), reason="needs a free-threaded Python")
def test_the_import_leaves_the_gil_off():
    assert not sys._is_gil_enabled()


def test_hypot_reduces_as_numpys_does():
    assert (halfulp.hypot.reduce([-3.0]), halfulp.hypot.reduce([]), halfulp.hypot.identity) == (3, 0, 0)
    assert halfulp.hypot.reduce([[3, 4], [12, 84]], axis=None) == 85
    assert halfulp.hypot.reduce(np.float32([3, 7, -4]), where=[True, False, True]) == 5
    assert halfulp.hypot.reduce(np.zeros((0, 2), np.float32)).tolist() == [0, 0]
    with pytest.raises(ValueError, match="no identity"):
        halfulp.power.reduce([])


def test_everyday_operands_run_no_python_code():
    """A call through Python takes many times as long as NumPy's own."""
    calls = []
    sys.setprofile(lambda frame, event, _: calls.append(frame.f_code.co_name) if event == "call" else None)
    for x in (2, True, np.int64(2), np.int8(2), [1, 2], np.arange(1, 3), np.float16(2)):
        halfulp.log(x)
        halfulp.power(x, np.float32(2), mode="up")
    halfulp.power(10, 23), halfulp.power(2, 0.5), halfulp.power(X, 2), halfulp.power(np.float32(X), 2.4)
    sys.setprofile(None)
    assert calls == []


def test_the_short_way_promotes_as_the_long_one_does():
    small = [True, np.float16(1.5), np.ones(2, np.uint8), 2**70, 1e-50]
    with np.errstate(all="ignore"):
        for x, y in itertools.product(WIDE + SINGLE + small, repeat=2):
            short, long = halfulp.arctan2(x, y), halfulp.arctan2(x, y, casting="same_kind")
            assert (type(short), short.dtype, short.tolist()) == (type(long), long.dtype, long.tolist()), (x, y)
