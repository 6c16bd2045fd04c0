"""What a function of `round_once` is called on: terms, which record what is done to them."""

import math
import struct
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any, NoReturn

import numpy as np

from halfulp._core import operations

_CODES = {name: code for code, name in enumerate(operations.split())}
_INSTRUCTION = struct.Struct("=4Hd")
MOST_INSTRUCTIONS = 256
_DIGIT_BITS = 52


def _operator(name: str, swapped: bool = False) -> Callable[..., Any]:
    return lambda *operands: apply(name, *(operands[::-1] if swapped else operands))


def _refusal(message: str) -> Callable[..., NoReturn]:
    def refuse(*_: Any, **__: Any) -> NoReturn:
        raise TypeError(f"halfulp.round_once cannot trace {message}")

    return refuse


class Term:
    """An exact real value. `detail` is the number of an argument, or a literal's value."""

    def __init__(self, operation: str, *operands: "Term", detail: float = 0) -> None:
        self.operation, self.operands, self.detail = operation, operands, detail

    def __repr__(self) -> str:
        return "halfulp.pi" if self.operation == "pi" else f"<halfulp term: {self.operation}>"

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **keywords: Any) -> "Term":
        name = ufunc.__name__
        # halfulp's own come with their mode, which has no meaning for an exact value.
        if name.startswith("halfulp_"):
            name = name.removeprefix("halfulp_").rpartition("_")[0]
        if method != "__call__" or keywords:
            _refusal(f"{name} with {', '.join(keywords) or method}: call it on its arguments alone")()
        return apply(name, *inputs)

    def __array_function__(self, function: Any, types: Any, args: tuple[Any, ...], keywords: dict[str, Any]) -> "Term":
        if function is np.clip:
            limits = dict(zip(("a_min", "a_max"), args[1:], strict=False)) | keywords
            return as_term(args[0]).clip(*(limits.get(f"a_{end}", limits.get(end)) for end in ("min", "max")))
        if function is np.zeros_like or function is np.ones_like:
            return as_term(function is np.ones_like)
        if keywords or (function.__name__, len(args)) not in (("where", 3), ("sinc", 1)):
            _refusal(f"np.{function.__name__}: write it with operators, ufuncs and np.where(condition, a, b)")()
        return apply(function.__name__, *args)

    def clip(self, low: Any = None, high: Any = None) -> "Term":
        raised = self if low is None else apply("max", self, low)
        return raised if high is None else apply("min", raised, high)

    __add__, __radd__ = _operator("add"), _operator("add", True)
    __sub__, __rsub__ = _operator("subtract"), _operator("subtract", True)
    __mul__, __rmul__ = _operator("multiply"), _operator("multiply", True)
    __truediv__, __rtruediv__ = _operator("divide"), _operator("divide", True)
    __floordiv__, __rfloordiv__ = _operator("floor_divide"), _operator("floor_divide", True)
    __mod__, __rmod__ = _operator("remainder"), _operator("remainder", True)
    __pow__, __rpow__ = _operator("pow"), _operator("pow", True)
    __neg__, __pos__, __abs__ = _operator("negate"), _operator("positive"), _operator("abs")
    __lt__, __gt__ = _operator("less"), _operator("less", True)
    __le__, __ge__ = _operator("less_equal"), _operator("less_equal", True)
    __eq__, __ne__ = _operator("equal"), _operator("not_equal")
    __and__ = __rand__ = _operator("logical_and")
    __or__ = __ror__ = _operator("logical_or")
    __xor__ = __rxor__ = _operator("logical_xor")
    __invert__ = _operator("logical_not")
    __hash__ = object.__hash__

    __bool__ = _refusal(
        "an if, and, or, not, min or max on an argument: write np.where(condition, a, b), &, |, ~, np.minimum or"
        " np.maximum"
    )
    __float__ = __int__ = __index__ = __complex__ = __floor__ = __ceil__ = __trunc__ = __round__ = _refusal(
        "a function that needs a Python number, as math.exp and float do: write np.exp or halfulp.exp, and so on"
    )
    __array__ = _refusal("an argument as an array: use it as it is, without np.asarray")
    __getitem__ = __iter__ = __len__ = _refusal("an index or a loop: the function gets one element of each argument")


pi = Term("pi")


def _whole(n: int) -> Term:
    """A long one is written in base 2^52."""
    if abs(n) < 2**1023 and int(float(n)) == n:
        return Term("literal", detail=float(n))
    if n.bit_length() > _DIGIT_BITS * MOST_INSTRUCTIONS // 3:
        raise ValueError(f"halfulp.round_once: a number of {n.bit_length()} bits is too long; write it as a power")
    high, low = divmod(n, 2**_DIGIT_BITS)
    return Term("add", Term("multiply", _whole(high), _whole(2**_DIGIT_BITS)), _whole(low))


def as_term(value: Any) -> Term:
    if isinstance(value, Term):
        return value
    if isinstance(value, np.ndarray | np.generic) and np.ndim(value) == 0:
        value = value.item()
    if isinstance(value, float):
        if math.isinf(value):
            raise ValueError("halfulp.round_once: an infinity is not a real number; np.nan stands for no value")
        return Term("literal", detail=value)
    if isinstance(value, int | Fraction | Decimal):
        numerator, denominator = value.as_integer_ratio()
        return _whole(numerator) if denominator == 1 else Term("divide", _whole(numerator), _whole(denominator))
    advice = "pass it as an argument" if isinstance(value, np.ndarray) else "use real numbers"
    raise TypeError(f"halfulp.round_once cannot trace a value of type {type(value).__name__}: {advice}")


def ratio(numerator: int, denominator: int = 1) -> Term:
    """An exact number for `round_once`. Unlike a Fraction, it may go into a ufunc alone: `np.sqrt(ratio(2))`."""
    return as_term(Fraction(numerator, denominator))


_SYNONYMS = {
    **{f"arc{name[1:]}": name for name in ("asin", "acos", "atan", "atan2", "asinh", "acosh", "atanh")},
    **dict(negative="negate", absolute="abs", fabs="abs", power="pow", float_power="pow", true_divide="divide"),
    **dict(minimum="min", maximum="max", fmin="min", fmax="max", deg2rad="radians", rad2deg="degrees"),
    **dict(bitwise_and="logical_and", bitwise_or="logical_or", bitwise_xor="logical_xor", invert="logical_not"),
    # SciPy's.
    **dict(gamma="tgamma", gammaln="lgamma"),
}
_COMPOSED: dict[str, Callable[..., Any]] = {
    "positive": lambda a: a,
    "square": lambda a: a * a,
    "reciprocal": lambda a: 1 / a,
    "greater": lambda a, b: b < a,
    "greater_equal": lambda a, b: b <= a,
    "not_equal": lambda a, b: ~(a == b),
    "logical_not": lambda a: apply("where", a, 0, 1),
    "logical_and": lambda a, b: apply("where", a, apply("where", b, 1, 0), 0),
    "logical_or": lambda a, b: apply("where", a, 1, apply("where", b, 1, 0)),
    "logical_xor": lambda a, b: ~a != ~b,
    "sign": lambda a: (a > 0) - (a < 0),
    "signbit": lambda a: apply("copysign", 1, a) < 0,
    "heaviside": lambda a, at_zero: apply("where", a, a > 0, at_zero),
    "ceil": lambda a: -apply("floor", -a),
    "trunc": lambda a: apply("copysign", apply("floor", abs(a)), a),
    "floor_divide": lambda a, b: apply("floor", a / b),
    "remainder": lambda a, b: apply("copysign", a - b * (a // b), b),
    "fmod": lambda a, b: apply("copysign", a - b * apply("trunc", a / b), a),
    "radians": lambda a: a * pi / 180,
    "degrees": lambda a: a * 180 / pi,
    "sinc": lambda a: apply("where", a, apply("sinpi", a) / (pi * a), 1),
    "logaddexp": lambda a, b: apply("log", apply("exp", a) + apply("exp", b)),
    "logaddexp2": lambda a, b: apply("log2", apply("exp2", a) + apply("exp2", b)),
    "expit": lambda a: 1 / (1 + apply("exp", -a)),
    "logit": lambda a: apply("log", a / (1 - a)),
}


def apply(name: str, *operands: Any) -> Term:
    name = _SYNONYMS.get(name, name)
    terms = [as_term(operand) for operand in operands]
    if name in _COMPOSED:
        return as_term(_COMPOSED[name](*terms))
    if name not in _CODES:
        _refusal(f"{name}: write it with operators, np.where and the functions of halfulp that have one result")()
    return Term(name, *terms)


def instructions_of(result: Term) -> bytes:
    """Those of <halfulp/expression.h>, with each value once."""
    written: dict[bytes, int] = {}
    positions: dict[int, int] = {}
    pending = [result]
    while pending:
        term = pending[-1]
        missing = [operand for operand in term.operands if id(operand) not in positions]
        pending += missing
        if missing:
            continue
        is_argument = term.operation == "argument"
        operands = [int(term.detail)] if is_argument else [positions[id(operand)] for operand in term.operands]
        packed = _INSTRUCTION.pack(_CODES[term.operation], *[*operands, 0, 0, 0][:3], 0 if is_argument else term.detail)
        positions[id(pending.pop())] = written.setdefault(packed, len(written))
        if len(written) > MOST_INSTRUCTIONS:
            raise ValueError(
                f"halfulp.round_once: an expression has at most {MOST_INSTRUCTIONS} operations and numbers"
            )
    return b"".join(written)
