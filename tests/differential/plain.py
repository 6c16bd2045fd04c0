"""A formula as typed, evaluated with fractions and mpmath. It shares no code with the oracle, and rewrites nothing.

A formula is a tree of tuples. What is not a fraction is carried twice, with different noise added at each step, so the
gap between the two shows how many digits are left.
"""

from dataclasses import dataclass
from fractions import Fraction

import mpmath as mp

NOISE = (1, -3)
WIDEST_FRACTION = 20_000


class Undefined(Exception):
    """A pole, or no real value."""


class Undecided(Exception):
    """This precision cannot tell."""


@dataclass(frozen=True)
class Value:
    exact: Fraction | None
    runs: tuple
    negative: bool  # for a zero too


def width(fraction):
    return fraction.numerator.bit_length() + fraction.denominator.bit_length()


def as_fraction(y):
    negative, mantissa, exponent, _ = y._mpf_
    return (-1) ** negative * int(mantissa) * Fraction(2) ** int(exponent)


def with_noise(runs):
    size = mp.ldexp(1 + mp.mpf(hash(runs[0]) % 1021) / 1021, 40 - mp.mp.prec)
    return tuple(y * (1 + noise * size) for y, noise in zip(runs, NOISE, strict=True))


def inexact(runs):
    a, b = with_noise(runs)
    if not mp.isfinite(a) or not abs(a - b) < mp.ldexp(abs(a), -100):
        raise Undecided
    return Value(None, (a, b), a < 0)


def exact(fraction, negative_zero=False):
    fraction = Fraction(fraction)
    y = mp.mpf(fraction.numerator) / fraction.denominator
    runs = (y, y) if as_fraction(y) == fraction else with_noise((y, y))
    return Value(fraction if width(fraction) <= WIDEST_FRACTION else None, runs, y < 0 or (y == 0 and negative_zero))


def each_run(function, *values):
    """The results of both runs, which must agree on whether there is one."""
    runs = []
    for arguments in zip(*(value.runs for value in values), strict=True):
        try:
            y = function(*arguments)
            runs.append(y if isinstance(y, mp.mpf) and mp.isfinite(y) else None)
        except (ValueError, ZeroDivisionError):
            runs.append(None)
    if None in runs:
        raise Undefined if runs == [None, None] else Undecided
    return runs


def negate(a):
    return Value(None if a.exact is None else -a.exact, tuple(-y for y in a.runs), not a.negative)


def add(a, b):
    if None not in (a.exact, b.exact):
        return exact(a.exact + b.exact, a.negative and b.negative)
    return inexact(each_run(mp.fadd, a, b))


def multiply(a, b):
    if 0 in (a.exact, b.exact):
        return exact(0, a.negative != b.negative)
    return exact(a.exact * b.exact) if None not in (a.exact, b.exact) else inexact(each_run(mp.fmul, a, b))


def reciprocal(a):
    if a.exact == 0:
        raise Undefined
    return exact(1 / a.exact) if a.exact else inexact([1 / y for y in a.runs])


def power(a, b):
    is_whole = b.exact is not None and b.exact.denominator == 1
    if b.exact == 0 or a.exact == 1:
        return exact(1)
    if is_whole and a.negative:
        size = power(negate(a), b)
        return negate(size) if b.exact % 2 else size
    if a.negative and b.exact is None and mp.floor(b.runs[0]) != mp.floor(b.runs[1]):
        raise Undecided
    if a.exact == 0 and not b.negative:
        return exact(0)
    if a.exact == 0 or a.negative:
        raise Undefined
    if is_whole and a.exact and abs(b.exact) * width(a.exact) <= WIDEST_FRACTION:
        return exact(a.exact**b.exact.numerator)
    return call("exp", multiply(b, call("log", a)))


def log_of_gamma(x):
    return mp.loggamma(x).real


SAME_AT_BOTH_ZEROS = ("exp", "log", "log10", "cosh", "acosh", "cos", "cospi", "acos", "erfc")
KEEP_ZERO = ("expm1", "log1p", "sinh", "tanh", "asinh", "atanh", "sin", "tan", "sinpi", "asin", "atan", "sqrt", "erf")
# name: (function, whether a zero result has the argument's sign)
FUNCTIONS = {
    **{name: (getattr(mp, name), name in KEEP_ZERO) for name in SAME_AT_BOTH_ZEROS + KEEP_ZERO},
    "exp2": (lambda x: mp.exp(x * mp.ln2), False),
    "exp10": (lambda x: mp.exp(x * mp.ln10), False),
    "exp2m1": (lambda x: mp.expm1(x * mp.ln2), True),
    "exp10m1": (lambda x: mp.expm1(x * mp.ln10), True),
    "log2": (lambda x: mp.log(x) / mp.ln2, False),
    "log2p1": (lambda x: mp.log1p(x) / mp.ln2, True),
    "log10p1": (lambda x: mp.log1p(x) / mp.ln10, True),
    "tanpi": (lambda x: mp.sinpi(x) / mp.cospi(x), True),
    "asinpi": (lambda x: mp.asin(x) / mp.pi, True),
    "acospi": (lambda x: mp.acos(x) / mp.pi, False),
    "atanpi": (lambda x: mp.atan(x) / mp.pi, True),
    "rsqrt": (lambda x: 1 / mp.sqrt(x), False),
    "cbrt": (lambda x: mp.sign(x) * mp.cbrt(abs(x)), True),
    "tgamma": (mp.gamma, False),
    "lgamma": (log_of_gamma, False),
    "abs": (abs, False),
}


def call(name, a):
    function, keeps_sign = FUNCTIONS[name]
    if name == "abs":
        return negate(a) if a.negative else a
    # Beyond these, mpmath is slow, or the noise spans poles.
    if a.exact != 0 and not -100_000 < mp.mag(a.runs[0]) < (20 if "gamma" in name or "erf" in name else 150):
        raise Undecided
    runs = each_run(function, a)
    # At a small and short argument, a value that agrees with a short number for hundreds of bits is that number.
    if a.exact is not None and a.runs[0] == a.runs[1] and abs(a.exact) <= 8 and width(a.exact) < 40:
        short = mp.fadd(runs[0], 0, prec=48)
        if abs(short - runs[0]) <= mp.ldexp(abs(short), 20 - mp.mp.prec):
            odd_turn = name == "tanpi" and a.exact % 2 == 1
            return exact(as_fraction(short), (keeps_sign and a.negative) != odd_turn)
    return inexact(runs)


def sign_of(a):
    return 0 if a.exact == 0 else (-1 if a.negative else 1)


def order_of(a, b):
    return sign_of(add(a, negate(b)))


def larger(a, b):
    order = order_of(a, b)
    return a if order > 0 or (order == 0 and b.negative) else b


def floor(a):
    low, high = bounds(a)
    if low // 1 != high // 1 or (a.exact is None and abs(low) > 2**100):
        raise Undecided
    return exact(low // 1, a.negative)


def sine_of_half_turns(name, a):
    """sin(pi a) or cos(pi a). Unlike sinpi's, its zero is -0 only at -0."""
    y = call(name + "pi", a if a.exact is None or a.exact == 0 else exact(a.exact % 2))
    return exact(0) if y.exact == 0 and a.exact != 0 else y


STEPS = {"floor": floor, "ceil": lambda a: negate(floor(negate(a))), "sign": lambda a: exact(sign_of(a))}
RELATIONS = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1), "==": (0,), "!=": (-1, 1)}
OPERATIONS = {
    "max": larger,
    "min": lambda a, b: negate(larger(negate(a), negate(b))),
    "+": add,
    "-": lambda a, b: add(a, negate(b)),
    "*": multiply,
    "/": lambda a, b: multiply(a, reciprocal(b)),
    "^": power,
}


def value_of(formula, x):
    """x has the value of each variable."""
    match formula:
        case (name,) if name in x:
            return x[name]
        case ("pi" | "e" as name,):
            return inexact([+getattr(mp, name)] * 2)
        case ("number", _, fraction):
            return exact(fraction)
        case ("negate", a):
            return negate(value_of(a, x))
        case ("if", condition, a, b):
            return value_of(a if sign_of(value_of(condition, x)) else b, x)
        case ("and" | "or" as name, a, b):
            first = sign_of(value_of(a, x)) != 0
            return exact(first if first == (name == "or") else sign_of(value_of(b, x)) != 0)
        case ("sin" | "cos" as name, ("*", ("pi",), a)):
            return sine_of_half_turns(name, value_of(a, x))
        case (name, a) if name in STEPS:
            return STEPS[name](value_of(a, x))
        case (relation, a, b) if relation in RELATIONS:
            return exact(order_of(value_of(a, x), value_of(b, x)) in RELATIONS[relation])
        case (name, a):
            return call(name, value_of(a, x))
        case (operation, a, b):
            return OPERATIONS[operation](value_of(a, x), value_of(b, x))


def bounds(value):
    """Two fractions around the value. Sizes far beyond every format are brought nearer."""
    if value.exact is not None:
        return value.exact, value.exact
    a, b = value.runs
    if abs(mp.mag(a)) > 1200:
        return (as_fraction(mp.ldexp(mp.sign(a), 1200 if abs(a) > 1 else -1200)),) * 2
    a, b = as_fraction(a), as_fraction(b)
    reach = 1024 * abs(a - b) + abs(a) / 2 ** (mp.mp.prec - 8)
    return a - reach, a + reach


def rounded(formula, number_format, pattern=None, **patterns):
    """The result's pattern, or None where this evaluation cannot tell. One pattern alone is that of x."""
    patterns = patterns or {"x": pattern}
    if any(number_format.value(one) is None for one in patterns.values()):
        return number_format.no_value
    for precision in (400, 2400):
        with mp.workprec(precision):
            try:
                x = {k: exact(number_format.value(p), number_format.is_negative(p)) for k, p in patterns.items()}
                value = value_of(formula, x)
            except Undefined:
                return number_format.no_value
            except Undecided:
                continue
            low, high = (number_format.round(end, value.negative) for end in bounds(value))
            if low == high:
                return low
    return None
