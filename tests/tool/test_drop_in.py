"""libhalfulp_libm.so, under programs that know nothing of it."""

import math
import platform
import re

import mpmath
import pytest
from drop_in import DROP_IN, PRELOAD, REALS, VECTOR_CLASSES, check_vector_names
from helpers import ARGUMENTS, COMPOSED, F32, HARD, INCLUDE, JOINT, LIB, ROOT, compile_text, exported, on_x86, run

# Its logarithm is so near a midpoint that even a double log rounds the wrong way.
HARD_FOR_LOGF = "0x1.2f1fd6p+3"
LINK_FIRST = (f"-L{LIB}", f"-Wl,-rpath,{LIB}", "-lhalfulp_libm")


def system_names(library):
    path = run("cc", f"-print-file-name={library}").stdout.strip()
    return {name.split("@")[0] for name in exported(path)}


def test_it_has_every_name_that_glibc_has_for_its_functions_and_no_other():
    stems = "|".join([*F32, *COMPOSED, "__clog10", "logp1", "pow10", "gamma"])
    is_ours = re.compile(
        rf"(_ZGV\w+_)?({stems})(f|l|f32|f32x|f64|f64x|f128)?(_r)?|__({stems})(f|l|f128)?(_r)?_finite"
    ).fullmatch
    names = exported(DROP_IN)
    assert {name for name in names if not is_ours(name)} == set()
    in_glibc = system_names("libm.so.6") | (system_names("libmvec.so.1") if platform.machine() == "x86_64" else set())
    # Only binaries of the 1990s call the old names of lgamma_r.
    assert {name for name in in_glibc if is_ours(name)} - names <= {
        f"__gamma{t}_r_finite" for t in ("", "f", "l", "f128")
    }
    assert {"logp1f", "logp1f32", "sinhf32", "lgammaf32_r", "atan2pif", "exp10m1", "sinpif64", "powf32x"} <= names


@on_x86
@pytest.mark.parametrize("compiler", ["gcc", "clang"])
@pytest.mark.parametrize("letter", VECTOR_CLASSES)
@pytest.mark.parametrize("number_format", REALS)
def test_every_vector_name(number_format, letter, compiler, tmp_path):
    check_vector_names(DROP_IN, F32, number_format, letter, compiler, tmp_path)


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


@pytest.fixture(scope="module", params=REALS.values(), ids=list(REALS))
def errno_probe(request, tmp_path_factory):
    source, real = (ROOT / "tests/probes/errno.c").read_text(), request.param
    return compile_text(tmp_path_factory.mktemp("errno"), source, f"-D{real.c_type.upper()}", "-O2", "-lm"), real.suffix


def is_an_accident(symbol, difference):
    """Where glibc's errno depends on its own rounding errors, or on a NaN that it mistakes for infinity."""
    a, b = map(float.fromhex, re.search(r"\((.*), (.*)\)", difference).groups())
    if symbol == "pow":
        return math.isclose(abs(b * math.log(abs(a))), 1024, rel_tol=1e-12)
    return symbol == "tan" and math.isnan(a)


@pytest.mark.parametrize("name", [name for name in F32 if name not in JOINT])
def test_errno_is_glibcs_at_special_values_and_thresholds(name, errno_probe):
    probe, suffix = errno_probe
    if name + suffix not in system_names("libm.so.6"):
        pytest.skip("the system's libm lacks it")
    *differences, calls = run(probe, DROP_IN, name + suffix, ARGUMENTS[name]).stdout.splitlines()
    assert [line for line in differences if not is_an_accident(name + suffix, line)] == [] and int(calls) > 30_000


@pytest.mark.parametrize("real", REALS.values(), ids=list(REALS))
def test_signgam_and_the_errno_of_joint_functions(real, tmp_path):
    source = f"""#define _GNU_SOURCE
    #include <errno.h>
    #include <math.h>
    #include <stdio.h>
    int main(void) {{
      const {real.c_type} x[] = {{-0.5, 0.5, -0.0, -2.5, -3, 0x1p{127 if real.bits == 32 else 1023}, -INFINITY}};
      for (int i = 0; i < 7; ++i) {{
        int sign = signgam = errno = 0;
        lgamma{real.suffix}_r(x[i], &sign);
        printf("%d %d %d ", sign, signgam, errno == ERANGE);
        {real.c_type} s, c;
        lgamma{real.suffix}(x[i]);
        sincos{real.suffix}(x[i], &s, &c);
        printf("%d %d,", signgam, errno == EDOM);
      }}
    }}"""
    expected = "-1 0 0 -1 0,1 0 0 1 0,-1 0 1 -1 0,-1 0 0 -1 0,1 0 1 1 0,1 0 1 1 0,1 0 0 1 1,"
    assert run(compile_text(tmp_path, source, "-fno-builtin", "-lm"), env=PRELOAD).stdout == expected
    assert run(compile_text(tmp_path, source, "-fno-builtin", *LINK_FIRST, "-lm")).stdout == expected


def test_lgamma_is_ours_under_dlopen_and_beside_a_programs_own_names(tmp_path):
    with mpmath.workprec(200):
        right = float(mpmath.loggamma(0.7))
    script = f"""import ctypes as c
f = c.CDLL('{DROP_IN}').lgamma; f.restype = c.c_double
print(f(c.c_double(0.7)))"""
    assert float(run("/usr/bin/python3", "-c", script).stdout) == right
    source = """#include <math.h>
    #include <stdio.h>
    int signgam = 77;
    int lgamma_r[4], lgammaf_r[4];
    int main(void) {
      const double y = lgamma(0.7);
      lgammaf(-0.5f);
      printf("%a %d", y, signgam);
    }"""
    for libraries, env in ((["-rdynamic", "-lm"], PRELOAD), ([*LINK_FIRST, "-lm"], None)):
        y, own = run(compile_text(tmp_path, source, "-std=c99", "-fno-builtin", *libraries), env=env).stdout.split()
        assert (float.fromhex(y), own) == (right, "77")


@pytest.mark.parametrize(
    "command",
    [
        ("perl", "-e", f"printf '%.17g', exp({HARD})"),
        ("awk", f'BEGIN {{ printf "%.17g", exp({HARD}) }}'),
        ("/usr/bin/python3", "-c", f"import math; print(math.exp({HARD}))"),
    ],
    ids=["perl", "awk", "python3"],
)
def test_interpreters_get_the_right_double(command):
    with mpmath.workprec(200):
        right = float(mpmath.exp(HARD))
    assert float(run(*command, env=PRELOAD).stdout) == right
    if float(run(*command).stdout) == right:
        pytest.skip("the system's exp is right here too")


def test_cpythons_own_tests_pass(tmp_path):
    if run("/usr/bin/python3", "-c", "import test.test_math", status=None).returncode != 0:
        pytest.skip("CPython's test suite is not installed")
    assert (
        "SUCCESS" in run("/usr/bin/python3", "-m", "test", "test_math", "test_cmath", env=PRELOAD, cwd=tmp_path).stdout
    )


def test_it_works_in_a_constructor_and_under_an_interpreter(tmp_path):
    expected = run(LIB.parent / "bin/halfulp", "eval", "log", HARD_FOR_LOGF).stdout.split()[3]
    source = f"""#include <math.h>
    #include <stdio.h>
    __attribute__((constructor)) static void early(void) {{ printf("%a", logf({HARD_FOR_LOGF}f)); }}"""
    library = compile_text(tmp_path, source, "-shared", "-fPIC", "-fno-builtin", "-lm")
    for order in ("{ours}:{early}", "{early}:{ours}"):
        preload = {"LD_PRELOAD": order.format(ours=PRELOAD["LD_PRELOAD"], early=library)}
        assert run("/bin/true", env=preload).stdout == expected
    script = f"""import ctypes as c
f = c.CDLL(None).logf; f.restype = c.c_float
assert c.cast(f, c.c_void_p).value == c.cast(c.CDLL('{DROP_IN}').logf, c.c_void_p).value
print(f(c.c_float(float.fromhex('{HARD_FOR_LOGF}'))).hex())"""
    assert float.fromhex(run("/usr/bin/python3", "-c", script, env=PRELOAD).stdout) == float.fromhex(expected)
