"""Random formulas that lean to what is hard: huge and tiny constants, cancellation, ties and zeros."""

from fractions import Fraction

from plain import FUNCTIONS

X = ("x",)


def number(text):
    return ("number", str(text), Fraction(text))


def power_of(base, exponent):
    size = number(abs(exponent))
    return ("^", number(base), ("negate", size) if exponent < 0 else size)


def literal(fraction):
    size = ("number", float(abs(fraction)).hex(), abs(fraction))
    return ("negate", size) if fraction < 0 else size


def text_of(formula):
    match formula:
        case (name,) | ("number", name, _):
            return name
        case ("negate", a):
            return f"(-{text_of(a)})"
        case (name, a):
            return f"{name}({text_of(a)})"
        case (operation, a, b):
            return f"({text_of(a)}{operation}{text_of(b)})"


class Formulas:
    """`point` is an input that will be tried, and `tie` a boundary between two results."""

    def __init__(self, random, point, tie):
        self.pick = random.choice
        self.random = random
        self.point = literal(point)
        self.tie = literal(tie)

    def tiny(self):
        return power_of(self.pick((2, 2, 10)), -self.pick((8, 24, 25, 53, 60, 127, 150, 300, 320, 1074, 1100, 2000)))

    def huge_integer(self):
        return ("+", power_of(self.pick((2, 10)), self.pick((20, 40, 64, 200))), number(self.pick((0, 1))))

    def constant(self):
        plain = number(self.pick((0, 1, 1, 2, 3, "0.5", "0.1", "1.01", 10, "1e-40", "1e38", "1e-400", "1e400")))
        rare = (self.tiny(), ("/", number(1), self.tiny()), self.huge_integer(), self.tie, self.point, ("pi",), ("e",))
        chosen = self.pick((plain, self.pick(rare)))
        return self.pick((chosen, chosen, ("negate", chosen)))

    def either_order(self, operation, a, b):
        return self.pick(((operation, a, b), (operation, b, a)))

    def cancelling(self, u):
        """The forms that the oracle rewrites, and their neighbours."""
        c = self.pick((number(1), number(1), self.constant()))
        name = self.pick(("exp", "cos", "cosh", "erf", "tanh", "log", "log", "softplus"))
        if name in ("log", "softplus"):
            return ("log", self.either_order(self.pick("+-"), number(1), u if name == "log" else ("exp", u)))
        term = self.pick(((name, u), ("*", c, (name, u)), ("^", ("e",), u)))
        return self.either_order(self.pick("+--"), c, term)

    def formula(self, depth):
        if depth == 0:
            return self.pick((X, X, X, ("negate", X), ("-", X, self.point), ("-", self.point, X), self.constant()))
        a, b = self.formula(depth - 1), self.formula(self.random.randrange(depth))
        small = self.pick((number(2), number(3), number("0.5"), ("negate", number(1)), ("/", number(1), number(3))))
        return self.pick(
            (
                (self.pick(list(FUNCTIONS)), a),
                (self.pick(list(FUNCTIONS)), a),
                self.either_order(self.pick("+-*/"), a, b),
                self.either_order(self.pick("+-*/^"), a, self.constant()),
                ("^", a, self.pick((small, self.huge_integer(), ("negate", self.huge_integer()), b))),
                self.cancelling(a),
                ("+", self.pick((self.tie, X, ("*", X, self.tie))), ("*", a, self.tiny())),
                self.either_order("*", self.pick((number(0), ("negate", number(0)), self.tiny())), a),
                ("-", ("+", a, b), b),
            )
        )
