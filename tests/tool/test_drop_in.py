"""libhalfulp_libm.so, under programs that know nothing of it."""

import platform
import re

import pytest
from drop_in import DROP_IN, PRELOAD, VECTOR_CLASSES, check_vector_names
from helpers import ARGUMENTS, F32, INCLUDE, JOINT, LIB, ROOT, compile_text, exported, on_x86, run

# Its logarithm is so near a midpoint that even a double log rounds the wrong way.
HARD = "0x1.2f1fd6p+3"
LINK_FIRST = (f"-L{LIB}", f"-Wl,-rpath,{LIB}", "-lhalfulp_libm")


def system_names(library):
    path = run("cc", f"-print-file-name={library}").stdout.strip()
    return {name.split("@")[0] for name in exported(path)}


def test_it_has_every_name_that_glibc_has_for_its_functions_and_no_other():
    stems = "|".join([*F32, "logp1", "pow10", "gamma"])
    is_ours = re.compile(rf"(_ZGV\w+_)?({stems})f(32)?(_r)?|__({stems})f(_r)?_finite").fullmatch
    names = exported(DROP_IN)
    assert {name for name in names if not is_ours(name)} == set()
    in_glibc = system_names("libm.so.6") | (system_names("libmvec.so.1") if platform.machine() == "x86_64" else set())
    # Only binaries of the 1990s call the old name of lgammaf_r.
    assert {name for name in in_glibc if is_ours(name)} - names <= {"__gammaf_r_finite"}
    assert {"logp1f", "logp1f32", "sinhf32", "lgammaf32_r", "atan2pif"} <= names


@on_x86
@pytest.mark.parametrize("compiler", ["gcc", "clang"])
@pytest.mark.parametrize("letter", VECTOR_CLASSES)
def test_every_vector_name(letter, compiler, tmp_path):
    check_vector_names(DROP_IN, F32, letter, compiler, tmp_path)


COMPARE = """#include <halfulp/halfulp.h>
#include <math.h>
#include <stdio.h>
int main(void) {
  int wrong = 0;
  for (float x = 0.5f; x < 2; x += 0x1p-15f) {
    wrong += sinhf(x) != halfulp_sinh_f32(x) || atan2f(x, 3) != halfulp_atan2_f32(x, 3);
  }
  printf("%d", wrong);
}"""


def test_preloading_or_linking_first_corrects_an_unchanged_program(tmp_path):
    objects = (INCLUDE, "-fno-builtin", LIB / "libhalfulp.a")
    assert run(compile_text(tmp_path, COMPARE, *objects, "-lm"), env=PRELOAD).stdout == "0"
    assert run(compile_text(tmp_path, COMPARE, *objects, *LINK_FIRST, "-lm")).stdout == "0"


@pytest.fixture(scope="module")
def errno_probe(tmp_path_factory):
    return compile_text(tmp_path_factory.mktemp("errno"), (ROOT / "tests/probes/errno.c").read_text(), "-O2", "-lm")


@pytest.mark.parametrize("name", [name for name in F32 if name not in JOINT])
def test_errno_is_glibcs_at_special_values_and_thresholds(name, errno_probe):
    if f"{name}f" not in system_names("libm.so.6"):
        pytest.skip("the system's libm lacks it")
    *differences, calls = run(errno_probe, DROP_IN, f"{name}f", ARGUMENTS[name]).stdout.splitlines()
    assert differences == [] and int(calls) > 30_000


def test_signgam_and_the_errno_of_joint_functions(tmp_path):
    source = """#define _GNU_SOURCE
    #include <errno.h>
    #include <math.h>
    #include <stdio.h>
    int main(void) {
      const float x[] = {-0.5f, 0.5f, -0.0f, -2.5f, -3, 3e38f, -INFINITY};
      for (int i = 0; i < 7; ++i) {
        int sign = signgam = errno = 0;
        lgammaf_r(x[i], &sign);
        printf("%d %d %d ", sign, signgam, errno == ERANGE);
        float s, c;
        lgammaf(x[i]);
        sincosf(x[i], &s, &c);
        printf("%d %d,", signgam, errno == EDOM);
      }
    }"""
    expected = "-1 0 0 -1 0,1 0 0 1 0,-1 0 1 -1 0,-1 0 0 -1 0,1 0 1 1 0,1 0 1 1 0,1 0 0 1 1,"
    assert run(compile_text(tmp_path, source, "-fno-builtin", "-lm"), env=PRELOAD).stdout == expected
    assert run(compile_text(tmp_path, source, "-fno-builtin", *LINK_FIRST, "-lm")).stdout == expected


def test_it_works_in_a_constructor_and_under_an_interpreter(tmp_path):
    expected = run(LIB.parent / "bin/halfulp", "eval", "log", HARD).stdout.split()[3]
    source = f"""#include <math.h>
    #include <stdio.h>
    __attribute__((constructor)) static void early(void) {{ printf("%a", logf({HARD}f)); }}"""
    library = compile_text(tmp_path, source, "-shared", "-fPIC", "-fno-builtin", "-lm")
    for order in ("{ours}:{early}", "{early}:{ours}"):
        preload = {"LD_PRELOAD": order.format(ours=PRELOAD["LD_PRELOAD"], early=library)}
        assert run("/bin/true", env=preload).stdout == expected
    script = f"""import ctypes as c
f = c.CDLL(None).logf; f.restype = c.c_float
print(f(c.c_float(float.fromhex('{HARD}'))).hex())"""
    assert float.fromhex(run("/usr/bin/python3", "-c", script, env=PRELOAD).stdout) == float.fromhex(expected)
