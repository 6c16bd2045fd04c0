"""The docstrings and the type stubs."""

import doctest
import sys

import halfulp
import numpy as np
import pytest
from halfulp import posit32
from helpers import F32, P32, ROOT, report, run


@pytest.mark.parametrize(("module", "names"), [(halfulp, F32), (posit32, P32)])
def test_each_docstring_has_a_domain_and_an_example_that_runs(module, names):
    scope = {"halfulp": halfulp, "posit32": posit32, "np": np}
    for name in names:
        text = getattr(module, name).__doc__
        assert "\nDomain: " in text
        example = doctest.DocTestParser().get_doctest(text, scope, name, None, 0)
        assert tuple(doctest.DocTestRunner().run(example)) == (0, 1)


def test_the_examples_are_the_oracles():
    files = ROOT.glob("src/functions/*/descriptions.txt")
    rows = [line.split(" | ") for file in files for line in file.read_text().splitlines() if line[0] != "#"]
    assert {row[0] for row in rows} >= set(F32)
    for name, _, _, arguments, results in rows:
        if name in F32 and " " not in results:
            (found,) = report("eval", name, *arguments.split(), "--format", "f64", "--explain")["results"]
            assert float(results) == float(found["explanation"]["exact_value"]), name


TYPED = """
import halfulp, numpy as np
from halfulp import posit32
from numpy.typing import NDArray
from typing_extensions import assert_type

def use(single: NDArray[np.float32], double: NDArray[np.float64]) -> np.ufunc:
    assert_type(halfulp.exp(1.0), np.float64)
    assert_type(halfulp.arcsin(np.float32(1)), np.float32)
    assert_type(halfulp.exp(single), NDArray[np.float32])
    assert_type(halfulp.exp(double), NDArray[np.float64])
    assert_type(halfulp.power(single, 2.4), NDArray[np.float32])
    assert_type(halfulp.power(single, double), NDArray[np.float64])
    assert_type(halfulp.power(2, 0.5), np.float64)
    assert_type(halfulp.sincos(1), tuple[np.float64, np.float64])
    assert_type(posit32.to_double(posit32.exp(posit32.from_double(double))), NDArray[np.float64])
    halfulp.exp(double, out=double, where=double > 0)
    halfulp.hypot.reduce(double)
    halfulp.pow(double)  # type: ignore[call-overload]
    halfulp.exp(None)  # type: ignore[call-overload]
    return halfulp.exp
"""


def test_a_type_checker_knows_the_results(tmp_path):
    (tmp_path / "typed.py").write_text(TYPED)
    assert "Success" in run(sys.executable, "-m", "mypy", "--strict", "typed.py", cwd=tmp_path).stdout
