"""audit judges the code that it was asked about, however that code behaves."""

import pytest
from helpers import LIB, TOOL, compile_text, on_x86, refusal, report, run

OPENING = """#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
float halfulp_exp_f32(float);
double halfulp_exp_f64(double);
"""


@pytest.fixture
def audit(tmp_path):
    def command(source, symbol="mine"):
        link = ("-shared", "-fPIC", "-fno-builtin", f"-L{LIB}", f"-Wl,-rpath,{LIB},--no-as-needed", "-lhalfulp", "-lm")
        return ("audit", "exp", "--library", compile_text(tmp_path, OPENING + source, *link), "--symbol", symbol)

    return command


@pytest.mark.parametrize("arguments", [("expf",), ("exp", "--format", "f64"), ("halfulp_exp_f32",)])
def test_a_symbol_of_a_dependency_is_refused(arguments, audit):
    assert f"has no symbol '{arguments[0]}' of its own" in refusal(*audit("", arguments[0]), *arguments[1:])


def test_the_librarys_calls_to_itself_stay_there(audit):
    source = "double exp(double x) { return 7; } float mine(float x) { return exp(x); }"
    found = report(*audit(source), "--inputs", "1", "1", status=1)
    wrong = {"input": "0x3f800000", "x": "1", "actual": "0x40e00000", "actual_value": "7"}
    assert found["first_wrong"] == [wrong | {"expected": "0x402df854", "expected_value": "2.7182817"}]


def test_the_first_wrong_doubles_are_listed(audit):
    command = audit("double mine(double x) { return 7; }")
    lines = run(TOOL, *command, "--format", "f64", "--samples", "100", "--inputs", "1", "2", status=1).stdout
    assert lines.count(": gave 7 ") == 10 and "expected 2.718281828459045 (bits:0x4005bf0a8b145769)" in lines


@pytest.mark.parametrize(("real", "number_format"), [("float", "f32"), ("double", "f64")])
def test_an_array_function_gets_long_arrays(real, number_format, audit):
    loop = f"for (size_t i = 0; i < n; ++i) y[i] = i == 100 && flawed ? 7 : halfulp_exp_{number_format}(x[i]);"
    for flawed in (0, 1):
        command = audit(f"void mine(const {real}* x, {real}* y, size_t n) {{ int flawed = {flawed}; {loop} }}")
        inputs = ("--format", number_format, "--samples", "3000", "--inputs", "1", "1.5")
        found = report(*command, "--array", *inputs, status=flawed)
        assert {wrong["actual_value"] for wrong in found["worst_wrong"]} == ({"7"} if flawed else set())


def test_arrays_of_two_arguments():
    library = ("--library", LIB / "libhalfulp.so", "--array", "--samples", "3000")
    assert report("audit", "hypot", *library, "--symbol", "halfulp_hypot_f64_array", "--format", "f64")["wrong"] == 0
    assert "real arguments" in refusal("audit", "cexp", *library, "--symbol", "halfulp_cexp_f32_array")


def test_float16_is_passed_as_the_compiler_does(audit):
    source = "_Float16 mine(_Float16 x) { return x == 2 ? 7 : halfulp_exp_f64(x); }"
    command = (*audit(source), "--float16")
    found = report(*command, "--format", "f16", status=1)
    assert [(wrong["x"], wrong["actual"]) for wrong in found["worst_wrong"]] == [("2", "0x4700")]
    assert "--format f16 or bf16" in refusal(*command)


def test_a_result_beyond_a_small_format_has_no_error_in_ulps(audit):
    command = audit("double mine(double x) { return halfulp_exp_f64(x); }")
    assert report(*command, "--double", "--format", "f16", "--mode", "zero")["largest_error"]["ulps"] <= 1


@on_x86
def test_flush_to_zero_stays_out_of_the_oracle(audit):
    flush = "__builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040);"
    command = audit(f"float mine(float x) {{ {flush} return halfulp_exp_f64(x); }}")
    found = report(*command, "--inputs", "-87.9", "-87.3", status=1)
    assert (found["wrong"], found["changes_environment"]) == (73854, True)


@pytest.mark.parametrize(("real", "number_format"), [("float", "f32"), ("double", "f64")])
def test_a_mode_that_is_left_behind_and_output_change_no_verdict(real, number_format, audit):
    body = f'{real} y = halfulp_exp_{number_format}(x); fesetround(FE_UPWARD); puts("here"); return y;'
    command = audit(f"{real} mine({real} x) {{ {body} }}")
    found = report(*command, "--format", number_format, "--samples", "3000", "--inputs", "1", "2")
    assert (found["wrong"], found["changes_environment"]) == (0, True)


@pytest.mark.parametrize(
    ("mishap", "words"),
    [
        ("exit(0)", "ended the process with status 0"),
        ("_exit(2)", "ended the process with status 2"),
        ("*(volatile int*)0 = 0", "crashed (Segmentation fault)"),
        ("abort()", "crashed (Aborted)"),
        ("for (;;) pause()", "did not return within 10 seconds"),
    ],
)
def test_a_bad_end_is_named_with_its_input(mishap, words, audit):
    command = audit(f"float mine(float x) {{ if (x == 1.75f) {{ {mishap}; }} return halfulp_exp_f32(x); }}")
    ended = run(TOOL, *command, "--inputs", "1", "4", "--threads", "4", status=1)
    assert ended.stdout == "" and "'mine' from" in ended.stderr
    assert ended.stderr.endswith(f"{words} at x = 1.75 (bits:0x3fe00000)\n")


def test_a_library_that_exits_as_it_loads_does_not_pass(audit):
    command = audit("__attribute__((constructor)) void early(void) { exit(0); } float mine(float x) { return x; }")
    assert "as its library was loaded" in run(TOOL, *command, status=1).stderr
