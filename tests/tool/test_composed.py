"""The composed functions in the tool, in formulas and in the drop-in."""

import mpmath
import pytest
from drop_in import DROP_IN, PRELOAD, REALS
from helpers import COMPOSED, LIB, ROOT, TOOL, compile_text, refusal, report, run

F64 = ("--format", "f64")


def values(*arguments):
    results = report("eval", *arguments)["results"]
    return [float.fromhex(result[key]["hex"]) for result in results for key in ("y", "y2") if key in result]


def test_eval_takes_parts_and_integers():
    assert values("cpow", 3, 4, 0.5, 0, -1, 0, 0.5, 0, *F64) == [2, 1, 0, 1]
    assert values("cabs", 3, 4) == [5]
    assert values("rootn", 125, 3, "--format", "p32") == [5]
    assert values("pown", -1, 2**63 - 1) == [-1]
    with mpmath.workprec(200):
        assert values("jn", -3, 2.5, *F64) == [float(mpmath.besselj(-3, 2.5))]


@pytest.mark.parametrize("name", ["asin", "acos", "asinh", "acosh"])
def test_the_oracle_ends_where_the_square_has_the_real_part_one(name, tmp_path):
    (tmp_path / "cases").write_text("1.25 0.75\n-2.125 1.875\n0.75 1.25\n")
    # Where it does not end, it takes all the memory.
    command = f"ulimit -v 2000000; {TOOL} verify c{name} --threads 1 --samples 1 --cases cases"
    assert " 0 wrong" in run("sh", "-c", command, cwd=tmp_path).stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("eval", "cexp", 1, 2, 3), "a real and an imaginary part for each input, and 3 is left over"),
        (("eval", "rootn", 8, 1.5), "'1.5' is not a whole number"),
        (("eval", "jn", 2**31, 1), "up to 32 bits, which the first argument has to be"),
        (("eval", "cexp", 1, 2, "--format", "p32"), "no cexp for the format p32"),
        (("verify", "powr", "--second", 2), "do not go with a composed function"),
        (("eval", "--expr", "jn(x, 1)", 1), "the order of jn is a whole number"),
    ],
)
def test_a_bad_request_names_its_cause(arguments, cause):
    assert cause in refusal(*arguments)


def test_formulas_call_them_and_still_have_variables_of_their_names():
    with mpmath.workprec(200):
        x = mpmath.mpf(0.75)
        right = mpmath.besselj(3, x) + mpmath.bessely(0, x) * mpmath.erfinv(x) + mpmath.cbrt(x) + (1 + x) ** 4
    assert values("--expr", "jn(3, x) + y0(x)*erfinv(x) + rootn(x, 3) + compoundn(x, 4)", 0.75, *F64) == [float(right)]
    assert values("--expr", "y1 - y0", 5, 3) == [2]
    assert values("--expr", "y0*(1 + y0)", 2) == [6]


def test_generate_gives_the_committed_bytes(tmp_path):
    for name, number_format in (("casin", "f32"), ("rootn", "p32"), ("j0", "f64")):
        report("generate", name, "--format", number_format, "--out", tmp_path)
    assert len(list(tmp_path.iterdir())) == 5
    assert all(path.read_bytes() == (ROOT / "src/generated" / path.name).read_bytes() for path in tmp_path.iterdir())


def test_audit_judges_both_parts_of_a_complex_result(tmp_path):
    (tmp_path / "cases").write_text("-4 0\n-4, -0\n")
    options = ("--samples", 300, "--cases", tmp_path / "cases")
    assert report("audit", "csqrt", "--library", DROP_IN, "--symbol", "csqrtf", *options)["wrong"] == 0
    ours = ("--library", LIB / "libhalfulp.so", "--symbol", "halfulp_jn_f64", "--samples", 300)
    assert report("audit", "jn", *ours, *F64)["largest_error"]["ulps"] <= 0.5
    source = """#include <complex.h>
    float complex upper(float complex z) { return csqrtf(CMPLXF(crealf(z), cimagf(z) == 0 ? 0 : cimagf(z))); }"""
    library = compile_text(tmp_path, source, "-shared", "-fPIC", DROP_IN, f"-Wl,-rpath,{LIB}")
    found = report("audit", "csqrt", "--library", library, "--symbol", "upper", *options, status=1)
    assert found["wrong"] > found["wrong_zero_signs"] > 0


@pytest.mark.parametrize("real", REALS.values(), ids=list(REALS))
def test_special_values_flags_and_errno_are_glibcs(real, tmp_path):
    source = (ROOT / "tests/probes/special_parts.c").read_text()
    probe = compile_text(tmp_path, source, f"-D{real.c_type.upper()}", "-O1", "-fno-builtin", "-lm")
    not_in_glibc = ("pown", "powr", "rootn", "compoundn", "erfinv", "erfcinv", "cexpm1", "clog1p")
    names = [name for name in COMPOSED if name not in not_in_glibc]
    assert len(names) == 25
    for name in names:
        *differences, calls = run(probe, DROP_IN, COMPOSED[name], name + real.suffix).stdout.splitlines()
        assert differences == [] and int(calls) > 100, name


def test_a_program_gets_our_results_and_the_systems_beyond_the_highest_order(tmp_path):
    source = """#include <complex.h>
    #include <math.h>
    #include <stdio.h>
    int main(void) { printf("%a %a %a", j0(36.917175397041404), creal(clog(CMPLX(0.6, 0.8))), jn(2000, 2100)); }"""
    program = compile_text(tmp_path, source, "-fno-builtin", "-lm")
    ours, theirs = ([float.fromhex(word) for word in run(program, env=env).stdout.split()] for env in (PRELOAD, None))
    with mpmath.workprec(300):
        assert ours == [float.fromhex("0x1.537e3a742fa1ep-17"), float(mpmath.log(abs(mpmath.mpc(0.6, 0.8)))), theirs[2]]
