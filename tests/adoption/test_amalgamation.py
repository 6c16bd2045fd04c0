"""The two files of scripts/amalgamate."""

import re

import pytest
from helpers import LIB, ROOT, compile_text, exported, on_x86, run

CHAOS = ROOT / "examples/chaos"
HASH = re.search(r"expected_hash (\w+)", (CHAOS / "CMakeLists.txt").read_text())[1]
# A fused operation in place of two, or a constant folded to nearest, changes a result of these.
CHECK = r"""
#include <cfenv>
#include <cstdio>
#include "halfulp.h"
#include "check/points.cpp"
#include "check/rounding_mode.hpp"
#include "src/generated/log_f64_checks.hpp"
#include "src/generated/sin_f32_checks.hpp"
using namespace halfulp::check;
int main() {
  for (const Mode mode : kAllModes) {
    const auto& checks = generated::log_f64::kChecks;
    const auto inputs = recorded_inputs(1, checks.hard_cases);
    std::vector<uint64_t> plain, rounded;
    for (const auto& x : inputs)
      rounded.push_back(input_of({halfulp_log_f64_rounded(point_of(x)[0], halfulp_mode(mode))})[0]);
    const ScopedMode scope(mode);
    for (const auto& x : inputs) plain.push_back(input_of({halfulp_log_f64(point_of(x)[0])})[0]);
    for (const auto& y : {plain, rounded}) if (fingerprint(y) != checks.fingerprints[mode]) return 1;
    for (const NearBoundary& known : generated::sin_f32::kNearBoundary)
      if (std::bit_cast<uint32_t>(halfulp_sin_f32(std::bit_cast<float>(known.input))) != known.results[mode]) return 2;
  }
}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("amalgamation") / "new folder"
    run(ROOT / "scripts/amalgamate", folder)
    assert {path.name for path in folder.iterdir()} == {"halfulp.h", "halfulp.cpp"}
    return folder


def compiled(folder, out, *flags, compiler="g++", status=0):
    return run(compiler, "-std=c++20", "-c", folder / "halfulp.cpp", "-o", out / "halfulp.o", *flags, status=status)


def defined(folder):
    names = run("nm", "--defined-only", "--extern-only", "--format=just-symbols", folder / "halfulp.o").stdout.split()
    return {name for name in names if name.startswith("halfulp_")}


def test_with_no_flags_it_is_the_whole_interface_and_gives_the_hash(folder, tmp_path):
    compiled(folder, tmp_path, compiler="clang++")
    assert defined(tmp_path) == exported(LIB / "libhalfulp.so")
    source = (CHAOS / "chaos.c").read_text().replace("<halfulp/halfulp.h>", '"halfulp.h"')
    program = compile_text(
        tmp_path, source, "-std=c99", "-pedantic-errors", f"-I{folder}", tmp_path / "halfulp.o", "-lstdc++", "-lm"
    )
    assert run(program).stdout.strip() == HASH


@pytest.mark.parametrize(
    ("compiler", "flags"),
    [
        ("g++", "-O2 -Wall -Wextra -Werror"),
        ("g++", "-O3 -march=native"),
        ("clang++", "-O3 -march=native -Wall -Wextra -Werror"),
        ("clang++", "-O2 -DHALFULP_ISO -pedantic-errors"),
    ],
)
def test_a_subset_is_right_in_every_mode(compiler, flags, folder, tmp_path):
    compiled(folder, tmp_path, "-DHALFULP_ONLY=log_f64+sin", *flags.split(), compiler=compiler)
    assert {name.split("_")[1] for name in defined(tmp_path)} == {"log", "sin", "p32", "isa"}
    assert "halfulp_sin_p32" in defined(tmp_path) and "halfulp_log_f32" not in defined(tmp_path)
    folders = (f"-I{path}" for path in (folder, ROOT, ROOT / "src", ROOT / "include"))
    run(compile_text(tmp_path, CHECK, "-std=c++20", *folders, tmp_path / "halfulp.o", compiler="g++"))


@pytest.mark.parametrize(
    ("flags", "advice"),
    [
        ("-ffast-math", "add -fno-fast-math"),
        ("-ffinite-math-only", "add -fno-finite-math-only"),
        ("-funsafe-math-optimizations", "add -fno-unsafe-math-optimizations"),
        pytest.param("-mfpmath=387", "-mfpmath=sse", marks=on_x86),
        ("-std=c++17", "add -std=c++20"),
    ],
)
def test_unfit_flags_are_refused_by_name(flags, advice, folder, tmp_path):
    assert advice in compiled(folder, tmp_path, "-E", flags, status=1).stderr


def test_a_misspelt_function_does_not_compile(folder, tmp_path):
    assert "epx" in compiled(folder, tmp_path, "-DHALFULP_ONLY=log+epx", "-Wfatal-errors", status=1).stderr


def test_a_folder_that_cannot_be_written_is_named(tmp_path):
    (tmp_path / "file").touch()
    assert "cannot write to" in run(ROOT / "scripts/amalgamate", tmp_path / "file", status=2).stderr
