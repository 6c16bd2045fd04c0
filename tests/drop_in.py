"""Calls the drop-in's vector names from loops that a compiler vectorised."""

from pathlib import Path
from typing import NamedTuple

import pytest
from helpers import ARGUMENTS, INCLUDE, JOINT, LIB, compile_text, run

DROP_IN = LIB / "libhalfulp_libm.so"
PRELOAD = {"LD_PRELOAD": str(DROP_IN)}
# The x86-64 vector ABI: each class's bits, and the CPU feature that selects it.
VECTOR_CLASSES = {"b": (128, "sse2"), "c": (256, "avx"), "d": (256, "avx2"), "e": (512, "avx512f")}
# Clang takes no declarations, and vectorises these alone.
KNOWN_TO_CLANG = {"b": ("exp", "log", "sin", "cos", "pow"), "d": ("exp", "log", "sin", "cos", "pow")}


class Real(NamedTuple):
    c_type: str
    suffix: str
    bits: int


REALS = {"f32": Real("float", "f", 32), "f64": Real("double", "", 64)}


def loop_for(name, number_format):
    """A loop, and a test of its results at i."""
    real, suffix, _ = REALS[number_format]
    if name == "sincos":
        declaration, call = f"void sincos{suffix}({real}, {real}*, {real}*)", f"sincos{suffix}(a[i], y + i, z + i)"
        test = f"y[i] != halfulp_sin_{number_format}(a[i]) || z[i] != halfulp_cos_{number_format}(a[i])"
    else:
        arguments = ", ".join(["a[i]", "b[i]"][: ARGUMENTS[name]])
        declaration = f"{real} {name}{suffix}({', '.join([real] * ARGUMENTS[name])})"
        call, test = f"y[i] = {name}{suffix}({arguments})", f"differ(y[i], halfulp_{name}_{number_format}({arguments}))"
    loop = f"""
    #pragma omp declare simd notinbranch
    {declaration};
    void loop_{name}(void) {{
      #pragma omp simd
      for (int i = 0; i < N; ++i) {call};
    }}"""
    return loop, f'void loop_{name}(void); loop_{name}(); for (int i = 0; i < N; ++i) if ({test}) puts("{name}");'


def check_vector_names(drop_in, built, number_format, letter, compiler, folder):
    width, feature = VECTOR_CLASSES[letter]
    real, suffix, bits = REALS[number_format]
    if feature not in Path("/proc/cpuinfo").read_text().split():
        pytest.skip(f"this CPU lacks {feature}")
    names = [name for name in built if name != "lgamma" and (name == "sincos" or name not in JOINT)]
    flags = ["-O3", "-ffast-math", "-fopenmp-simd", f"-m{feature}", f"-mprefer-vector-width={width}"]
    if compiler == "clang":
        names = [name for name in names if name in KNOWN_TO_CLANG.get(letter, ())]
        flags += ["-fveclib=libmvec"]
    else:
        flags += ["-fno-builtin"]
        # AVX has no wide integer vectors, so GCC passes the addresses of sincos in class b.
        names = [name for name in names if (name, letter) != ("sincos", "c")]
    if not names:
        pytest.skip(f"{compiler} calls no vector name of this class")
    loops, tests = zip(*(loop_for(name, number_format) for name in names), strict=True)
    arrays = f"enum {{ N = 1024 }}; extern {real} a[N], b[N], y[N], z[N];"
    (folder / "loops.c").write_text(arrays + "".join(loops))
    run(compiler, "-c", "loops.c", *flags, cwd=folder)
    called = run("nm", "--undefined-only", "--format=just-symbols", folder / "loops.o").stdout.split()
    assert {name.split("_")[2] for name in called if name.startswith(f"_ZGV{letter}N{width // bits}v")} == {
        name + suffix for name in names
    }
    source = f"""#include <halfulp/halfulp.h>
    #include <stdio.h>
    #include <string.h>
    {arrays.replace("extern", "")}
    static int differ({real} u, {real} v) {{ return memcmp(&u, &v, sizeof u) != 0; }}
    int main(void) {{
      for (int i = 0; i < N; ++i) a[i] = (i - 200) / 331.0, b[i] = (i % 37 - 11) / 4.0f;
      {"".join(tests)}
    }}"""
    libraries = (drop_in, f"-Wl,-rpath,{drop_in.parent}", LIB / "libhalfulp.a", "-lm")
    assert run(compile_text(folder, source, INCLUDE, folder / "loops.o", *libraries)).stdout == ""
