"""Generated headers: right on every input as compiled, whatever the compiler does."""

import pytest
from helpers import ROOT, TOOL, compile_text, report, run

EXAMPLES = ROOT / "examples/formulas"
TYPES = {"f32": "float", "p32": "uint32_t", "p8": "uint8_t"}


def audit_header(folder, header, name, number_format, *subject, flags=("-O2",), compiler="cc"):
    """Audits the scalar function and, in the same call, every lane of the array function."""
    element, function = TYPES.get(number_format, "uint16_t"), f"{name}_{number_format}"
    source = f"""#include "{header}"
    #ifdef __cplusplus
    extern "C"
    #endif
    {element} probe({element} x) {{
      {element} y[7] = {{x, x, x, x, x, x, {function}(x)}};
      {function}_array(y, y, 6);
      return memcmp(y, y + 1, 6 * sizeof x) == 0 ? y[0] : ({element})123;
    }}"""
    strict = ("-Wall", "-Wextra", "-pedantic", "-Werror", "-shared", "-fPIC")
    library = compile_text(folder, source, *strict, *flags, compiler=compiler)
    return report("audit", *subject, "--format", number_format, "--library", library, "--symbol", "probe")


@pytest.mark.parametrize(
    ("formula", "number_format"),
    [
        ("1/(1+exp(-x))", "f16"),
        ("x/2*(1+erf(x/sqrt(2)))", "bf16"),
        ("log(1+exp(x))", "p16"),
        ("sin(3*x)", "p8"),
        ("1/(x-1)", "f16"),
        ("(1-cos(x))/x^2", "p8"),
        ("pi", "bf16"),
        ("3*x", "f16"),
        ("sqrt(1-x^2)", "f16"),
        ("x^x", "p8"),
    ],
)
def test_formulas_in_small_formats(formula, number_format, tmp_path):
    subject = ("--expr", formula, *(("--range", "0", "inf") if formula == "x^x" else ()))
    run(TOOL, "generate", *subject, "--name", "f", "--format", number_format, "--out", tmp_path)
    assert audit_header(tmp_path, "f.h", "f", number_format, *subject, flags=("-std=c99", "-O2"))["wrong"] == 0


@pytest.mark.parametrize("number_format", ["f16", "bf16", "p16", "p8"])
def test_a_named_function_in_a_small_format(number_format, tmp_path):
    run(TOOL, "generate", "tanh", "--format", number_format, "--out", tmp_path)
    assert audit_header(tmp_path, f"tanh_{number_format}.h", "tanh", number_format, "tanh")["wrong"] == 0


def test_a_range_includes_its_ends_and_two_headers_share_a_program(tmp_path):
    run(TOOL, "generate", "--expr", "x\n*x", "--name", "a", "--format", "f16", "--range", "-1", "2", "--out", tmp_path)
    source = f"""#include "a.h"
    #include "{EXAMPLES}/sigmoid.h"
    int main(void) {{
      return !(a_f16(0xbc00) == 0x3c00 && a_f16(0x4000) == 0x4400 && a_f16(0xbc01) == 0x7e00 && a_f16(0x4001) == 0x7e00
               && sigmoid_f32(0) == 0.5f && isnan(sigmoid_f32(INFINITY)));
    }}"""
    run(compile_text(tmp_path, source))
    assert "// Formula: x *x" in (tmp_path / "a.h").read_text()
    compile_text(tmp_path, source, "-ffast-math", status=1)


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (("--expr", "sin(x)", "--format", "f16", "--max-table-bytes", "2000"), "Narrow --range"),
        (("--expr", "exp(x)-exp(x)", "--format", "p8"), "is undecided"),
    ],
)
def test_refusals_say_what_to_try(arguments, advice, tmp_path):
    assert advice in run(TOOL, "generate", *arguments, "--name", "f", "--out", tmp_path, status=1).stderr
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("compiler", "flags"),
    [
        ("gcc", "-std=c99 -O0"),
        ("gcc", "-O3 -march=native"),
        ("clang", "-O3 -march=native -ffp-contract=fast"),
        ("g++", "-std=c++17 -O3 -march=native"),
        ("clang++", "-std=c++17 -O0"),
    ],
)
def test_every_compiler_gives_the_same_bits(compiler, flags, tmp_path):
    subject = ("--expr", "x/2*(1+erf(x/sqrt(2)))", "--shard", "1/509")
    found = audit_header(tmp_path, EXAMPLES / "gelu.h", "gelu", "f32", *subject, flags=flags.split(), compiler=compiler)
    assert found["wrong"] == 0
