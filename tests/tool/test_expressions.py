"""The tool on formulas of several variables and of doubles, and round_once under a user's compiler flags."""

import pytest
from helpers import INCLUDE, LIB, TOOL, compile_text, refusal, report, run

LOGADDEXP = "log(exp(a) + exp(b))"
ROOT = "f(a, b, c) = (-b + sqrt(b^2 - 4*a*c))/(2*a)"


def results(formula, *x, options=("--format", "f64")):
    return [one["y"]["hex"] for one in report("eval", "--expr", formula, *x, *options)["results"]]


def test_eval_takes_the_variables_in_the_order_of_the_heading_or_of_their_first_use():
    assert results(LOGADDEXP, 1000, 1000) == ["0x1.f458b90bfbe8ep+9"]
    assert results("b - a", 3, 1, 1, 3) == ["0x1p+1", "-0x1p+1"]
    for heading in ("f(a, b) =", "lambda a, b:", "(a, b) =>", "g( a,b ) :="):
        assert results(f"{heading} b - a", 3, 1) == ["-0x1p+1"]
    assert results("f(e, unused, lat1) = e*lat1", 3, 0, 2) == ["0x1.8p+2"]
    assert results("a/b", 1, 3, options=("--format", "bf16", "--mode", "down")) == ["0x1.54p-2"]
    assert run(TOOL, "eval", "--expr", "a + b + c", 1, 2, 3).stdout.startswith("f(1, 2, 3) = 6 ")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("eval", "--expr", "a*x", 1, 2, 3), "has the variables a, x, so it takes 2 numbers at a time"),
        (("eval", "--expr", "f(a, b) = a + c", 1, 2), "unknown name 'c'; the variables are 'a', 'b'"),
        (("eval", "--expr", "f(a, a) = a", 1, 2), "the heading has 'a' twice"),
        (("eval", "--expr", "a + b + ab", 1, 2), "'ab' is ambiguous: write a*b"),
        (("eval", "--expr", "a+b+c+d+g+h+i+j+k", 1), "'k' is one variable too many"),
        (("eval", "--expr", "a/b", 0, 0, "--limits"), "--limits goes with one variable"),
        (("generate", "--expr", "a/b", "--name", "q", "--format", "p32"), "several go with f32 and f64"),
        (("generate", "--expr", "sin(x)/x", "--name", "q", "--format", "f64", "--limits"), "write a choice"),
        (("generate", "--expr", "a" + "".join(f"+{k}*b" for k in range(100)), "--name", "q"), "it may have 256"),
    ],
)
def test_a_bad_request_names_its_cause_and_writes_nothing(arguments, cause, tmp_path):
    assert cause in refusal(*arguments, cwd=tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_generated_source_is_right_and_the_naive_code_is_not(tmp_path):
    made = report("generate", "--expr", ROOT, "--name", "root", "--format", "f64", "--out", tmp_path)["results"][0]
    assert made["kernels"][0]["rewritten"] and made["kernels"][0]["share_needing_more_precision"] < 0.001
    (tmp_path / "naive.c").write_text(
        '#include <math.h>\n#include "root.h"\n'
        "double naive(double a, double b, double c) { return (-b + sqrt(b * b - 4 * a * c)) / (2 * a); }\n"
        "double by_array(double a, double b, double c) { return root_f64_array(&a, &b, &c, &b, 1), b; }\n"
    )
    library = tmp_path / "root.so"
    run("cc", "-std=c99", "-fPIC", "-c", "naive.c", cwd=tmp_path)
    flags = ("-O2", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", INCLUDE)
    run("c++", *flags, "root.cpp", "naive.o", LIB / "libhalfulp.a", "-o", library, cwd=tmp_path)
    (tmp_path / "cases.txt").write_text("1 1e9 1\n-1, 1, 0\n")
    options = ("--expr", ROOT, "--format", "f64", "--library", library, "--samples", 3000)
    for symbol in ("root_f64", "by_array"):
        assert report("audit", *options, "--symbol", symbol, "--cases", tmp_path / "cases.txt")["wrong"] == 0
    naive = report("audit", *options, "--symbol", "naive", status=1)
    assert naive["wrong"] > 500 and len(naive["first_wrong"][0]["x"].split()) == 3


def test_audit_measures_errors_of_several_floats():
    options = ("--library", "libm.so.6", "--samples", 2000, "--inputs", -1e6, 1e6)
    assert report("audit", "--expr", "a*b + c", "--symbol", "fmaf", *options)["largest_error"]["ulps"] <= 0.5
    assert report("audit", "--expr", "a*b - c", "--symbol", "fmaf", *options, status=1)["wrong"] > 1000


def test_a_formula_that_is_never_decided_is_refused(tmp_path):
    options = ("--expr", "sqrt(a*a + 2)^2 - a*a - 2 + 0*b", "--name", "zero", "--out", tmp_path / "out")
    assert "Simplify the formula" in run(TOOL, "generate", *options, status=1).stderr
    assert not list(tmp_path.rglob("zero.*"))


PROGRAM = """#include <bit>
#include <cstdio>
#include <halfulp/round_once.hpp>
int main() {
  const auto f = [](auto a, auto b) { return %s; };
  for (double x : {-1e-300, -0x1p-1074, -740.0})
    std::printf("%%llx ", std::bit_cast<unsigned long long>(halfulp::round_once(f, x, %s)));
}"""


@pytest.mark.parametrize("compiler", ["c++", "clang++"])
def test_round_once_gives_the_same_bits_under_any_flags(compiler, tmp_path):
    expected = report("eval", "--expr", "log(1 - exp(a))*b", -1e-300, 1, "-0x1p-1074", 1, -740, 1, "--format", "f64")
    for flags in (("-O0",), ("-Ofast", "-march=native", "-fno-exceptions")):
        flags += ("-std=c++20", "-Wall", "-Wextra", "-Werror", INCLUDE, LIB / "libhalfulp.a")
        program = compile_text(tmp_path, PROGRAM % ("log(1 - exp(a)) * b", "1.0"), *flags, compiler=compiler)
        assert run(program).stdout.split() == [one["y"]["bits"][2:] for one in expected["results"]]


@pytest.mark.parametrize(
    ("formula", "second", "flag", "advice"),
    [
        ("a < b ? a : b", "1.0", "-O0", "write where(condition, yes, no)"),
        ("a + b", "1.0F", "-O0", "all float or all double"),
        ("a + b * 0.1", "1.0", "-fsingle-precision-constant", "would change"),
        ("a + b * 0.1L", "1.0", "-O0", "operator*"),
    ],
)
def test_what_would_not_be_rounded_once_does_not_compile(formula, second, flag, advice, tmp_path):
    (tmp_path / "bad.cpp").write_text(PROGRAM % (formula, second))
    assert advice in run("c++", "-std=c++20", "-fsyntax-only", flag, INCLUDE, tmp_path / "bad.cpp", status=1).stderr
