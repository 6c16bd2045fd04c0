"""The sources of halfulp::cuda and of its self-check, built for a CPU. That runs every function of the header."""

import re
import shutil

import fusing
import pytest
from helpers import BUILD, INCLUDE, LIB, ROOT, on_x86, run

FOLDERS = (ROOT, ROOT / "src", BUILD / "include", BUILD / "units", ROOT / "tests/probes/cuda_on_cpu")
HEADERS = ("-std=c++20", INCLUDE, *(f"-I{folder}" for folder in FOLDERS))
BY_VECTORS = "-DHALFULP_ELEMENTS=<by_vectors.hpp>"
LIBRARIES = [LIB / f"libhalfulp{part}.a" for part in ("_checking", "_check", "", "_records")]
WIDEST = 64 if "__AVX512F__" in run("g++", "-march=native", "-dM", "-E", "-xc++", "/dev/null").stdout else 32


@pytest.fixture(scope="module")
def every_family(tmp_path_factory):
    source = tmp_path_factory.mktemp("families") / "every_family.cpp"
    source.write_text("".join(path.read_text() for path in sorted((BUILD / "units/cuda").glob("*.cu"))))
    return source


@pytest.fixture(scope="module")
def selfcheck_of(tmp_path_factory):
    """Links the self-check with array functions that are compiled by a command."""
    folder = tmp_path_factory.mktemp("selfcheck")
    sources = [ROOT / "cuda" / name for name in ("selfcheck.cpp", "timing.cu", "fingerprints.cu")]
    run("g++", "-c", *HEADERS, "-xc++", *sources[:2], cwd=folder)
    run("g++", "-c", "-O2", *HEADERS, "-xc++", sources[2], cwd=folder)

    def linked(source, *command, link=()):
        run(*command, *HEADERS, "-c", source, "-o", folder / "arrays.o")
        run("g++", *folder.glob("*.o"), *LIBRARIES, *link, "-pthread", "-o", folder / "selfcheck")
        return folder / "selfcheck"

    return linked


def count_of(result):
    return tuple(map(int, re.search(r"(\d+) passed, (\d+) failed", result.stdout).groups()))


@on_x86
def test_a_gpus_configuration_has_the_oracles_fingerprints(selfcheck_of, every_family):
    program = selfcheck_of(every_family, "g++", "-O2", "-mfma", "-ffp-contract=fast", "-DHALFULP_ON_GPU")
    result = run(program, "--chunks", 0, "--timed", 32)
    assert count_of(result) == (108, 0)
    assert result.stdout.count("ps in a loop") == 108 and result.stdout.count("times CUDA's") == 80
    run(program, "exp", "sincos", "lgamma_r", "atan2", "--format", "f32", "--mode", "up", "--chunks", 2, "--timed", 0)
    for words in (["--timed"], ["--isa", "avx2"], ["cexp"]):
        assert run(program, *words, status=2).stderr.count("\n") == 1


@on_x86
def test_the_vector_overloads_have_the_oracles_fingerprints(selfcheck_of, every_family):
    flags = ("-O2", "-march=native", "-ffp-contract=fast", BY_VECTORS, f"-DVECTOR_BYTES={WIDEST}")
    program = selfcheck_of(every_family, "g++", *flags)
    assert count_of(run(program, "--chunks", 0, "--timed", 0)) == (108, 0)
    assert count_of(run(program, "--format", "f32", "--mode", "nearest", "--chunks", 1, "--timed", 0)) == (54, 0)


def test_the_self_check_sees_one_wrong_result_in_a_chunk(selfcheck_of, tmp_path):
    # The other families are left undefined, and are not run.
    text = (BUILD / "units/cuda/exponential.cu").read_text()
    faulty = "namespace halfulp::inlined { float exp(float x) { return x == 0.75f ? 2 : exp<float>(x); } }\n"
    (tmp_path / "faulty.cpp").write_text(
        text.replace('#include "cuda/arrays.hpp"', faulty + '#include "cuda/arrays.hpp"')
    )
    program = selfcheck_of(
        tmp_path / "faulty.cpp", "g++", "-O1", link=["-Wl,--unresolved-symbols=ignore-all", "-no-pie"]
    )
    result = run(program, "exp", "exp2", "--format", "f32", "--mode", "nearest", "--chunks", 1, "--timed", 0, status=1)
    assert count_of(result) == (1, 1)


def fusable(source, folder, *flags):
    options = ("-O1", "-gline-tables-only", "-ffp-contract=off", "-S", "-emit-llvm")
    run("clang++", *options, *flags, *HEADERS, source, "-o", folder / "code.ll")
    return fusing.in_llvm((folder / "code.ll").read_text())


# The vector kernels of AVX2 are those of NEON too.
@on_x86
@pytest.mark.parametrize("level", [3, 4])
def test_no_fast_path_has_a_product_that_a_compiler_could_fuse(level, every_family, tmp_path):
    flags = (f"-march=x86-64-v{level}", BY_VECTORS, f"-DVECTOR_BYTES={4 << level}")
    assert fusable(every_family, tmp_path, *flags) == set()


def test_a_product_that_is_not_marked_is_found(tmp_path):
    shutil.copytree(BUILD / "include", tmp_path / "include")
    header = tmp_path / "include/halfulp/inline/detail/arithmetic/binary64/double_double.hpp"
    header.write_text(header.read_text().replace("HALFULP_PRODUCT(a, b)", "a * b"))
    (tmp_path / "pow.cpp").write_text(
        "#include <halfulp/inline/power.hpp>\ndouble f(double a, double b) { return halfulp::inlined::pow(a, b); }"
    )
    assert any(
        "double_double.hpp" in place for place in fusable(tmp_path / "pow.cpp", tmp_path, f"-I{tmp_path / 'include'}")
    )
