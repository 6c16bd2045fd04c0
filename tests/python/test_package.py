"""The installed Python package. Expected values come from the standard, or from the tool, which the oracle checks."""

import asyncio
import ctypes
import pickle
import sys
import threading
import warnings

import halfulp
import numpy as np
import pytest
from halfulp import posit32
from helpers import F32, JOINT, P32, ROOT, report, run

X = np.linspace(0.05, 0.95, 2400, dtype=np.float32)


@pytest.mark.parametrize(
    ("module", "names", "number_format"), [(halfulp, F32, "f32"), (halfulp, F32, "f64"), (posit32, P32, "p32")]
)
def test_every_function_is_a_ufunc(module, names, number_format):
    make = {"f32": np.float32, "f64": float, "p32": lambda text: posit32.from_double(float(text))}[number_format]
    for name in names:
        function = getattr(module, name)
        assert isinstance(function, np.ufunc) and pickle.loads(pickle.dumps(function)) is function
        if name in JOINT:
            continue
        texts = ["1.5" if name == "acosh" else "0.75", "2.5"][: function.nin]
        expected = report("eval", name, *texts, "--format", number_format)["results"][0]["y"]["bits"]
        y = function(*map(make, texts))
        assert y.view(f"u{y.itemsize}") == int(expected, 16)
    for name in ("asin", "acos", "atan", "atan2", "asinh", "acosh", "atanh"):
        assert getattr(module, f"arc{name[1:]}") is getattr(module, name)
    assert module.power is module.pow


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


def test_two_arguments_broadcast_and_two_results_have_their_types():
    n = np.arange(1, 1200, dtype=np.float32)
    assert np.array_equal(halfulp.pow(n[::-2, None], np.float32([1, 2])), np.stack([n, n * n], 1)[::-2])
    assert np.array_equal(halfulp.power(n, 2), n * n) and np.array_equal(halfulp.hypot(3 * n, 4 * n), 5 * n)
    assert halfulp.pow(2, n[:3]).tolist() == [2, 4, 8]
    assert halfulp.pow.outer(n[1:3], n[:2]).tolist() == [[2, 4], [3, 9]]
    assert halfulp.hypot.reduce(np.float32([3, 4, 12, 84])) == 85
    assert halfulp.hypot.accumulate(np.float32([3, 4, 12, 84])).tolist() == [3, 5, 13, 85]
    y, sign = halfulp.lgamma_r(np.float32([2, -0.5]))
    assert (y[0], sign.dtype, sign.tolist()) == (0, np.intc, [1, -1])


@pytest.mark.parametrize(
    "call",
    [
        lambda: halfulp.exp(np.ones(3), dtype=np.float32),
        lambda: halfulp.exp(np.ones(3), signature="f->f", casting="unsafe"),
        lambda: halfulp.exp(np.ones(3), signature=(None, np.float32), casting="unsafe"),
        lambda: halfulp.exp(0.1, dtype=np.float32),
        lambda: halfulp.exp(np.ones(3, np.longdouble), dtype=np.float64),
        lambda: halfulp.exp(np.clongdouble(1j), dtype=np.complex128),
        lambda: halfulp.hypot.reduce(np.ones(3), 0, np.float32),
        lambda: halfulp.hypot.reduce(np.ones(3), out=np.zeros((), np.float32)),
        lambda: halfulp.pow.outer(np.ones(3), X, dtype=np.float32),
        lambda: halfulp.hypot.reduce(np.ones(3), dtype=np.float32),
        lambda: halfulp.hypot.reduce(X, initial=np.float64(0.1)),
        lambda: halfulp.hypot.accumulate(X, out=X.astype(np.float16)),
        lambda: posit32.from_double(np.ones(3, np.longdouble), signature="d->I"),
    ],
)
def test_no_way_in_or_out_rounds_twice_in_silence(call):
    with pytest.raises(TypeError, match="round twice"):
        call()


def test_a_narrower_output_is_rounded_once():
    x = np.float16([0.007297515869140625, 1])
    assert halfulp.exp(x).dtype == np.float32 and halfulp.exp(x).astype(np.float16)[0] == 1.0078125
    assert halfulp.exp(x, out=np.empty(2, np.float16))[0] == 1.0068359375
    assert halfulp.exp(x, np.zeros(2, np.float16), where=[True, False]).tolist() == [1.0068359375, 0]
    halfulp.exp.at(x, [0])
    assert x.tolist() == [1.0068359375, 1]
    assert posit32.from_double(np.array([2**62 + 2**49 + 1]))[0] == posit32.from_double(2.0**62 + 2**50)
    assert posit32.from_double(-(2**62) - 2**49 - 1) == posit32.from_double(-(2.0**62) - 2**50)


# A double's sine is far nearer the exact one than any boundary of float16 is.
@pytest.mark.parametrize("mode", ["nearest", "up", "down", "zero"])
def test_every_float16_sine_in_place_and_in_each_mode(mode):
    x = np.arange(0x0400, 0x7C00, dtype=np.uint16).view(np.float16)
    exact, cosine = np.sin(x.astype(np.float64)), halfulp.cos(x)
    with halfulp.rounding(mode):
        y, beside = halfulp.sincos(x, out=(x, None))
    assert y is x and np.allclose(beside, cosine, atol=0, rtol=2e-7)
    below, above = (np.nextafter(y, np.float16(side)).astype(np.float64) for side in (-2, 2))
    up, down = (below < exact) & (exact < y), (y < exact) & (exact < above)
    right = {"nearest": y == exact.astype(np.float16), "up": up, "down": down, "zero": np.where(exact < 0, up, down)}
    assert right[mode].all()


def test_a_container_with_its_own_ufuncs_is_guarded_once_unwrapped():
    class Boxed:
        def __init__(self, values):
            self.values = values

        def __array_ufunc__(self, ufunc, method, *inputs, **kwargs):
            return getattr(ufunc, method)(self.values, **kwargs)

    assert halfulp.exp2(Boxed(np.float32(3))) == 8
    with pytest.raises(TypeError, match="round twice"):
        halfulp.exp2(Boxed(np.ones(3)), dtype=np.float32)


@pytest.mark.parametrize("argument", [1.0, [1.0], np.ones(3), np.ones(3, np.int64)])
def test_posit_functions_refuse_numbers(argument):
    with pytest.raises(TypeError, match="from_double"):
        posit32.exp(argument)


def test_errstate():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for name in F32:
            function = getattr(halfulp, name)
            for dtype in (np.float32, np.float64):
                assert np.isnan(function(*[np.full(20, np.nan, dtype)] * function.nin)[0]).all()
        assert posit32.tanpi(posit32.from_double(0.5)) == posit32.NAR
    for function, x, kind in ((halfulp.log, 0, "divide"), (halfulp.log, -1, "invalid"), (halfulp.exp, 800, "over")):
        for dtype in (np.float32, np.float64):
            with np.errstate(**{kind: "raise"}), pytest.raises(FloatingPointError):
                function(dtype(x))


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


def test_rounding_belongs_to_this_task():
    async def exp_of_one(mode):
        with halfulp.rounding(mode):
            await asyncio.sleep(0)
            x = np.ones(1, np.float32)
            halfulp.exp.at(x, [0])
            return [halfulp.exp(np.float32(1)).view(np.uint32), x.view(np.uint32)[0]]

    async def interleaved():
        return await asyncio.gather(exp_of_one("up"), exp_of_one("down"), exp_of_one("up"))

    assert asyncio.run(interleaved()) == [[0x402DF855] * 2, [0x402DF854] * 2, [0x402DF855] * 2]
    assert halfulp.exp(np.float32(1)).view(np.uint32) == 0x402DF854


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
