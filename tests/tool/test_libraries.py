"""What the linker and the loader see."""

import re

import pytest
from helpers import F32, INCLUDE, LIB, P32, compile_text, exported, on_x86, run

PRELOAD = {"LD_PRELOAD": str(LIB / "libhalfulp_libm.so")}
# Its logarithm is so near a midpoint that even a double log rounds the wrong way.
HARD = "0x1.2f1fd6p+3"


def test_the_shared_library_exports_our_names_and_needs_only_the_c_runtime():
    names = exported(LIB / "libhalfulp.so")
    assert all(name.startswith("halfulp_") for name in names)
    for functions, suffix in ((F32, "f32"), (P32, "p32")):
        assert {f"halfulp_{name}_{suffix}{form}" for name in [*functions, "sincos"] for form in ("", "_array")} <= names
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


def test_the_drop_in_exports_standard_and_vector_names_only():
    names = exported(LIB / "libhalfulp_libm.so")
    assert {name for name in names if not name.startswith("_ZGV")} == {f"{name}f" for name in [*F32, "sincos"]}


COMPARE = """
#define _GNU_SOURCE
#include <halfulp/halfulp.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
enum { N = 40000 };
float x[N], y[N], z[N];
void loops(void);
int main(void) {
  int wrong = 0;
  for (int i = 0; i < N; ++i) x[i] = 0.5f + i / 32768.0f;
  loops();
  for (int i = 0; i < N; ++i) wrong += y[i] != halfulp_log_f32(x[i]) || z[i] != halfulp_sin_f32(x[i]);
  printf("%d", wrong);
}
"""
LOOPS = """#include <math.h>
extern float x[40000], y[40000], z[40000];
void loops(void) { for (int i = 0; i < 40000; ++i) y[i] = logf(x[i]), z[i] = sinf(x[i]); }
"""


@on_x86
@pytest.mark.parametrize("flags", ["-O1", "-O3 -ffast-math", "-O3 -ffast-math -march=native"])
def test_preloading_corrects_an_unchanged_program(flags, tmp_path):
    (tmp_path / "loops.c").write_text(LOOPS)
    run("gcc", "-c", "loops.c", *flags.split(), cwd=tmp_path)
    assert ("_ZGV" in run("nm", tmp_path / "loops.o").stdout) == ("fast" in flags)
    objects = (INCLUDE, tmp_path / "loops.o", LIB / "libhalfulp.a")
    assert run(compile_text(tmp_path, COMPARE, *objects, "-lm"), env=PRELOAD).stdout == "0"
    first = (f"-L{LIB}", f"-Wl,-rpath,{LIB}", "-lhalfulp_libm")
    assert run(compile_text(tmp_path, COMPARE, *objects, *first, "-lm")).stdout == "0"


@on_x86
def test_vector_sincos_stores_through_each_lanes_address(tmp_path):
    source = """#include <halfulp/halfulp.h>
    typedef float F __attribute__((vector_size(16))); typedef long P __attribute__((vector_size(16)));
    void _ZGVbN4vvv_sincosf(F, P, P, P, P);
    int main(void) {
      float r[8];
      #define AT(i, j) (P){(long)(r + i), (long)(r + j)}
      _ZGVbN4vvv_sincosf((F){1, 2, 3, 4}, AT(7, 6), AT(5, 4), AT(0, 1), AT(2, 3));
      for (int i = 0; i < 4; ++i) if (r[7 - i] != halfulp_sin_f32(i + 1) || r[i] != halfulp_cos_f32(i + 1)) return 1;
    }"""
    run(compile_text(tmp_path, source, INCLUDE, f"-L{LIB}", f"-Wl,-rpath,{LIB}", "-lhalfulp_libm", "-lhalfulp"))


def test_the_drop_in_sets_errno_as_glibc_does(tmp_path):
    in_glibc = [name for name in F32 if "pi" not in name and not name.endswith(("2m1", "0m1", "p1", "rsqrt"))]
    calls = "".join(f'errno = 0; {name}f(x[i]); printf("{name} %a %d\\n", x[i], errno);' for name in in_glibc)
    source = f"""#define _GNU_SOURCE
    #include <errno.h>
    #include <math.h>
    #include <stdio.h>
    float x[] = {{0, 1, -1, 0.5f, 2, -2, 1e-45f, 1e-40f, 100, -100, -103.5f, -149, -149.5f, 200, -200, 3e38f, -3e38f,
                 INFINITY, -INFINITY, NAN}};
    int main(void) {{ for (unsigned i = 0; i < sizeof x / sizeof *x; ++i) {{ {calls} }} }}"""
    program = compile_text(tmp_path, source, "-fno-builtin", "-lm")
    assert run(program, env=PRELOAD).stdout.splitlines() == run(program).stdout.splitlines()


def test_the_drop_in_works_in_a_constructor_and_under_an_interpreter(tmp_path):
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
