"""<halfulp/inline.hpp> as a user's build sees it."""

import os
import shutil

import pytest
from helpers import BUILD, INCLUDE, LIB, ROOT, compile_text, on_x86, run

HEADERS = ("-std=c++20", INCLUDE, f"-I{BUILD / 'include'}")
RECORDS = (ROOT / "tests/probes/inlined.cpp", f"-I{ROOT}")
STRICT = "-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wfloat-equal -Wold-style-cast -Wundef -Werror"
EXP = "#include <halfulp/inline/exponential.hpp>\n"


def refusal(folder, text, *flags, compiler="g++"):
    (folder / "refused.cpp").write_text(text)
    return run(compiler, *HEADERS, "-fsyntax-only", folder / "refused.cpp", *flags, status=1).stderr


@on_x86
@pytest.mark.parametrize(
    "command",
    [
        "g++ -O0",
        "clang++ -O2 -march=native -ffp-contract=fast -DVECTOR_BYTES=32",
        "clang++ -O2 -funsafe-math-optimizations -ffp-contract=fast -march=native",
        "g++ -O1 -mavx2 -mfma -DHALFULP_EMULATE_AVX512 -DVECTOR_BYTES=64 -Wno-psabi",
    ],
)
def test_the_records_hold_under_these_flags(command, tmp_path):
    # With the flags at the link too, the program would flush subnormals.
    run(*command.split(), *HEADERS, *RECORDS, "-c", "-o", tmp_path / "records.o")
    run("g++", tmp_path / "records.o", "-o", tmp_path / "records")
    run(tmp_path / "records")


@pytest.mark.skipif(not shutil.which("aarch64-linux-gnu-g++"), reason="needs a compiler for AArch64")
def test_the_records_hold_on_neon(tmp_path):
    run("aarch64-linux-gnu-g++", "-O2", "-static", *HEADERS, *RECORDS, "-o", tmp_path / "records")
    run("qemu-aarch64", tmp_path / "records")
    text = "#include <arm_neon.h>\n" + EXP
    text += "".join(f"{t} f({t} x) {{ return halfulp::inlined::exp(x); }}\n" for t in ("float32x4_t", "float64x2_t"))
    compile_text(tmp_path, text, *HEADERS, "-c", compiler="aarch64-linux-gnu-g++")


def test_it_is_one_file_that_needs_no_other(tmp_path):
    run(ROOT / "scripts/amalgamate", "--inline", tmp_path / "one")
    assert [path.name for path in (tmp_path / "one").rglob("*.*")] == ["inline.hpp"]
    lines = RECORDS[0].read_text().splitlines()
    text = "\n".join(["#include <halfulp/inline.hpp>", *(line for line in lines if "<halfulp/inline/" not in line)])
    # The records need the library's headers, and those come after.
    flags = ("-std=c++20", "-O1", "-march=native", f"-I{tmp_path / 'one'}")
    run(compile_text(tmp_path, text, *flags, INCLUDE, RECORDS[1], compiler="g++"))
    alone = "#include <halfulp/inline.hpp>\nstatic_assert(halfulp::inlined::pow(19.0, 2.0) == 361);\nint main() {}"
    compile_text(tmp_path, alone, *flags[:1], flags[-1], compiler="clang++")


@pytest.mark.parametrize("compiler", ["g++", "clang++"])
def test_it_brings_no_warning_and_needs_no_symbol(compiler, tmp_path):
    text = EXP + "double f(double x) { return halfulp::inlined::exp(x); }"
    program = compile_text(tmp_path, text, *HEADERS, *STRICT.split(), "-O2", "-c", compiler=compiler)
    assert set(run("nm", "-g", "--format=just-symbols", program).stdout.split()) <= {
        "_Z1fd",
        "memset",
        "memcpy",
        "memmove",
    }


@on_x86
def test_files_for_different_instruction_sets_link_together_and_with_the_library(tmp_path):
    # The argument is a hard case, so the slow path runs too. At -O0 each function has a body to share.
    text = EXP + "double NAME(double x) { return halfulp::inlined::exp(x); }"
    objects = []
    for name, flags in (("wide", ["-march=x86-64-v4"]), ("plain", [])):
        built = compile_text(tmp_path, text, *HEADERS, "-c", f"-DNAME={name}", *flags, compiler="g++")
        objects.append(built.rename(tmp_path / f"{name}.o"))
    main = """#include <halfulp/halfulp.hpp>
        #include <halfulp/inline.hpp>
        double plain(double);
        int main() { return plain(0x1p-53) != 1 + 0x1p-52 || halfulp::exp(0x1p-53) != 1 + 0x1p-52; }"""
    run(
        "qemu-x86_64",
        "-cpu",
        "core2duo",
        compile_text(tmp_path, main, *HEADERS, *objects, LIB / "libhalfulp.a", compiler="g++"),
    )


@on_x86
def test_under_gcc_a_function_with_its_own_target_may_call_it(tmp_path):
    text = """#include <immintrin.h>
        #include <halfulp/inline/logarithm.hpp>
        __attribute__((target("avx2,fma"))) double f(double x) { return halfulp::inlined::log2(_mm256_set1_pd(x))[3]; }
        int main(int count, char**) { return f(8 * count) != 3; }"""
    run(compile_text(tmp_path, text, *HEADERS, "-O2", compiler="g++"))


@pytest.mark.parametrize("flag", ["-ffast-math", "-ffinite-math-only", "-fsingle-precision-constant"])
def test_a_harmful_flag_is_refused_by_name(flag, tmp_path):
    assert flag in refusal(tmp_path, EXP, flag)


@pytest.mark.parametrize("call", ["exp(1)", "exp(1.0L)", "pow(2.0f, 0.5)", "pown(2.0, 0.5)", "exp(1.0, 1.0)"])
def test_a_call_that_would_round_twice_does_not_compile(call, tmp_path):
    families = "".join(f"#include <halfulp/inline/{name}.hpp>\n" for name in ("exponential", "power"))
    families += "#include <halfulp/inline/power_variants.hpp>\n" if call.startswith("pown") else ""
    assert "no matching function" in refusal(tmp_path, f"{families}auto y = halfulp::inlined::{call};")


def test_an_older_standard_is_refused_with_the_cure(tmp_path):
    assert "add -std=c++20" in refusal(tmp_path, EXP, "-std=c++17")


def test_the_operations_for_compile_time_are_those_of_ieee_754(tmp_path):
    run("g++", "-O2", *HEADERS, ROOT / "tests/probes/by_integers.cpp", "-o", tmp_path / "probe")
    run(tmp_path / "probe")


def test_it_is_installed_and_cmake_finds_it(tmp_path):
    run("cmake", "--install", BUILD, "--prefix", tmp_path / "prefix")
    (tmp_path / "main.cpp").write_text(EXP + "int main() { return halfulp::inlined::exp2(3.0f) != 8; }")
    (tmp_path / "CMakeLists.txt").write_text(
        """cmake_minimum_required(VERSION 3.21)
        project(user CXX)
        set(CMAKE_CXX_STANDARD 20)
        find_package(halfulp REQUIRED COMPONENTS inlined)
        add_executable(user main.cpp)
        target_link_libraries(user halfulp::inlined)"""
    )
    run("cmake", "-S", tmp_path, "-B", tmp_path / "build", f"-DCMAKE_PREFIX_PATH={tmp_path / 'prefix'}")
    run("cmake", "--build", tmp_path / "build", "--parallel", os.cpu_count())
    run(tmp_path / "build/user")
