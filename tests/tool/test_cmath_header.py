"""<halfulp/cmath.hpp>, from C++11 on."""

import mpmath
import pytest
from helpers import HARD, INCLUDE, LIB, ROOT, compile_text, run


@pytest.mark.parametrize(("compiler", "standard"), [("g++", 11), ("clang++", 17), ("g++", 20)])
def test_it_takes_what_std_takes(compiler, standard, tmp_path):
    with mpmath.workprec(200):
        values = {"HARD": HARD, "EXP_OF_HARD": mpmath.exp(HARD), "LENGTH": mpmath.norm([0.1, 0.2, 0.3])}
        flags = [f"-D{name}={float(value)!r}" for name, value in values.items()]
    flags += [f"-std=c++{standard}", "-Wall", "-Wextra", "-Werror", "-pedantic", INCLUDE, LIB / "libhalfulp.a"]
    # It must also stand beside the C++20 interface.
    flags += ["-include", "halfulp/halfulp.hpp"] if standard == 20 else []
    source = (ROOT / "tests/probes/cmath.cpp").read_text()
    assert run(compile_text(tmp_path, source, *flags, compiler=compiler)).stdout == ""
