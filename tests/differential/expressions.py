"""Compares round_once in C++, in Python and by the tool with the plain evaluation, on random expressions.

python expressions.py SECONDS [FIRST_SEED]
"""

import json
import random
import struct
import sys
import tempfile
import time
import warnings
from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from pathlib import Path

import plain
from helpers import INCLUDE, LIB, TOOL, compile_text, run
from number_formats import F32, F64, Ieee
from random_formulas import Formulas, X, number, power_of, text_of

POINTS = 12
SIZES = (0, 1, 1, 2, 3, 0.5, 0.1, 1e-9, 1e-30, 1e-300, 5e-324, 40, 700, 3000, 1e7, 1e30, 1e300)


@dataclass
class Case:
    seed: int
    number_format: Ieee
    names: str
    formula: tuple
    points: list

    @cached_property
    def expected(self):
        points = (dict(zip(self.names, point, strict=True)) for point in self.points)
        return [plain.rounded(self.formula, self.number_format, **point) for point in points]

    @property
    def text(self):
        return f"f({', '.join(self.names)}) = {text_of(self.formula)}"


def with_variables(formula, pick):
    if formula == X:
        return (pick(),)
    return formula if formula[0] == "number" else (formula[0], *(with_variables(part, pick) for part in formula[1:]))


def random_case(seed):
    chance = random.Random(seed)
    number_format = chance.choice((F64, F64, F32))
    names = "abcd"[: chance.choice((1, 2, 2, 3, 4))]

    def pattern(earlier):
        if earlier and chance.random() < 0.25:
            return max(chance.choice(earlier) % number_format.sign_bit + chance.choice((0, 0, 1, -1)), 0)
        size = Fraction(chance.choice((chance.choice(SIZES), chance.uniform(0, 4), chance.uniform(0, 12))))
        negative = chance.random() < 0.35
        return min(number_format.round(size, False), number_format.infinity - 2) + negative * number_format.sign_bit

    points = [[] for _ in range(POINTS)]
    for point in points:
        for _ in names:
            point.append(pattern(point))
    formulas = Formulas(chance, number_format.value(points[0][0]), Fraction(1))
    formulas.tie = ("+", number(1), power_of(2, -number_format.fraction_bits - 1))
    formula = with_variables(formulas.formula(chance.choice((1, 2, 2, 3, 3))), lambda: chance.choice(names))
    return Case(seed, number_format, names, formula, points)


def number_in_cpp(fraction):
    if fraction < 2**1000 and Fraction(float(fraction)) == fraction:
        return f"(ratio(1) * {float(fraction).hex()})"
    if max(fraction.as_integer_ratio()) < 2**63:
        return "ratio({}LL, {}LL)".format(*fraction.as_integer_ratio())
    power = len(str(fraction.numerator)) - len(str(fraction.denominator))
    return f"({number_in_cpp(fraction / Fraction(10) ** power)} * pow(ratio(10), {power}))"


def code_of(formula, in_cpp):
    def call(name, *parts):
        return f"{name}({', '.join(code_of(part, in_cpp) for part in parts)})"

    match formula:
        case ("e",):
            return call("exp", number(1))
        case (name,):
            return name
        case ("number", _, fraction):
            return number_in_cpp(fraction) if in_cpp else f"(pi * 0 + {fraction!r})"
        case ("negate", a):
            return call("-", a)
        case ("sign", a) if in_cpp:
            return code_of(("-", (">", a, number(0)), ("<", a, number(0))), in_cpp)
        case ("if" | "^" as name, *parts):
            return call("where" if name == "if" else "pow", *parts)
        case (name, *parts) if name in ("min", "max") or len(parts) == 1:
            return call(name, *parts)
        case (name, a, b):
            sign = {"and": "&", "or": "|"}[name] * (1 + in_cpp) if name.isalpha() else name
            return f"({code_of(a, in_cpp)} {sign} {code_of(b, in_cpp)})"


# Each route gives a list for each case, with the pattern of each result, or None where it says that it is undecided.
CPP_HEAD = """#include <bit>
#include <cstdio>
#include <halfulp/round_once.hpp>
#include <vector>
using namespace halfulp;
template <class T> using Word = std::conditional_t<sizeof(T) == 8, uint64_t, uint32_t>;
template <class T> std::vector<T> of(std::vector<Word<T>> x) { return {(T*)x.data(), (T*)x.data() + x.size()}; }
template <class T, class Call, class Array> void show(Call call, Array array) {
  std::vector<T> y(POINTS);
  array(y);
  for (size_t i = 0; i < y.size(); ++i) {
    const auto [value, decided] = call(i);
    if (std::bit_cast<Word<T>>(value) != std::bit_cast<Word<T>>(y[i])) std::printf("-1 ");
    else decided ? std::printf("%llu ", (unsigned long long)std::bit_cast<Word<T>>(value)) : std::printf("? ");
  }
  std::puts("");
}
""".replace("POINTS", str(POINTS))


def columns_in_cpp(case):
    kind = "double" if case.number_format is F64 else "float"
    columns = zip(case.names, zip(*case.points, strict=True), strict=True)
    return kind, "".join(f"const auto x{n} = of<{kind}>({{{', '.join(map(hex, c))}}});" for n, c in columns)


def output_of(folder, text, *sources):
    flags = ("-std=c++20", "-fno-strict-aliasing", INCLUDE, *sources, LIB / "libhalfulp.a")
    lines = run(compile_text(folder, text, *flags, compiler="c++")).stdout.splitlines()
    return [[None if word == "?" else int(word) for word in line.split()] for line in lines]


def by_cpp(cases, folder):
    text = CPP_HEAD + "int main() {\n"
    for case in cases:
        kind, columns = columns_in_cpp(case)
        parameters, each = (", ".join(spelling.format(n) for n in case.names) for spelling in ("term {}", "x{}[i]"))
        text += f"""{{ {columns}
          const expression<{len(case.names)}> f([]({parameters}) {{ return {code_of(case.formula, True)}; }});
          show<{kind}>([&](size_t i) {{ return round_once_checked(f, {each}); }},
                       [&](auto& y) {{ round_once_array(f, y, {each.replace("[i]", "")}); }}); }}\n"""
    return output_of(folder, text + "}")


def by_python(cases, _):
    import halfulp
    import numpy as np

    scope = vars(np) | vars(halfulp) | {"min": np.minimum, "max": np.maximum, "Fraction": Fraction}

    def result_of(f, code, point):
        try:
            return int(f(*np.array(point, f"u{code}").view(f"f{code}")).view(f"u{code}"))
        except halfulp.UndecidedWarning:
            return None

    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for case in cases:
            f = halfulp.round_once(eval(f"lambda {', '.join(case.names)}: {code_of(case.formula, False)}", scope))
            yield [result_of(f, case.number_format.width // 8, point) for point in case.points]


def by_eval(cases, _):
    def results_of(case, points):
        words = (f"bits:{pattern:#x}" for point in points for pattern in point)
        options = ("--expr", case.text, "--format", case.number_format.name, "--json")
        result = run("timeout", 5, TOOL, "eval", *options, *words, status=None)
        assert result.returncode in (0, 1, 124), result.stderr
        if result.returncode != 0:
            return [None] * len(points)
        return [int(one["y"]["bits"], 16) for one in json.loads(result.stdout)["results"]]

    for case in cases:
        known = iter(
            results_of(
                case, [p for p, y in zip(case.points, case.expected, strict=True) if y is not None] or case.points
            )
        )
        yield [None if y is None else next(known) for y in case.expected]


def by_generate(cases, folder):
    """generate checks its code against its own oracle, which is a fault if it fails. A NaN may be undecided."""
    for case in cases:
        name = case.number_format.name
        options = ("--expr", case.text, "--format", name, "--name", "made", "--out", folder)
        is_swept = len(case.names) == 1 and name == "f32"
        result = None if is_swept else run("timeout", 20, TOOL, "generate", *options, status=None)
        assert is_swept or "the library" not in result.stderr, f"{case.text}: {result.stderr}"
        if is_swept or result.returncode != 0:
            yield [None] * POINTS
            continue
        kind, columns = columns_in_cpp(case)
        each = ", ".join(f"x{n}[i]" for n in case.names)
        text = f"""#include "made.h"\n{CPP_HEAD} int main() {{ {columns}
          show<{kind}>([&](size_t i) {{ auto y = made_{name}({each}); return std::pair(y, y == y); }},
        [&](auto& y) {{ made_{name}_array({each.replace("[i]", ".data()")}, y.data(), y.size()); }}); }}"""
        yield from output_of(folder, text, folder / "made.cpp")


def faults_of(route, cases, folder, counts):
    for case, results in zip(cases, route(cases, folder), strict=True):
        for point, given, expected in zip(case.points, results, case.expected, strict=True):
            counts[f"{route.__name__} {'undecided' if given is None else 'compared'}"] += expected is not None
            if given == -1 or (None not in (given, expected) and given != expected):
                code = "dQ" if case.number_format is F64 else "fI"
                x = [struct.unpack(code[0], struct.pack(code[1], pattern))[0] for pattern in point]
                where = f"seed {case.seed}, {route.__name__}: {case.text} in {case.number_format.name} at {x}"
                yield f"{where}: gave {given:#x}, plain {expected and hex(expected)}"
                break


def main(seconds, first_seed=None):
    first = seed = random.randrange(10**9) if first_seed is None else int(first_seed)
    end = time.monotonic() + float(seconds)
    counts = Counter(faults=0)
    while time.monotonic() < end:
        cases = [random_case(seed + i) for i in range(100)]
        seed += len(cases)
        for route in (by_cpp, by_python, by_eval, by_generate):
            with tempfile.TemporaryDirectory() as folder:
                for fault in faults_of(route, cases[: 1 if route is by_generate else None], Path(folder), counts):
                    print(fault, flush=True)
                    counts["faults"] += 1
    print(f"seeds {first} to {seed - 1}:", ", ".join(f"{count} {kind}" for kind, count in sorted(counts.items())))
    return 1 if counts["faults"] else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
