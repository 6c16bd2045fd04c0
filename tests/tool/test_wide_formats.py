"""f80 and f128 in the tool and in the drop-in, and what the tool does for the library's 16-bit formats."""

import json

import mpmath
import pytest
from drop_in import DROP_IN, PRELOAD
from helpers import INCLUDE, LIB, TOOL, compile_text, on_x86, refusal, report, run

pytestmark = on_x86
DIGITS = {"f80": 64, "f128": 113}
SUFFIXES = {"f80": "l", "f128": "f128"}


def value_of(hex_text):
    digits, exponent = hex_text.replace("0x", "").split("p")
    return mpmath.ldexp(int(digits.replace(".", ""), 16), int(exponent) - 4 * len(digits.partition(".")[2]))


@pytest.mark.parametrize("number_format", DIGITS)
def test_eval_reads_and_writes_every_digit(number_format):
    texts = ["1e4000", "0.1", "-0.000123", "123456789012345678901234567890", "1200"]
    results = report("eval", "sin", *texts, "--format", number_format)["results"]
    for text, result in zip(texts, results, strict=True):
        with mpmath.workprec(DIGITS[number_format]):
            x = mpmath.mpf(text)
            assert value_of(result["x"]["hex"]) == x == mpmath.mpf(result["x"]["decimal"])
            assert value_of(result["y"]["hex"]) == +mpmath.sin(x, prec=400) == mpmath.mpf(result["y"]["decimal"])
    assert [result["x"]["decimal"] for result in results[:3]] == ["1e+4000", "0.1", "-0.000123"]
    again = report("eval", "sin", "bits:" + results[0]["x"]["bits"], "--format", number_format)["results"]
    assert again == results[:1]


def test_eval_takes_every_signature():
    def decimals(*arguments):
        (result,) = report("eval", *arguments)["results"]
        return [result[key]["decimal"] for key in ("y", "y2") if key in result]

    assert decimals("csqrt", -4, "-0", "--format", "quad") == ["0", "-2"]
    assert decimals("rootn", "0x1p-16494", -2, "--format", "f128") == decimals("exp2", 8247, "--format", "f128")
    assert decimals("log", "-nan", "--format", "f80") == ["-nan"]
    assert decimals("pow", 9, 1.5, "--format", "f16") == decimals("pown", 3, 3, "--format", "p16") == ["27"]
    assert decimals("sincos", 0, "--format", "bf16") == ["0", "1"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("generate", "exp", "--format", "f80"), "run their definitions"),
        (("eval", "--expr", "x+1", 1, "--format", "f128"), "up to 64 bits"),
        (("eval", "exp", "bits:0x1" + "0" * 20, "--format", "f80"), "not a pattern of 80 bits"),
        (("eval", "cexp", 1, 2, "--format", "f16"), "no cexp for the format f16"),
        (("generate", "pow", "--format", "f16"), "takes two arguments"),
        (("verify", "exp", "--format", "f128", "--precise"), "--precise goes with --format f64"),
        (("verify", "exp", "--format", "e4m3"), "has no e4m3 functions"),
    ],
)
def test_a_bad_request_names_its_cause(arguments, cause):
    assert cause in refusal(*arguments)


@pytest.mark.parametrize("number_format", DIGITS)
@pytest.mark.parametrize("name", ["pow", "cexp", "pown"])
def test_audit_passes_the_drop_in(name, number_format):
    source = ("--library", DROP_IN, "--symbol", name + SUFFIXES[number_format], "--format", number_format)
    found = report("audit", name, *source, "--samples", 200, "--inputs", -900, 900, "--mode", "up")
    assert found["wrong"] == 0 and 0.9 < found["largest_error"]["ulps"] <= 1


def test_audit_finds_an_error_in_the_last_place(tmp_path):
    source = """#include <halfulp/halfulp.h>
    long double f(long double x) { return halfulp_exp_f80_rounded(x, x == 1 ? HALFULP_DOWN : HALFULP_NEAREST); }"""
    library = compile_text(tmp_path, source, "-shared", "-fPIC", INCLUDE, LIB / "libhalfulp.a")
    (tmp_path / "cases").write_text("0x1.0000000000000002p0\n")
    options = ("--format", "f80", "--samples", 1, "--cases", tmp_path / "cases")
    found = report("audit", "exp", "--library", library, "--symbol", "f", *options, status=1)
    assert [(one["x"], one["expected"], one["ulps"]) for one in found["worst_wrong"]] == [
        ("1", "0x4000adf85458a2bb4a9b", 1)
    ]


@pytest.mark.parametrize(
    "arguments",
    [
        ("exp", "--format", "f128", "--samples", 70000),
        ("exp", "--format", "f16"),
        ("hypot", "--format", "p16", "--quick"),
    ],
)
def test_shards_merge(arguments, tmp_path):
    for index in (1, 2):
        (tmp_path / f"{index}.json").write_text(json.dumps(report("verify", *arguments, "--shard", f"{index}/2")))
    assert report("merge", *tmp_path.glob("*.json"))["wrong"] == 0


def test_a_shard_of_every_pair():
    assert (
        " 0 wrong in 262144 inputs" in run(TOOL, "verify", "powr", "--format", "f16", "--shard", "15400/16384").stdout
    )


ERRNO = """#define _GNU_SOURCE
#include <complex.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#define JOIN(a, b) a##b
#define NAMED(name, suffix) JOIN(name, suffix)
#define SHOW(name, ...) { errno = 0; const int kind = fpclassify(NAMED(name, SUFFIX)(__VA_ARGS__)); \\
  printf(#name " %d %d: %d %d\\n", i, j, kind, errno); }
int main(void) {
  const REAL x[] = {0, 1, -1, -2, 0.5, 1e4, 11400, -11400, 2e4, -2e4, 1e4000L, 1e-4940L, INFINITY, -INFINITY, NAN};
  for (int i = 0, j = 0; i < 15; ++i) {
    CALLS SHOW(yn, 3, x[i]) SHOW(cabs, x[i])
    for (j = 0; j < 15; ++j) { SHOW(pow, x[i], x[j]) SHOW(atan2, x[i], x[j]) SHOW(hypot, x[i], x[j]) }
    printf("%d\\n", signgam);
  }
}"""
UNARY = """exp exp2 exp10 expm1 log log2 log10 log1p sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh
erf erfc tgamma lgamma cbrt j0 j1 y0 y1"""


@pytest.mark.parametrize(("real", "suffix"), [("long double", "l"), ("_Float128", "f128")])
def test_errno_is_glibcs(real, suffix, tmp_path):
    source = ERRNO.replace("CALLS", " ".join(f"SHOW({name}, x[i])" for name in UNARY.split()))
    program = compile_text(tmp_path, source, f"-DREAL={real}", f"-DSUFFIX={suffix}", "-fno-builtin", "-lm")
    ours, theirs = (run(program, env=env).stdout.splitlines() for env in (PRELOAD, None))
    assert [pair for pair in zip(ours, theirs, strict=True) if pair[0] != pair[1]] == [] and len(ours) > 1000


def test_cmath_rounds_long_double_correctly(tmp_path):
    source = """#include <halfulp/cmath.hpp>
    int main() {
      namespace cm = halfulp::cmath;
      const std::complex<long double> z(0.3L, 0.7L);
      int wrong = 0;
      for (long double x = 0.5L; x < 9; x += 0.01L) {
        wrong += cm::pow(x, 0.3L) != halfulp_pow_f80(x, 0.3L) || cm::sinhl(x) != halfulp_sinh_f80(x);
        wrong += cm::tan(z * x).imag() != halfulp_ctan_f80({0.3L * x, 0.7L * x}).im;
      }
      return wrong != 0;
    }"""
    run(compile_text(tmp_path, source, "-std=c++11", INCLUDE, LIB / "libhalfulp.a", compiler="c++"))
