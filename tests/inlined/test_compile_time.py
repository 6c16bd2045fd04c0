"""Each function on its recorded inputs, in constant expressions and within the compilers' default limits."""

import os
import re

import pytest
from helpers import BUILD, COMPOSED, F32, INCLUDE, LIB, LISTED, ROOT, compile_text, run

HEADERS = ("-std=c++20", INCLUDE, f"-I{BUILD / 'include'}")
SIGNATURES = {name: kind for _, name, kind in LISTED if name in F32}
SIGNATURES |= {name: kind for name, kind in COMPOSED.items() if "complex" not in kind}
PARTS = {"sincos": "sin", "lgamma_r": "lgamma"}
MODES = ["HALFULP_NEAREST", "HALFULP_UP", "HALFULP_DOWN", "HALFULP_ZERO"]
# One in so many recorded inputs is taken.
STRIDE = int(os.environ.get("HALFULP_STRIDE", 8))
SPECIAL = ["0.0", "-0.0", "1.0", "-1.0", "HUGE_VAL", "-HUGE_VAL", "NAN", "0x1p-149", "0x1.fffffep127", "-0x1.8p100"]
# Beyond this order, a Bessel function may take more steps than Clang allows.
HIGHEST_ORDER = 20

OPENING = """#include <halfulp/inline.hpp>
#include <bit>
#include <cmath>
#include <cstdio>
#include <cstring>
using namespace halfulp;
template <class T> constexpr auto with_sign(T x, halfulp_mode mode) {
  int sign = 0;
  const T y = inlined::lgamma_r(x, &sign, mode);
  return sincos_result<T>{y, T(sign)};
}
template <class T> auto with_sign(T (*f)(T, int*, halfulp_mode), T x, halfulp_mode mode) {
  int sign = 0;
  const T y = f(x, &sign, mode);
  return sincos_result<T>{y, T(sign)};
}
template <class T> auto both(void (*f)(T, T*, T*, halfulp_mode), T x, halfulp_mode mode) {
  sincos_result<T> y;
  f(x, &y.sin, &y.cos, mode);
  return y;
}
int wrong = 0;
template <class T> void compare(const char* call, T folded, T linked) {
  if (std::memcmp(&folded, &linked, sizeof(T)) != 0) ++wrong, std::puts(call);
}
#define COMPARE(call, linked) { constexpr auto folded = call; compare(#call, folded, linked); }
"""


def inputs_of(name, number_format):
    """Lists of arguments, as C++."""
    text = (ROOT / f"src/generated/{PARTS.get(name, name)}_{number_format}_checks.hpp").read_text()
    count = 1 if SIGNATURES[name] in ("unary", "pair", "with_sign") else 2
    if rows := re.findall(r"\{(0x\w+), \{.*?\}(?:, (0x\w+))?\}", text):
        recorded = [[f"std::bit_cast<float>({bits or 0}U)" for bits in row[:count]] for row in rows]
    else:
        numbers = re.findall(r"[-+]0x[0-9a-f.]+p[-+]\d+", text)
        recorded = [numbers[i : i + count] for i in range(0, len(numbers), count)]
    assert len(recorded) >= 40
    special = [[x, SPECIAL[3 * i % len(SPECIAL)]][:count] for i, x in enumerate(SPECIAL)]
    integer = {"with_integer": 1, "of_order": 0}.get(SIGNATURES[name])
    for i, row in enumerate(recorded[len(name) % STRIDE :: STRIDE] + special):
        typed = [f"{'float' if number_format == 'f32' else 'double'}({x})" for x in row]
        if integer is not None:
            value = int(float.fromhex(row[integer])) if row not in special else i % 7 - 3
            if integer == 0 and HIGHEST_ORDER < abs(value) <= 1000:
                continue
            limit = 2**31 - 1 if integer == 0 else 2**63 - 1
            typed[integer] = str(max(-limit, min(value, limit)))
        yield typed


def comparisons_of(name, number_format):
    for i, arguments in enumerate(inputs_of(name, number_format)):
        given = ", ".join([*arguments, MODES[i % 4]])
        linked = f"halfulp_{name}_{number_format}_rounded"
        if name == "lgamma_r":
            yield f"COMPARE(with_sign({given}), with_sign({linked}, {given}))"
        elif name == "sincos":
            yield f"COMPARE(inlined::sincos({given}), both({linked}, {given}))"
        else:
            # The plain form, for one of the modes.
            yield f"COMPARE(inlined::{name}({given if i % 4 else ', '.join(arguments)}), {linked}({given}))"


# The library's results on these very inputs are in its fingerprints. With -mfma, the fused kernels run.
@pytest.mark.parametrize("command", ["g++", "clang++ -march=native"])
def test_the_recorded_inputs_fold_to_the_librarys_bits(command, tmp_path):
    units = [(name, number_format) for name in SIGNATURES for number_format in ("f32", "f64")]
    assert len(units) > 100
    text = OPENING + "".join(f"void {n}_{f}() {{\n" + "\n".join(comparisons_of(n, f)) + "\n}\n" for n, f in units)
    text += "int main() {" + "".join(f"{n}_{f}();" for n, f in units) + "return wrong != 0; }"
    compiler, *flags = command.split()
    run(compile_text(tmp_path, text, *HEADERS, *flags, LIB / "libhalfulp.a", compiler=compiler))


@pytest.mark.parametrize("command", ["g++ -march=native", "clang++", "clang++ -march=native"])
def test_a_table_of_256_sines_is_one_constant_expression(command, tmp_path):
    text = """#include <halfulp/inline/trigonometric.hpp>
        #include <array>
        template <class T> constexpr auto kSines = [] {
          std::array<T, 256> table = {};
          for (int i = 0; i < 256; ++i) table[i] = halfulp::inlined::sin(T(i * 0x1.921fb54442d18p-6));
          return table;
        }();
        // The second is the sine of the double nearest to pi, from mpmath, and the last is Ng's test of a huge angle.
        static_assert(kSines<float>[64] == 1 && kSines<double>[128] == 0x1.1a62633145c07p-53);
        static_assert(halfulp::inlined::sin(1e22) == -0.8522008497671888017727);"""
    compiler, *flags = command.split()
    compile_text(tmp_path, text, *HEADERS, *flags, "-c", compiler=compiler)
