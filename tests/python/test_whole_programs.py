"""patch_numpy, python -m halfulp and numba."""

import sys
import threading

import halfulp
import mpmath
import numpy as np
import pytest
from helpers import HARD, run

with mpmath.workprec(200):
    RIGHT = float(mpmath.exp(HARD))
REAL = "exp exp2 expm1 log log2 log10 log1p sin cos tan arcsin arccos arctan sinh cosh tanh arcsinh arccosh arctanh"
REAL_AND_COMPLEX = [name for name in REAL.split() if name not in ("exp2", "log2")]
GRID = np.random.default_rng(1).uniform(0.01, 0.99, (2, 3000))


def is_patched():
    return np.array_equal(np.tan(GRID), halfulp.tan(GRID)) and np.array_equal(np.sinh(GRID), halfulp.sinh(GRID))


@pytest.mark.parametrize("real", [np.float32, np.float64])
def test_each_ufunc_gives_halfulps_results(real):
    a, b = GRID.astype(real)
    z = a + 1j * b
    cases = [(name, a + (name == "arccosh")) for name in [*REAL.split(), "cbrt"]]
    cases += [(name, z) for name in [*REAL_AND_COMPLEX, "sqrt", "absolute"]]
    cases += [("power", a, b), ("power", z, z), ("arctan2", a, b), ("hypot", a, b)]
    with halfulp.patch_numpy():
        for name, *x in cases:
            assert np.array_equal(getattr(np, name)(*x), getattr(halfulp, name)(*x)), name
        assert np.array_equal(a[::-3] ** 2.4, halfulp.power(a[::-3], 2.4))
        assert np.array_equal(np.angle(z), halfulp.angle(z))
        assert np.float_power(10, 23) == 1e23 and np.hypot.reduce([3.0, 4, 12]) == 13
        with halfulp.rounding("up"):
            assert np.exp(HARD) == RIGHT
        with pytest.warns(RuntimeWarning, match="divide by zero"):
            np.log(0.0)


def test_complex_powers_keep_numpys_special_values():
    z = np.array([2, 0, 1 + 1j, complex(0, np.inf), np.nan, 0])[:, None]
    w = np.array([0, 1, 2, -1 + 1j])
    with np.errstate(all="ignore"):
        numpys, steps = z**w, np.power.accumulate([2 + 0j, 2, 0, 3])
        with halfulp.patch_numpy():
            np.testing.assert_allclose(z**w, numpys, rtol=1e-15)
            assert np.array_equal(np.power.accumulate([2 + 0j, 2, 0, 3]), steps)


def test_numpys_own_tests_of_its_ufuncs_pass(tmp_path):
    pytest.importorskip("hypothesis")
    modules = [f"numpy._core.tests.test_umath{topic}" for topic in ("", "_complex", "_accuracy")]
    words = ["-q", "-p", "no:cacheprovider", "-m", "not slow", "--pyargs", *modules]
    code = f"import halfulp, pytest, sys; halfulp.patch_numpy(); sys.exit(pytest.main({words}))"
    run(sys.executable, "-c", code, cwd=tmp_path)


def test_other_libraries_get_it():
    pandas, xarray = pytest.importorskip("pandas"), pytest.importorskip("xarray")
    with halfulp.patch_numpy():
        assert np.exp(pandas.Series([HARD]))[0] == np.exp(xarray.DataArray([HARD]))[0] == RIGHT


def test_it_lasts_until_the_last_holder_ends():
    before = np.tan(GRID)
    assert not is_patched()
    with halfulp.patch_numpy():
        with halfulp.patch_numpy():
            pass
        assert is_patched()
    assert np.array_equal(np.tan(GRID), before)
    halfulp.patch_numpy()
    with halfulp.patch_numpy():
        pass
    assert is_patched()
    halfulp.unpatch_numpy()
    halfulp.unpatch_numpy()
    assert np.array_equal(np.tan(GRID), before)


def test_threads_may_patch_while_others_compute():
    before, verdicts = np.tan(GRID), []

    def work():
        for _ in range(100):
            with halfulp.patch_numpy():
                verdicts.append(is_patched())
            verdicts.append(np.allclose(np.tan(GRID), before))

    threads = [threading.Thread(target=work) for _ in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert verdicts == [True] * 800 and np.array_equal(np.tan(GRID), before)


SCRIPT = f"""{{first}}
import math, multiprocessing, os, sys
import numpy as np

def exp(x):
    return float(np.exp(np.array([x, x]))[0])

if __name__ == "__main__":
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        print(exp({HARD}), pool.apply(exp, [{HARD}]), math.exp({HARD}), sys.argv[1:], "MKL_CBWR" in os.environ)
    sys.exit(5)
"""


@pytest.mark.parametrize(
    ("first", "options"), [("", ["--level", "native", "--report"]), ("import halfulp", ["--check"])]
)
def test_python_m_halfulp_reaches_numpy_libm_and_workers(first, options, tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT.format(first=first))
    result = run(sys.executable, "-m", "halfulp", *options, "script.py", "--report", cwd=tmp_path, status=5)
    assert result.stdout == f"{RIGHT} {RIGHT} {RIGHT} ['--report'] {'native' not in options}\n"
    assert ("are the same" if "--check" in options else "  exp ") in result.stderr


@pytest.mark.parametrize("first", ["numpy", "halfulp"])
def test_python_m_halfulp_patches_whichever_is_imported_first(first):
    # NumPy has a formula of its own for this, which no drop-in reaches.
    code = f"import {first}, numpy; print(numpy.log1p(1e-18 + 1e-18j).real.hex())"
    assert run(sys.executable, "-m", "halfulp", "-c", code).stdout == "0x1.2725dd1d243acp-60\n"


@pytest.mark.parametrize(
    ("words", "cause"), [([], "no script"), (["none.py"], "no file none.py"), (["--x"], "no option --x")]
)
def test_bad_usage_gets_one_line(words, cause):
    errors = run(sys.executable, "-m", "halfulp", *words, status=2).stderr
    assert cause in errors and errors.count("\n") == 1


def test_numba_calls_the_ufuncs():
    numba = pytest.importorskip("numba")

    def model(x, a):
        on_numbers = halfulp.exp(x), halfulp.power(10, 23), halfulp.jn(2, x), halfulp.log(x + 1j), *halfulp.sincos(x)
        return (*on_numbers, halfulp.sin(np.float32(x)), halfulp.exp(a), halfulp.arctan2(a, x), *halfulp.lgamma_r(a))

    arguments = HARD, GRID[:, :9:2]
    compiled = numba.njit(model)(*arguments)
    assert compiled[0] == RIGHT
    for ours, expected in zip(compiled, model(*arguments), strict=True):
        assert np.array_equal(ours, expected)
    with pytest.raises(numba.TypingError, match="takes 1 numbers or arrays"):
        numba.njit(lambda: halfulp.exp("text"))()
