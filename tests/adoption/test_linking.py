"""Each layout in which a plain -lhalfulp_libm would miss, through pkg-config and through CMake."""

import sys

import mpmath
import pytest
from helpers import HARD, cmake, exported, run

with mpmath.workprec(200):
    RIGHT = f"{float(mpmath.exp(HARD)):.17g}\n"
# Clang would work this call out with the system's libm, which misrounds it.
MODEL = f"""#include <math.h>
#include <stdio.h>
void model(void) {{ printf("%.17g\\n", exp({HARD})); }}
"""
MAIN = "void model(void);\nint main(void) { model(); }\n"


@pytest.fixture
def shell(prefix, tmp_path):
    """Runs a line in a folder with the sources. $SHARED and $STATIC are the flags of each drop-in."""
    (tmp_path / "model.c").write_text(MODEL)
    (tmp_path / "main.c").write_text(MAIN)
    found = next(prefix.rglob("halfulp-libm.pc")).parent
    env = {"PKG_CONFIG_PATH": str(found), "LD_LIBRARY_PATH": f"{found.parent}:{tmp_path}"}
    for name, package in (("SHARED", "halfulp-libm"), ("STATIC", "halfulp-libm-static")):
        env[name] = run("pkg-config", "--cflags", "--libs", package, env=env).stdout.strip()
    return lambda line: run("sh", "-ec", line, env=env, cwd=tmp_path).stdout


def test_the_system_misrounds_the_model(shell):
    assert shell("clang -O2 main.c model.c -lm; ./a.out") != RIGHT


@pytest.mark.parametrize("flags", ["$SHARED", "$STATIC", "-static $STATIC", "-static $SHARED"])
def test_a_program(flags, shell):
    assert shell(f"clang -O2 main.c model.c {flags}; ./a.out") == RIGHT


def test_a_plug_in_that_python_loads(shell, tmp_path):
    shell("clang -O2 -shared -fPIC model.c $STATIC -o plugin.so")
    assert shell(f"{sys.executable} -c 'import ctypes, math; ctypes.CDLL(\"./plugin.so\").model()'") == RIGHT
    assert not {"exp", "cexp", "lgamma", "expf32", "_ZGVbN2v_exp"} & exported(tmp_path / "plugin.so")


def test_a_shared_library_of_a_cpp_program(shell):
    shell("cc -shared -fPIC model.c $STATIC -o libmodel.so; cc -c main.c")
    assert shell("c++ main.o -Wl,--no-as-needed -lm -L. -lmodel; ./a.out") == RIGHT


def test_a_program_whose_calls_are_all_in_a_library(shell):
    shell("cc -fno-builtin -fPIC -c model.c; cc -shared model.o -lm -o libmodel.so; ar rc model.a model.o")
    assert shell("cc -Wl,--as-needed main.c -L. -lmodel $SHARED; ./a.out") == RIGHT
    assert shell("cc main.c $STATIC model.a; ./a.out") == RIGHT


def test_the_cmake_targets_come_before_libm(shell, prefix, tmp_path):
    (tmp_path / "CMakeLists.txt").write_text("""cmake_minimum_required(VERSION 3.21)
    project(layouts C)
    find_package(halfulp REQUIRED)
    add_link_options(LINKER:--as-needed)
    add_library(plain SHARED model.c)
    target_compile_options(plain PRIVATE -fno-builtin)
    target_link_libraries(plain m)
    add_executable(calls_in_a_library main.c)
    target_link_libraries(calls_in_a_library m plain halfulp::libm)
    add_library(private SHARED model.c)
    target_link_libraries(private PRIVATE m halfulp::static halfulp::libm_static)
    add_executable(bound_privately main.c)
    target_link_libraries(bound_privately m private)
    """)
    options = (f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_C_COMPILER=clang", "-DCMAKE_BUILD_TYPE=Release")
    folder = cmake(tmp_path, tmp_path / "build", *options)
    assert [run(folder / name).stdout for name in ("calls_in_a_library", "bound_privately")] == [RIGHT, RIGHT]


def test_the_installed_runner_knows_the_static_drop_in(shell, prefix):
    shell("cc -static main.c model.c $STATIC -o ours; cc -fno-builtin main.c model.c -lm -o plain")
    assert shell(f"{prefix}/bin/halfulp-run ./ours 2>&1") == RIGHT
    assert shell(f"LD_LIBRARY_PATH= {prefix}/bin/halfulp-run --report ./plain") == RIGHT
