"""What the linker and the loader see."""

import re

import pytest
from helpers import COMPOSED, F32, INCLUDE, LIB, P32, compile_text, exported, run


def test_the_shared_library_exports_our_names_and_needs_only_the_c_runtime():
    names = exported(LIB / "libhalfulp.so")
    assert all(name.startswith("halfulp_") for name in names)
    for functions, suffix in (([*F32, *COMPOSED], "f32"), (P32, "p32")):
        assert {f"halfulp_{name}_{suffix}{form}" for name in functions for form in ("", "_array")} <= names
        assert f"halfulp_pow_{suffix}_array_scalar" in names
    needed = re.findall(r"NEEDED.*\[(.*)\]", run("readelf", "-d", LIB / "libhalfulp.so").stdout)
    assert set(needed) <= {"libc.so.6", "libm.so.6"}
    imported = set(re.findall(r"U (\w+)", run("nm", "-D", LIB / "libhalfulp.so").stdout))
    assert not imported & {"malloc", "calloc", *(name + suffix for name in [*F32, *COMPOSED] for suffix in ("", "f"))}


def test_a_static_c99_program_takes_in_one_function(tmp_path):
    source = "#include <halfulp/halfulp.h>\nint main(void) { return halfulp_exp2_f32(3) != 8; }\n"
    flags = ("-std=c99", "-pedantic", "-Wall", "-Werror", "-static", INCLUDE, LIB / "libhalfulp.a", "-lm")
    program = compile_text(tmp_path, source, *flags)
    run(program)
    assert set(re.findall(r" halfulp_([a-z0-9]+_[fp]32)", run("nm", program).stdout)) == {"exp2_f32"}


@pytest.mark.parametrize("name", ["libhalfulp.so", "libhalfulp_libm.so", "libhalfulp_generate.so"])
def test_no_call_between_our_functions_can_be_interposed(name):
    table = [line.split() for line in run("readelf", "-W", "--dyn-syms", LIB / name).stdout.splitlines()]
    defined = {row[7] for row in table if len(row) > 7 and row[3] in ("FUNC", "IFUNC") and row[6] != "UND"}
    assert defined and not defined & set(run("readelf", "-W", "--relocs", LIB / name).stdout.split())


def test_nor_can_one_in_a_library_that_links_ours_statically():
    assert not re.findall(r" halfulp_\w+", run("readelf", "-W", "--relocs", LIB / "libhalfulp.a").stdout)


def test_the_headers_compile_after_the_macros_of_windows(tmp_path):
    source = """#define min(a, b) ((a) < (b) ? (a) : (b))
    #define max(a, b) ((a) > (b) ? (a) : (b))
    #define near
    #define far
    #define small char
    #include <halfulp/halfulp.hpp>
    static_assert((std::numeric_limits<halfulp::posit32>::max)().bits() == max(0x7fffffffU, 1U));"""
    compile_text(tmp_path, source, "-std=c++20", "-c", INCLUDE, compiler="c++")
