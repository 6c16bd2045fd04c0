"""Other libraries' arrays get halfulp's results or a TypeError. Expected values come from mpmath."""

import pickle
import warnings

import dask.array as da
import halfulp
import ml_dtypes
import mpmath
import numpy as np
import pandas as pd
import pint
import pytest
import scipy.sparse
import sparse
import xarray as xr
from halfulp import posit32
from helpers import F32
from test_float64 import MODES, X, exactly

# Each wraps an array, and gives one back.
CONTAINERS = {
    "Series": (pd.Series, np.asarray),
    "DataFrame": (pd.DataFrame, np.ravel),
    "Index": (pd.Index, np.asarray),
    "nullable": (lambda x: pd.Series(x, dtype="Float64"), lambda y: y.to_numpy(float, na_value=np.nan)),
    "pandas sparse": (pd.arrays.SparseArray, np.asarray),
    "xarray": (xr.DataArray, np.asarray),
    "dask": (lambda x: da.from_array(x, chunks=70), np.asarray),
    "xarray of dask": (lambda x: xr.DataArray(x).chunk(70), np.asarray),
    "masked": (np.ma.array, lambda y: np.ma.getdata(y)),
    "sparse": (sparse.COO.from_numpy, lambda y: y.todense()),
}
UNITS = pint.UnitRegistry()


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("kind", CONTAINERS)
def test_a_container_gets_our_result_in_the_mode_of_the_call(kind):
    wrap, unwrap = CONTAINERS[kind]
    assert unwrap(halfulp.power(wrap(np.array([10.0])), 23)).tolist() == [1e23]
    assert unwrap(halfulp.power(wrap(np.array([10])), 23)).tolist() == [1e23]
    assert unwrap(halfulp.power(10, wrap(np.array([23])))).tolist() == [1e23]
    with halfulp.rounding("up"):
        above = halfulp.cbrt(wrap(X))
    nearest, below = halfulp.cbrt(wrap(X)), halfulp.cbrt(wrap(X), mode="down")
    with halfulp.rounding("zero"):
        for mode, y in (("up", above), ("nearest", nearest), ("down", below)):
            assert unwrap(y).tolist() == exactly(mpmath.cbrt, X, mode)
    # NumPy has no directed modes, so its answer would show.
    for name in F32:
        function = getattr(halfulp, name)
        if function.nout == 1:
            y = unwrap(function(*[wrap(X / 9)] * function.nin, mode="up"))
            assert np.array_equal(y, function(*[X / 9] * function.nin, mode="up"), equal_nan=True), name


class ByName:
    def __array_ufunc__(self, ufunc, method, *inputs, **kwargs):
        return getattr(np, ufunc.__name__)(X)


@pytest.mark.parametrize(
    "operand", [X * UNITS.dimensionless, xr.DataArray(X * UNITS.m), scipy.sparse.csr_array([X]), ByName()], ids=type
)
def test_a_container_that_would_run_numpys_function_is_refused(operand):
    for name in F32:
        function = getattr(halfulp, name)
        with pytest.raises(TypeError, match="halfulp's"):
            function(*[operand] * function.nin)


def test_a_container_may_keep_a_table_of_our_ufuncs():
    class ByTable:
        def __array_ufunc__(self, ufunc, method, *inputs):
            return {halfulp.exp: halfulp.log}[ufunc](X)

    assert halfulp.exp(ByTable(), mode="up").tolist() == exactly(mpmath.log, X, "up")


def test_dask_graphs_keep_their_modes_apart_and_through_pickle():
    x = da.from_array(X, chunks=70)
    graphs = pickle.loads(pickle.dumps([halfulp.exp(x, mode=mode) for mode in MODES]))
    assert [y.tolist() for y in da.compute(*graphs)] == [exactly(mpmath.exp, X, mode) for mode in MODES]


def test_the_mode_keyword():
    with halfulp.rounding("down"):
        assert halfulp.exp(X, mode="up").tolist() == exactly(mpmath.exp, X, "up")
        assert halfulp.exp(X, mode=None).tolist() == exactly(mpmath.exp, X, "down")
        assert halfulp.exp(X, out=np.float32(X), mode="up").tolist() == exactly(mpmath.exp, X, "up", 24)
    above = exactly(mpmath.sqrt, [3.25], "up")[0]
    assert above != exactly(mpmath.sqrt, [3.25])[0]
    target = np.float32([1])
    halfulp.hypot.at(target, [0], np.float64(1.5), mode="up")
    assert target.tolist() == exactly(mpmath.sqrt, [3.25], "up", 24)
    assert halfulp.hypot.reduce([1, 1.5], mode="up") == halfulp.hypot.outer([1], [1.5], mode="up")[0, 0] == above
    with pytest.raises(ValueError, match="nearest, up, down, zero"):
        halfulp.exp(1.0, mode="upward")
    with pytest.raises(ValueError, match="posits round to nearest"):
        posit32.exp(np.uint32(1), mode="up")


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_masked_arrays_mask_domain_errors_and_poles():
    x = np.ma.array([-2, -1, -0.5, 0, 0.5, 1, 2, 1000, np.nan, np.inf, 0.25], mask=[0] * 10 + [1])
    for name in ("log", "log2", "log10", "arcsin", "arccos", "arccosh", "arctanh", "exp", "sinh"):
        assert getattr(halfulp, name)(x).mask.tolist() == getattr(np, name)(x).mask.tolist(), name
    assert np.flatnonzero(halfulp.log1p(x).mask).tolist() == [0, 1, 10]
    assert np.flatnonzero(halfulp.power(x, -0.5).mask).tolist() == [0, 1, 2, 3, 10]
    assert [np.flatnonzero(y.mask).tolist() for y in halfulp.lgamma_r(x)] == [[0, 1, 3, 10]] * 2
    assert np.flatnonzero(posit32.log(posit32.from_double(x)).mask).tolist() == [0, 1, 2, 3, 9, 10]
    for out in (np.ma.zeros(11, np.float32), x.copy()):
        halfulp.log(out if out.dtype == x.dtype else x, out=out)
        assert np.flatnonzero(out.mask).tolist() == [0, 1, 2, 3, 10]
    assert halfulp.log(np.ma.array(-1.0)) is np.ma.masked and halfulp.log(np.ma.array(1.0)) == 0
    assert np.flatnonzero(x.mask).tolist() == [10]


SMALL_TYPES = [name for name in dir(ml_dtypes) if name.startswith(("float", "bfloat")) and not name.endswith("fnu")]


@pytest.mark.parametrize("name", SMALL_TYPES)
@pytest.mark.parametrize("sign", [1, -1])
def test_small_types_with_and_without_infinities(name, sign):
    dtype = getattr(ml_dtypes, name)
    facts = ml_dtypes.finfo(dtype)
    x = sign * np.geomspace(float(facts.smallest_subnormal) / 4, np.arcsinh(float(facts.max)), 200)[:-1]
    for mode, to_whole in (("nearest", mpmath.nint), ("up", mpmath.ceil), ("down", mpmath.floor), ("zero", int)):
        with mpmath.workprec(600), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            exact = [mpmath.sinh(value) for value in x.tolist()]
            units = [mpmath.ldexp(1, max(mpmath.frexp(y)[1] - 1, facts.minexp) - facts.nmant) for y in exact]
            expected = [float(to_whole(y / unit) * unit) for y, unit in zip(exact, units, strict=True)]
            assert halfulp.sinh(x, out=np.empty(x.size, dtype), mode=mode).astype(float).tolist() == expected, mode
            assert float(halfulp.sinh(sign * 200.0, out=np.empty((), dtype), mode="zero")) == sign * float(facts.max)


def test_known_values_in_small_types():
    assert halfulp.exp(1.0, out=np.empty(1, ml_dtypes.float8_e4m3fn), mode="down")[0] == 2.5
    assert halfulp.exp(1.0, out=np.empty(1, ml_dtypes.float8_e8m0fnu), mode="up")[0] == 4
    with np.errstate(all="ignore"):
        assert np.isnan(halfulp.exp(7.0, out=np.empty(1, ml_dtypes.float8_e4m3fn), mode="up")[0])
    # Just above a midpoint of bfloat16, which is its nearest float32.
    assert halfulp.hypot(1 + 2.0**-8, 1e-20, out=np.empty(1, ml_dtypes.bfloat16))[0] == 1 + 2.0**-7
