"""Each way of taking the library, from outside the checkout. Those that compile it take a few functions."""

import re
import shutil
import sys
from pathlib import Path

import pytest
from drop_in import REALS, VECTOR_CLASSES, check_vector_names
from helpers import BUILD, ROOT, TOOL, cmake, compile_text, on_x86, report, run

CONSUMER = ROOT / "examples/consumer"
ENCLOSURE = "0x1.5bf0a8p+1 < e < 0x1.5bf0aap+1\n"
# These builds are made to be run, so they leave out a back end that this CPU lacks.
ALL_BACK_ENDS = f"-DHALFULP_AVX512={'avx512f' in Path('/proc/cpuinfo').read_text()}"
# The vector names come from one macro for each signature. scripts/test tries all of them in the main build.
OF_EACH_SIGNATURE = ["exp", "log", "sin", "cos", "sincos", "pow", "atan2"]


def only(*functions, back_ends="-DHALFULP_AVX512=OFF", further=""):
    """The options of a short build."""
    names = ";".join(functions or ("exp", "log", "tan", "pow", "hypot"))
    return (
        f"-DHALFULP_FUNCTIONS={names}",
        "-DHALFULP_EXPRESSIONS=OFF",
        f"-DHALFULP_FURTHER_FORMATS={further}",
        back_ends,
    )


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a git repository."""
    folder = tmp_path_factory.mktemp("repository") / "halfulp"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "build*", "dist", "halfulp-out", "__pycache__"))
    for step in (("init", "-b", "main"), ("add", "."), ("commit", "-m", "Snapshot")):
        run("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", *step, cwd=folder)
    return f"file://{folder}"


def test_find_package_and_pkg_config_after_a_move(prefix, tmp_path):
    assert run(cmake(CONSUMER, tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}") / "consumer").stdout == ENCLOSURE
    folder = next(prefix.rglob("halfulp.pc")).parent
    flags = run("pkg-config", "--cflags", "--libs", "halfulp", env={"PKG_CONFIG_PATH": str(folder)}).stdout.split()
    program = compile_text(tmp_path, (CONSUMER / "main.c").read_text(), *flags, "-lm")
    assert run(program, env={"LD_LIBRARY_PATH": str(folder.parent)}).stdout == ENCLOSURE
    assert "libhalfulp.so.0" in run("readelf", "-d", program).stdout
    run(prefix / "bin/halfulp-selfcheck", "exp", "--chunks", "1")


def test_functions_without_generated_files_run_their_definitions(tmp_path):
    (tmp_path / "nothing").mkdir()
    options = (*only(), "-DHALFULP_TOOLS=OFF", f"-DHALFULP_GENERATED_DIR={tmp_path / 'nothing'}")
    folder = cmake(ROOT, tmp_path / "build", *options, targets=("halfulp_libraries", "halfulp_selfcheck"))
    for name in ("exp", "tan", "hypot"):
        for number_format in ("f32", "f64", "p32"):
            symbol = ("--library", folder / "lib/libhalfulp.so", "--symbol", f"halfulp_{name}_{number_format}")
            found = report("audit", name, "--format", number_format, "--mode", "down", "--samples", "1e4", *symbol)
            assert found["inputs"] > 10**4 and found["wrong"] == 0
    assert report(
        "audit", "log", "--samples", "1e4", "--library", folder / "lib/libhalfulp_libm.so", "--symbol", "logf"
    )
    assert "exp f32 scalar: not checked" in run(folder / "bin/halfulp-selfcheck").stdout


def test_add_subdirectory_under_fast_math(tmp_path):
    flags = ("-DCMAKE_C_FLAGS=-O3 -ffast-math", "-DCMAKE_CXX_FLAGS=-O3 -ffast-math -march=native")
    options = (f"-DCHECKOUT={ROOT}", *only(back_ends=ALL_BACK_ENDS, further="f80;f16"), *flags)
    cmake(CONSUMER, tmp_path, *options, targets=("all", "halfulp_selfcheck"))
    assert run(tmp_path / "consumer").stdout == ENCLOSURE
    run(tmp_path / "halfulp/check/halfulp-selfcheck", "--chunks", "2")
    cache = (tmp_path / "CMakeCache.txt").read_text()
    assert "CMAKE_BUILD_TYPE:STRING=\n" in cache and "HALFULP_LIBRARY_" not in cache


@pytest.mark.parametrize(
    ("compiler", "flags"),
    [
        ("clang-22", "-fsanitize=thread"),
        ("gcc", "-fprofile-generate -finstrument-functions -fstack-protector-all -static"),
    ],
)
def test_the_loader_chooses_before_instrumentation_is_ready(compiler, flags, tmp_path):
    if not shutil.which(compiler):
        pytest.skip(f"{compiler} is not installed")
    options = [
        f"-DCMAKE_C_COMPILER={compiler}",
        f"-DCMAKE_CXX_COMPILER={compiler.replace('clang', 'clang++').replace('gcc', 'g++')}",
    ]
    options += [f"-DCMAKE_{language}_FLAGS={flags}" for language in ("C", "CXX")]
    options += ["-DCMAKE_BUILD_TYPE=Debug", "-DHALFULP_SHARED=OFF", *only("exp")]
    cmake(CONSUMER, tmp_path, f"-DCHECKOUT={ROOT}", *options, targets=("consumer",))
    assert run(tmp_path / "consumer", cwd=tmp_path).stdout == ENCLOSURE


def test_fetch_content(repository, tmp_path):
    cmake(CONSUMER, tmp_path, f"-DURL={repository}", *only("exp"), targets=("consumer",))
    assert run(tmp_path / "consumer").stdout == ENCLOSURE


def test_pip_from_git(repository, tmp_path):
    few = [f"--config-settings=cmake.define.HALFULP_{option}" for option in ("FUNCTIONS=exp2", "AVX512=OFF")]
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--target", tmp_path, *few, f"git+{repository}")
    script = "import halfulp, numpy; print(halfulp.exp2(numpy.float32(3)), halfulp.__file__)"
    assert run(sys.executable, "-c", script, cwd=tmp_path).stdout.startswith(f"8.0 {tmp_path}")
    assert "mpfr" not in run("ldd", *tmp_path.rglob("_core*.so")).stdout


def test_the_debian_package_installs_and_generates(tmp_path):
    run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path)
    package = next(tmp_path.glob("*.deb"))
    assert "libglpk" in run("dpkg-deb", "--field", package, "Depends").stdout
    root = tmp_path / "root"
    for name in ("info", "updates"):
        (root / "var/lib/dpkg" / name).mkdir(parents=True)
    run("dpkg", f"--root={root}", "--force-depends,not-root,script-chrootless", "--install", package)
    run(root / "usr/bin/halfulp", "generate", "exp", "--format", "f16", cwd=tmp_path)
    assert "exp_f16_array" in (tmp_path / "halfulp-out/exp_f16.h").read_text()


def test_a_users_own_reduction(prefix, tmp_path):
    source = shutil.copytree(ROOT / "examples/reduction", tmp_path / "source")
    library = cmake(source, tmp_path / "build", f"-DCMAKE_PREFIX_PATH={prefix}", "-DFORMAT=p16") / "libmy_log2.so"
    found = report("audit", "log2", "--format", "p16", "--library", library, "--symbol", "my_log2", "--double")
    assert (found["inputs"], found["wrong"]) == (65536, 0)


@pytest.mark.parametrize(("compiler", "level"), [("g++", "-O0"), ("clang++", "-O0"), ("clang++", "-O3")])
def test_other_compilers_and_levels_give_the_same_bits(compiler, level, tmp_path):
    options = (f"-DCMAKE_CXX_COMPILER={compiler}", f"-DCMAKE_CXX_FLAGS_RELEASE={level}", "-DHALFULP_WERROR=ON")
    cmake(
        ROOT,
        tmp_path,
        "-DHALFULP_TOOLS=OFF",
        *only(back_ends=ALL_BACK_ENDS, further="f80;f16"),
        *options,
        targets=("halfulp_selfcheck",),
    )
    run(tmp_path / "bin/halfulp-selfcheck", "--chunks", "0")
    run(tmp_path / "bin/halfulp-selfcheck", "--chunks", "1", "--mode", "down", "--format", "f32", "exp")


@on_x86
def test_a_cpu_without_fma():
    emulator = ("qemu-x86_64", "-cpu", "Nehalem")
    assert "avx2: not run" in run(*emulator, BUILD / "bin/halfulp-selfcheck", "--chunks", "0").stdout
    run(*emulator, BUILD / "bin/halfulp_generator_tests", "--gtest_filter=Library.*")


@on_x86
@pytest.mark.parametrize("masked", ["abm", "bmi2", "f16c", "fma", "avx2"])
def test_a_cpu_with_one_feature_masked(masked):
    emulated = run("qemu-x86_64", "-cpu", f"Haswell,-{masked}", TOOL, "eval", "exp", "2", "--format", "p32")
    assert "bits:0x56c7325c" in emulated.stdout


@pytest.fixture(scope="module")
def clang_drop_in(tmp_path_factory):
    few = only(*OF_EACH_SIGNATURE, back_ends=ALL_BACK_ENDS)
    options = ("-DCMAKE_CXX_COMPILER=clang++", "-DHALFULP_TOOLS=OFF", "-DHALFULP_WERROR=ON", *few)
    # The vector names are what is under test, and they are the same at every level.
    folder = cmake(
        ROOT, tmp_path_factory.mktemp("clang"), *options, "-DCMAKE_CXX_FLAGS_RELEASE=-O1", targets=("halfulp_libm",)
    )
    return folder / "lib/libhalfulp_libm.so"


@on_x86
@pytest.mark.parametrize("compiler", ["gcc", "clang"])
@pytest.mark.parametrize("letter", VECTOR_CLASSES)
@pytest.mark.parametrize("number_format", REALS)
def test_the_vector_names_of_a_drop_in_that_clang_built(number_format, letter, compiler, clang_drop_in, tmp_path):
    check_vector_names(clang_drop_in, OF_EACH_SIGNATURE, number_format, letter, compiler, tmp_path)


@on_x86
@pytest.mark.parametrize("name", ["_ZGVeN16v_expf", "_ZGVeN8v_exp"])
def test_the_widest_vector_names_use_their_register_on_any_cpu(name, clang_drop_in):
    for library in (clang_drop_in, BUILD / "lib/libhalfulp_libm.so"):
        entry = run("objdump", f"--disassemble={name}", library).stdout
        (fast_path,) = set(re.findall(r"<(_ZN7halfulp4libm6avx512\w+)>", entry))
        assert "mm0" not in entry
        code = run("objdump", f"--disassemble={fast_path}", library).stdout
        first_use = next(line for line in code.splitlines() if "mm0" in line)
        assert "%zmm0," in first_use


@pytest.mark.parametrize(
    ("header", "cause"),
    [
        ("#define MPFR_VERSION_MAJOR 4\n#define MPFR_VERSION_MINOR 1\n", "needs MPFR 4.2 or later"),
        (None, "header mpc.h"),
    ],
)
def test_an_unfit_dependency_is_named(header, cause, tmp_path):
    if header:
        (tmp_path / "mpfr.h").write_text(header)
    options = [f"-DCMAKE_PREFIX_PATH={tmp_path}"] if header else ["-DCMAKE_IGNORE_PATH=/usr/include;/include"]
    arb = ("-DHALFULP_INCLUDE_arb=/usr/include", "-DHALFULP_INCLUDE_flint=/usr/include")
    assert cause in run("cmake", "-S", ROOT, "-B", tmp_path / "build", *options, *arb, status=1).stderr
