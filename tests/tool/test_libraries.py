"""What the linker and the loader see."""

import re

from helpers import F32, INCLUDE, LIB, P32, compile_text, exported, run


def test_the_shared_library_exports_our_names_and_needs_only_the_c_runtime():
    names = exported(LIB / "libhalfulp.so")
    assert all(name.startswith("halfulp_") for name in names)
    for functions, suffix in ((F32, "f32"), (P32, "p32")):
        assert {f"halfulp_{name}_{suffix}{form}" for name in functions for form in ("", "_array")} <= names
        assert f"halfulp_pow_{suffix}_array_scalar" in names
    needed = re.findall(r"NEEDED.*\[(.*)\]", run("readelf", "-d", LIB / "libhalfulp.so").stdout)
    assert set(needed) <= {"libc.so.6", "libm.so.6"}
    imported = set(re.findall(r"U (\w+)", run("nm", "-D", LIB / "libhalfulp.so").stdout))
    assert not imported & {"malloc", "calloc", *(name + suffix for name in F32 for suffix in ("", "f"))}


def test_a_static_c99_program_takes_in_one_function(tmp_path):
    source = "#include <halfulp/halfulp.h>\nint main(void) { return halfulp_exp2_f32(3) != 8; }\n"
    flags = ("-std=c99", "-pedantic", "-Wall", "-Werror", "-static", INCLUDE, LIB / "libhalfulp.a", "-lm")
    program = compile_text(tmp_path, source, *flags)
    run(program)
    assert set(re.findall(r" halfulp_([a-z0-9]+_[fp]32)", run("nm", program).stdout)) == {"exp2_f32"}
