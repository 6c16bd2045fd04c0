"""Generated headers: right on every input as compiled, whatever the compiler does."""

import re
from pathlib import Path

import pytest
from helpers import ROOT, TOOL, compile_text, on_x86, report, run

EXAMPLES = ROOT / "examples/formulas"
TYPES = {"f32": "float", "p32": "uint32_t", "p8": "uint8_t", "e4m3": "uint8_t", "e5m2sat": "uint8_t"}


def audit_header(folder, header, name, number_format, *subject, flags=("-O2",), compiler="cc"):
    """Audits the scalar function and, in the same call, every lane of the array function."""
    element, function = TYPES.get(number_format, "uint16_t"), f"{name}_{number_format}"
    length = 32 + 16 + 4 + 2 + 1 if number_format == "f32" else 3
    source = f"""#include "{header}"
    #ifdef __cplusplus
    extern "C"
    #endif
    {element} probe({element} x) {{
      {element} y[{length} + 1];
      for (int i = 0; i < {length}; ++i) y[i] = x;
      y[{length}] = {function}(x);
      {function}_array(y, y, {length});
      return memcmp(y, y + 1, {length} * sizeof x) == 0 ? y[0] : ({element})123;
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
        ("1/(x-1)", "e4m3"),
        ("x^3", "e5m2sat"),
        ("(1-cos(x))/x^2", "p8"),
        ("pi", "bf16"),
        ("3*x", "f16"),
        ("sqrt(1-x^2)", "f16"),
        ("x^x", "p8"),
        ("sin(x)/x", "bf16"),
        ("x <= 0.0031308 ? 12.92*x : 1.055*pow(x, 1/2.4) - 0.055", "f16"),
        ("tan(pi*x/180)", "bf16"),
        ("sqrt(abs(sin(x)))", "p16"),
    ],
)
def test_formulas_in_small_formats(formula, number_format, tmp_path):
    subject = ("--expr", formula, *(("--range", "0", "inf") if formula == "x^x" else ()))
    run(TOOL, "generate", *subject, "--name", "f", "--format", number_format, "--out", tmp_path)
    assert audit_header(tmp_path, "f.h", "f", number_format, *subject, flags=("-std=c99", "-O2"))["wrong"] == 0


@pytest.mark.parametrize(
    ("formula", "number_format", "ends"),
    [
        ("sin(x)/x", "f32", ("1e20", "1.01e20")),
        ("cos(pi*x) - 1", "f32", ("-1e6", "-0.99e6")),
        ("x <= 0.0031308 ? 12.92*x : 1.055*pow(x, 1/2.4) - 0.055", "f32", ("0.0031", "0.0032")),
        ("1.0507*x", "p32", ("3", "3.001")),
        ("exp(-x)*sin(x)", "f32", ("-2e7", "-1.99e7")),
        ("x - tanh(x)", "f32", ("2e7", "2.01e7")),
        ("log(x) - 1", "f32", ("2.7", "2.73")),
    ],
)
def test_hard_stretches_of_32_bit_formulas(formula, number_format, ends, tmp_path):
    subject = ("--expr", formula, "--range", *ends)
    run(TOOL, "generate", *subject, "--name", "f", "--format", number_format, "--out", tmp_path)
    found = audit_header(
        tmp_path, "f.h", "f", number_format, *subject, "--inputs", *ends, flags=("-O2", "-march=native")
    )
    assert found["inputs"] > 10_000
    assert found["wrong"] == 0


def test_limits_are_named_and_then_taken(tmp_path):
    subject = ("--expr", "sin(x)/x", "--format", "half", "--name", "f", "--out", tmp_path)
    notes = run(TOOL, "generate", *subject).stderr
    assert "at x = 0 the result is NaN; the limit there is 1, which --limits gives" in notes
    assert "at x = -inf" in notes
    assert "note" not in run(TOOL, "generate", *subject, "--limits").stderr
    source = '#include "f.h"\nint main(void) { return !(f_f16(0x8000) == 0x3c00 && f_f16(0xfc00) == 0); }'
    run(compile_text(tmp_path, source))
    assert audit_header(tmp_path, "f.h", "f", "f16", "--expr", "sin(x)/x", "--limits")["wrong"] == 0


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
        (("--expr", "tgamma(x)", "--format", "f16", "--max-table-bytes", "2000"), "Narrow --range"),
        (("--expr", "sin(x)^2+cos(x)^2-1", "--format", "p8"), "is undecided"),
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
    for name, formula in (("gelu", "x/2*(1+erf(x/sqrt(2)))"), ("softplus", "log(1+exp(x))")):
        subject = ("--expr", formula, "--inputs", "-3", "-2.9")
        found = audit_header(
            tmp_path, EXAMPLES / f"{name}.h", name, "f32", *subject, flags=flags.split(), compiler=compiler
        )
        assert found["wrong"] == 0


@on_x86
@pytest.mark.parametrize("emulated", [False, True])
def test_every_lane_of_the_quick_path_matches_the_scalar_function(emulated, tmp_path):
    """Without its guard, it does not."""
    if "avx2" not in Path("/proc/cpuinfo").read_text():
        pytest.skip("needs AVX2")
    source = """#include "f.h"
    int main(void) {
      static float x[4099], y[4099];
      uint32_t state = 1;
      for (int round = 0; round < 2000; ++round) {
        for (int i = 0; i < 4099; ++i) {
          state = state * 1664525 + 1013904223;
          x[i] = (float)(state * (40 / 0x1p32) - 20);
          if (state >> 8 & 255) continue;
          memcpy(x + i, &state, sizeof state);
          x[i] *= state >> 16 & 3;
        }
        softplus_f32_array(x, y, 4099);
        for (int i = 0; i < 4099; ++i) {
          const float alone = softplus_f32(x[i]);
          if (memcmp(&alone, y + i, sizeof alone)) return 1;
        }
      }
    }"""
    shim = ("-mavx2", "-mfma", "-ffp-contract=off", "-Wno-psabi", "-include", ROOT / "tests/tool/plain_avx512.h")
    header = (EXAMPLES / "softplus.h").read_text()
    for text, status in ((header, 0), (re.sub(r"u \+ 16 \* \d+\)", "u)", header), 1)):
        (tmp_path / "f.h").write_text(text)
        run(compile_text(tmp_path, source, "-O2", *(shim if emulated else ())), status=status)
