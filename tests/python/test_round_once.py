"""@halfulp.round_once. Expected values are exact, or come from mpmath."""

import math
import sys
import threading
import warnings
from collections import Counter
from fractions import Fraction

import halfulp
import mpmath
import numpy as np
import pandas as pd
import pytest
import scipy.special
from helpers import ROOT, run

sys.path.append(str(ROOT / "tests/differential"))
from expressions import by_python, faults_of, random_case

pytestmark = pytest.mark.filterwarnings("error")


@halfulp.round_once
def logaddexp(a, b):
    """Its own words."""
    return np.log(np.exp(a) + halfulp.exp(b))


def exactly(a, b):
    with mpmath.workprec(300):
        return float(mpmath.log(mpmath.exp(float(a)) + mpmath.exp(float(b))))


def test_it_agrees_with_the_plain_evaluation_of_random_expressions():
    counts = Counter()
    assert list(faults_of(by_python, [random_case(seed) for seed in range(100, 200)], None, counts)) == []
    assert counts["by_python compared"] > 900


def test_broadcasting_views_and_outputs():
    a, b = np.linspace(-1000, 1000, 601), np.array([[-0.5], [999.0]])
    expected = np.vectorize(exactly)(a, b)
    assert np.array_equal(logaddexp(a, b), expected)
    assert np.array_equal(logaddexp(a[::-2], b=999), expected[1, ::-2])
    out = np.zeros((601, 2))
    assert logaddexp(a, b, out=out.T).base is out and np.array_equal(out.T, expected)
    assert logaddexp(a, -0.5, out=a) is a and np.array_equal(a, expected[0])
    assert logaddexp(a[:0], 1).shape == (0,)
    assert repr(logaddexp(1000, 1000)) == repr(np.float64(exactly(1000, 1000)))
    assert (logaddexp.__name__, logaddexp.__doc__) == ("logaddexp", "Its own words.")
    series = logaddexp(pd.Series([1.0, 2.0], index=["p", "q"]), 3)
    assert series.to_dict() == {"p": exactly(1, 3), "q": exactly(2, 3)}


def test_types_follow_the_arrays_and_nothing_is_rounded_twice():
    assert logaddexp(np.float32([1]), 2.0).dtype == np.float32
    assert logaddexp(np.float32([1]), np.float64([2])).dtype == logaddexp([1], [2]).dtype == np.float64
    for bad, cause in ((np.longdouble([1]), "round twice"), (np.complex128([1]), "real numbers only")):
        with pytest.raises(TypeError, match=cause):
            logaddexp(bad, 1)
    with pytest.raises(TypeError, match="round them again"):
        logaddexp(np.ones(2), 1, out=np.ones(2, np.float32))


@pytest.mark.parametrize(
    ("function", "x", "expected"),
    [
        (lambda x: np.log(1 - np.exp(x)), -1e-300, float.fromhex("-0x1.5963447f87fb5p9")),
        (lambda x: np.where(x == 0, 1, np.sin(x) / x), 0.0, 1),
        (lambda x: np.where((x > Fraction(1, 10)) & ~(x >= 1), x, np.nan), 0.1, 0.1),
        (lambda x: np.cos(np.radians(x)) + np.sin(halfulp.pi * x), 90.0, 0),
        (lambda x: x + (10**30 + 1) - 10**30, 1.0, 2),
        (lambda x: np.clip(x, 0, Fraction(1, 3)) * 3 + x % 2 + x // 2 + np.sign(-x), 5.0, 3),
        (lambda x: logaddexp(x, 0) - np.logaddexp(x, 0) + scipy.special.erf(x), 0.0, 0),
        (lambda x, shift=1: (x + shift) ** 2 - x**2, 1e200, 2e200),
        (lambda x: 7, 1.0, 7),
    ],
)
def test_what_can_be_traced(function, x, expected):
    assert halfulp.round_once(function)(x) == expected


@pytest.mark.parametrize(
    ("function", "advice"),
    [
        (lambda x: math.exp(x), "write np.exp"),
        (lambda x: x if x > 0 else 0, "write np.where"),
        (lambda x: max(x, 0), "np.maximum"),
        (lambda x: np.sum(x), "np.sum"),
        (lambda x: np.asarray(x), "without np.asarray"),
        (lambda x: x * np.ones(3), "pass it as an argument"),
        (lambda x: np.nextafter(x, 1), "nextafter"),
        (lambda x: (x, x), "tuple"),
        (lambda x: x + np.inf, "not a real number"),
        (lambda x: sum(x * k for k in range(200)), "at most 256"),
    ],
)
def test_what_cannot_be_traced_says_what_to_write(function, advice):
    with pytest.raises((TypeError, ValueError), match=advice):
        halfulp.round_once(function)(1.0)


def test_an_undecided_result_warns_and_no_other_does():
    with pytest.warns(halfulp.UndecidedWarning, match="1 of the results"):
        assert list(halfulp.round_once(lambda x: np.sin(x) ** 2 + np.cos(x) ** 2 - 1)([0, 0.7])) == [0, 0]
    with warnings.catch_warnings(), np.errstate(all="raise"):
        assert np.isnan(logaddexp([1e308, np.inf], -1e308)).tolist() == [False, True]


def test_other_threads_run_meanwhile():
    x = np.linspace(-2e-300, -1e-300, 300_000)
    y = np.zeros_like(x)
    worker = threading.Thread(target=halfulp.round_once(lambda u: np.log(1 - np.exp(u))), args=(x,), kwargs={"out": y})
    worker.start()
    was_halfway = False
    while worker.is_alive():
        was_halfway = was_halfway or (y[0] != 0 and y[-1] == 0)
    assert was_halfway


def test_the_example_draws_the_picture_that_the_manual_shows(tmp_path):
    lines = run(sys.executable, ROOT / "examples/round_once/errors.py", tmp_path / "errors.svg").stdout.splitlines()
    assert len(lines) == 6 and all(float(line.split()[-1]) <= 0.5 < float(line.split()[-3]) for line in lines)
    assert (tmp_path / "errors.svg").read_text().startswith("<?xml")
