"""Random formulas that lean to what is hard: huge and tiny constants, cancellation, ties and zeros."""

from fractions import Fraction

from plain import FUNCTIONS, RELATIONS, STEPS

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
        case ("if", *parts):
            spellings = ("if({0}, {1}, {2})", "({0} ? {1} : {2})", "({1} if {0} else {2})", "np.where({0}, {1}, {2})")
            texts = [text_of(part) for part in parts]
            return spellings[len(texts[1]) % len(spellings)].format(*texts)
        case ("min" | "max" as name, a, b):
            return f"{name}({text_of(a)}, {text_of(b)})"
        case ("and" | "or" as name, a, b):
            return f"({text_of(a)} {name} {text_of(b)})"
        case ("*", ("number", "2" | "3" | "10" as factor, _), ("x",)):
            return f"({factor}x)"
        case ("^", ("x",), ("number", "2", _)):
            return "(x\u00b2)"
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

    def condition(self, a):
        first = (self.pick(list(RELATIONS)), a, self.pick((self.point, number(0), X, self.constant())))
        return self.pick((first, first, (self.pick(("and", "or")), first, (self.pick(("<", ">=")), X, self.point))))

    def piecewise(self, a, b):
        return self.pick(
            (
                ("if", self.condition(self.pick((X, b))), a, b),
                ("*", a, self.condition(X)),
                self.either_order(self.pick(("min", "max")), a, self.pick((b, number(0)))),
                (self.pick(list(STEPS)), a),
            )
        )

    def oscillating(self, a):
        angle = self.pick((X, ("*", number(3), X), ("+", ("*", number("0.1"), X), number(1)), ("/", X, number(180))))
        wave = (self.pick(("sin", "cos", "tan")), self.pick((angle, ("*", ("pi",), angle))))
        return self.pick((wave, self.either_order(self.pick("+-*/"), wave, a), (self.pick(list(FUNCTIONS)), wave)))

    def logistic(self, u):
        """Forms whose exponentials overwhelm each other."""
        grown = ("exp", self.pick((u, ("negate", u))))
        share = ("/", self.pick((number(1), grown)), ("+", number(1), grown))
        return self.pick((share, ("log", share), ("-", number(1), share), ("-", ("log", ("cosh", u)), u)))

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
                ("*", self.pick((number(1), number(440), self.tie)), ("^", number(self.pick((2, 4, 10, "0.5"))), a)),
                self.piecewise(a, b),
                self.piecewise(a, b),
                self.oscillating(a),
                self.logistic(a),
                ("*", number(self.pick(("12.92", "0.01", "1.1"))), a),
                ("+", self.pick((self.tie, X, ("*", X, self.tie))), ("*", a, self.tiny())),
                self.either_order("*", self.pick((number(0), ("negate", number(0)), self.tiny())), a),
                ("-", ("+", a, b), b),
            )
        )
