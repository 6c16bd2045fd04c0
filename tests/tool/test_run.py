"""halfulp-run, on small programs whose math is known."""

import os
import re
import shutil
import signal
import subprocess

import mpmath
import pytest
from helpers import BUILD, HARD, LIB, compile_text, on_x86, run

RUN = BUILD / "bin/halfulp-run"
with mpmath.workprec(200):
    RIGHT = f"{float(mpmath.exp(HARD)):.17g}\n"
EXP = f"""#include <math.h>
#include <stdio.h>
int main(void) {{ volatile double x = {HARD}; printf("%.17g\\n", exp(x)); }}"""
# With and without FMA, glibc's results differ for about one argument in a thousand.
MANY = """#include <math.h>
#include <stdio.h>
int main(int count, char** words) {
  FILE* out = count > 1 ? fopen(words[1], "a") : stdout;
  for (int i = 1; i < 100000; ++i) fprintf(out, "%a\\n", sin(i / 777.0));
}"""
has_an_older_level = pytest.mark.skipif(
    run(RUN, "--level", "x86-64-v3", "true", status=None).returncode, reason="needs AVX2"
)


def built(factory, text, *flags):
    return compile_text(factory.mktemp("run"), text, *flags, "-lm")


@pytest.fixture(scope="module")
def dynamic(tmp_path_factory):
    return built(tmp_path_factory, EXP)


@pytest.fixture(scope="module")
def static(tmp_path_factory):
    return built(tmp_path_factory, MANY, "-static")


def with_input(*command, text):
    return subprocess.run([RUN, *command], input=text, capture_output=True, text=True)


def calls(report):
    return {
        name: (int(count), int(differing)) for name, count, differing in re.findall(r"(\w+) +(\d+) +(\d+)\n", report)
    }


def test_a_command_and_its_children_are_corrected(dynamic):
    assert run(dynamic).stdout != RIGHT
    result = run(RUN, "sh", "-c", f"{dynamic}; {dynamic}")
    assert (result.stdout, result.stderr) == (2 * RIGHT, "")


@pytest.mark.parametrize("options", [(), ("--report",), ("--check",)])
def test_streams_status_and_signals_are_the_commands(options):
    result = with_input(*options, "--", "sh", "-c", "cat; echo warning >&2; exit 7", text="some input")
    assert (result.returncode, result.stdout) == (7, "some input") and result.stderr.count("warning") == 1
    run(RUN, *options, "sh", "-c", "kill -SEGV $$", status=-signal.SIGSEGV)
    script = "trap 'exit 9' TERM; echo ready; while :; do sleep 0.02; done"
    with subprocess.Popen(
        [RUN, *options, "sh", "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as process:
        assert process.stdout.readline() == b"ready\n"
        process.terminate()
        assert process.wait(10) == 9


def test_the_users_preload_stays_first_and_other_libraries_are_pinned():
    def variables(*words):
        """What a command sees, from an environment that has nothing of the tester's."""
        return dict(line.split("=", 1) for line in run("env", "-i", *words, shutil.which("env")).stdout.splitlines())

    seen = variables("LD_PRELOAD=libdl.so.2", "NPY_DISABLE_CPU_FEATURES=AVX2", RUN, RUN)
    assert seen["LD_PRELOAD"] == f"libdl.so.2:{LIB}/libhalfulp_libm.so" and "NPY_DISABLE_CPU_FEATURES" not in seen
    assert {"NPY_ENABLE_CPU_FEATURES", "OPENBLAS_CORETYPE", "MKL_CBWR", "NUMBA_CPU_NAME"} <= set(seen)
    assert set(variables(RUN, "--level=native")) == {"LD_PRELOAD", "ASAN_OPTIONS"}
    assert variables("OPENBLAS_NUM_THREADS=3", RUN)["OPENBLAS_NUM_THREADS"] == "3"


def test_a_moved_install_with_a_space_in_its_path(dynamic, tmp_path):
    for path in (RUN, LIB / "libhalfulp_libm.so", LIB / "libhalfulp_watch.so"):
        folder = tmp_path / "my tools" / path.parent.name
        folder.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, folder)
    (tmp_path / "link").symlink_to(tmp_path / "my tools/bin/halfulp-run")
    result = run(tmp_path / "link", "--report", dynamic)
    assert (result.stdout, calls(result.stderr)) == (RIGHT, {"exp": (1, 1)})
    (tmp_path / "my tools/lib/libhalfulp_libm.so").unlink()
    assert "libhalfulp_libm.so is not in" in run(tmp_path / "link", dynamic, status=2).stderr


@pytest.mark.parametrize(
    ("words", "status", "cause"),
    [
        (["no-such-command"], 127, "no-such-command: command not found"),
        (["--check", "/etc/passwd"], 126, "no permission"),
        (["--report", "/"], 126, "is a folder"),
        ([], 2, "no command"),
        (["--reprot", "true"], 2, "--report"),
        (["--level", "z80", "true"], 2, "no level 'z80'"),
        (["--level"], 2, "needs a value"),
        (["--file", "x", "true"], 2, "is for --check"),
        (["--check", "--file", "no-such-file", "true"], 2, "did not write no-such-file"),
    ],
)
def test_bad_usage_gets_one_line(words, status, cause):
    errors = run(RUN, *words, status=status).stderr
    assert cause in errors and errors.count("\n") == 1


def test_a_static_command_gets_one_line_and_runs(static):
    result = run(RUN, static)
    assert result.stdout and "statically linked" in result.stderr and result.stderr.count("\n") == 1


@pytest.mark.skipif(os.getuid() != 0, reason="only root can give a file away")
def test_a_setuid_command_gets_one_line(dynamic, tmp_path):
    program = shutil.copy(dynamic, tmp_path)
    os.chown(program, 12345, -1)
    os.chmod(program, 0o4755)
    errors = run(RUN, program).stderr
    assert "is setuid" in errors and errors.count("\n") == 1


def test_the_report_counts_over_threads_children_and_crashes(tmp_path):
    source = f"""#include <complex.h>
    #include <errno.h>
    #include <fenv.h>
    #include <math.h>
    #include <pthread.h>
    #include <stdlib.h>
    #include <unistd.h>
    static void* work(void* none) {{ for (int i = 0; i < 1000; ++i) exp(i % 4 ? 0 : {HARD}); return none; }}
    int main(void) {{
      pthread_t thread;
      pthread_create(&thread, NULL, work, NULL), work(NULL), pthread_join(thread, NULL);
      errno = 0, feclearexcept(FE_ALL_EXCEPT);
      if (cexpf(0) != 1 || jn(2, 0) != 0 || lgamma(-0.5) < 0 || signgam != -1 || errno != 0) return 1;
      if (log(0) > 0 || errno != ERANGE || !fetestexcept(FE_DIVBYZERO)) return 2;
      abort();
    }}"""
    program = compile_text(tmp_path, source, "-fno-builtin", "-pthread", "-lm")
    result = run(RUN, "--report", "sh", "-c", f"{program}; {program}; echo $?")
    found = calls(result.stderr)
    assert result.stdout == "134\n" and set(found) == {"exp", "cexpf", "jn", "lgamma", "log"}
    assert (found["exp"], found["cexpf"]) == ((4000, 1000), (2, 0)) and "Nothing was seen to escape" in result.stderr


@on_x86
def test_the_report_counts_the_lanes_of_vector_names(tmp_path):
    source = f"""#include <stdio.h>
    typedef double Pair __attribute__((vector_size(16)));
    Pair _ZGVbN2v_exp(Pair);
    int main(void) {{ printf("%.17g\\n", _ZGVbN2v_exp((Pair){{0, {HARD}}})[1]); }}"""
    result = run(RUN, "--report", compile_text(tmp_path, source, "-lm"))
    assert (result.stdout, calls(result.stderr)) == (RIGHT, {"exp": (2, 1)})


def test_the_report_names_each_kind_of_escape(dynamic, static, tmp_path):
    (tmp_path / "own.c").write_text("double erf(double x) { return x; }")
    run("cc", "-shared", "-fPIC", "-w", "own.c", "-o", "libown.so", cwd=tmp_path)
    source = f"""#include <dlfcn.h>
    #include <math.h>
    #include <stdlib.h>
    #include <unistd.h>
    int main(void) {{
      dlsym(dlopen("libm.so.6", RTLD_NOW), "cos"), dlopen("{tmp_path}/libown.so", RTLD_NOW), tanl(1);
      system("env -i {dynamic}");
      chdir("{static.parent}"), execl("./{static.name}", "static", "/dev/null", NULL);
    }}"""
    errors = run(RUN, "--report", compile_text(tmp_path, source, "-fno-builtin", "-w", "-lm")).stderr
    for escape in ("takes cos from libm.so.6", "libown.so has math code of its own: erf"):
        assert escape in errors
    assert calls(errors)["tanl"][0] == 1
    assert f"{static} is statically linked" in errors and f"{dynamic} was started with halfulp taken out" in errors


@has_an_older_level
def test_the_check_passes_a_corrected_program_and_blames_a_static_one(static, tmp_path):
    result = run(RUN, "--check", compile_text(tmp_path, MANY, "-lm"))
    assert result.stdout.count("\n") == 99999 and "the same as on an older CPU" in result.stderr
    errors = run(RUN, "--check", "sh", "-c", static, status=1).stderr
    assert "depend on the CPU" in errors and f"likely cause:\n  {static} is statically linked" in errors
    line, value = re.search(r"line (\d+) of the output:\n +first run +(\S+)", errors).groups()
    assert run(static).stdout.splitlines()[int(line) - 1] == value


@has_an_older_level
def test_each_run_finds_a_named_file_as_it_was_and_the_first_runs_is_kept(static, tmp_path):
    (tmp_path / "out").write_text("heading\n")
    errors = run(RUN, "--check", "--file", "out", static, "out", cwd=tmp_path, status=1).stderr
    assert "depend on the CPU" in errors and " of out:" in errors
    assert (tmp_path / "out").read_text() == "heading\n" + run(static).stdout
    run(RUN, "--check", "--file", "new", "sh", "-c", "echo line >> new", cwd=tmp_path)
    assert (tmp_path / "new").read_text() == "line\n"


def test_the_check_tells_a_command_that_differs_by_itself():
    assert "from run to run" in run(RUN, "--check", "sh", "-c", "echo $$", status=1).stderr
    assert "byte " in run(RUN, "--check", "sh", "-c", "head -c 9 /dev/zero; echo $$", status=1).stderr


def test_the_check_gives_each_run_the_same_input(tmp_path):
    text = "line\n" * 10**5
    assert with_input("--check", "wc", "-l", text=text).returncode == 0
    (tmp_path / "input").write_text(text)
    assert run("sh", "-c", f"{RUN} --check wc -l < input", cwd=tmp_path).stdout == "100000\n"
    assert run("sh", "-c", f"yes | {RUN} --check head -1").stdout == "y\n"
    assert run("sh", "-c", f"{RUN} --check echo closed <&-").stdout == "closed\n"


@on_x86
def test_the_check_says_when_there_is_no_older_level():
    newest = next(
        name for name in ("v4", "v3", "v2") if not run(RUN, f"--level=x86-64-{name}", "true", status=None).returncode
    )
    assert "no older level" in run(RUN, "--check", f"--level=x86-64-{newest}", "true").stderr
