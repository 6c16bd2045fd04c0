"""The installed Python package. Expected values come from the standard, or from the tool, which the oracle checks."""

import ctypes
import sys
import threading
import warnings
from pathlib import Path

import halfulp
import numpy as np
import pytest
from halfulp import posit32
from helpers import F32, P32, ROOT, report, run

X = np.linspace(0.05, 0.95, 2400, dtype=np.float32)


def test_every_function_is_a_documented_ufunc_with_a_stub():
    for module, names, dtype in ((halfulp, F32, "f32"), (posit32, P32, "p32")):
        stub = Path(module.__file__).with_suffix(".pyi").read_text()
        for name in names:
            function = getattr(module, name)
            assert isinstance(function, np.ufunc) and name in function.__doc__ and f"\n{name}: np.ufunc" in stub
            x, y = ("1.5" if name == "acosh" else "0.75"), np.empty(1, np.uint32)
            function(
                np.float32([x]) if dtype == "f32" else posit32.from_double([float(x)]), out=y.view(function.types[0][0])
            )
            assert y[0] == int(report("eval", name, x, "--format", dtype)["results"][0]["y"]["bits"], 16)


def test_views_outputs_and_broadcasting():
    y = halfulp.exp(X)
    assert np.array_equal(halfulp.exp(X[::-3]), y[::-3])
    assert np.array_equal(halfulp.exp(X.reshape(40, 60).T), y.reshape(40, 60).T)
    assert np.array_equal(halfulp.exp(X.astype(">f4")), y)
    assert np.array_equal(halfulp.exp(X, out=np.empty((2, X.size), np.float32))[1], y)
    assert np.array_equal(halfulp.exp(X, out=np.zeros_like(X), where=X > 0.5), np.where(X > 0.5, y, 0))
    assert halfulp.exp(X[:0]).shape == (0,)
    assert repr(halfulp.exp2(np.float32(3))) == repr(np.float32(8))
    assert np.array_equal(halfulp.sincos(X[::2]), (halfulp.sin(X[::2]), halfulp.cos(X[::2])))
    shifted = X.copy()
    assert np.array_equal(halfulp.exp(shifted[1:], out=shifted[:-1]), y[1:])


@pytest.mark.parametrize("argument", [1.0, [1.0], np.ones(3), np.ones(3, np.int64)])
def test_wider_arguments_are_refused(argument):
    with pytest.raises(TypeError, match=r"round twice.*astype"):
        halfulp.exp(argument)
    with pytest.raises(TypeError, match="from_double"):
        posit32.exp(argument)


def test_errstate():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for name in F32:
            assert np.isnan(getattr(halfulp, name)(np.full(20, np.nan, np.float32))).all()
        assert posit32.tanpi(posit32.from_double(0.5)) == posit32.NAR
    for function, x, kind in ((halfulp.log, 0, "divide"), (halfulp.log, -1, "invalid"), (halfulp.exp, 100, "over")):
        with np.errstate(**{kind: "raise"}), pytest.raises(FloatingPointError):
            function(np.float32(x))


def test_rounding_belongs_to_halfulp_and_to_this_thread():
    one, seen = np.float32(1), []
    with halfulp.rounding("up"):
        assert halfulp.exp(one).view(np.uint32) == 0x402DF855
        assert one + np.float32(1e-20) == one
        thread = threading.Thread(target=lambda: seen.append(halfulp.exp(one).view(np.uint32)))
        thread.start()
        thread.join()
        with pytest.raises(KeyError), halfulp.rounding("down"):
            raise KeyError
        assert halfulp.exp(one).view(np.uint32) == 0x402DF855
    assert seen == [0x402DF854] == [halfulp.exp(one).view(np.uint32)]
    with pytest.raises(ValueError, match="nearest, up, down, zero"):
        halfulp.rounding("upward")


def test_the_gil_is_released():
    x = np.zeros(1 << 24, np.float32)
    thread = threading.Thread(target=halfulp.exp, args=(x,), kwargs={"out": x})
    thread.start()
    seen_midway = False
    while thread.is_alive():
        seen_midway |= bool(x[0] == 1 and x[-1] == 0)
    assert seen_midway


def test_softposit_agrees_on_conversions_and_arithmetic():
    softposit = pytest.importorskip("softposit")
    library = ctypes.CDLL(str(ROOT / "build/lib/libhalfulp.so"))
    random = np.random.default_rng(9)
    for a, b in random.integers(1, 2**32, (3000, 2)).tolist():
        x, y = softposit.posit32(bits=a), softposit.posit32(bits=b)
        assert posit32.to_double(np.uint32(a)) == float(x)
        assert posit32.from_double(float(x) * 1.37) == softposit.posit32(float(x) * 1.37).v.v
        for name, result in (("add", x + y), ("subtract", x - y), ("multiply", x * y), ("divide", x / y)):
            assert getattr(library, f"halfulp_p32_{name}")(a, b) % 2**32 == result.v.v
    assert run(sys.executable, ROOT / "examples/softposit/exchange.py").stdout.startswith("2.302585")
