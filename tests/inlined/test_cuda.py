"""The device code, as far as it can be checked with nvcc and perhaps no GPU. scripts/test-inline builds it."""

import re
import shutil

import ptx
import pytest
from helpers import BUILD, INCLUDE, run

pytestmark = pytest.mark.skipif(not shutil.which("nvcc"), reason="needs nvcc")
HEADERS = ("-std=c++20", INCLUDE, f"-I{BUILD / 'include'}")
KERNEL = """#include <halfulp/inline/power.hpp>
template <class T> __global__ void raise(T* x) { x[threadIdx.x] = halfulp::inlined::pow(x[threadIdx.x], x[32]); }
template __global__ void raise(float*);
template __global__ void raise(double*);
static_assert(halfulp::inlined::pow(19.0f, 2.0f) == 361);
"""


def ptx_of(folder, text, *flags):
    (folder / "kernel.cu").write_text(text)
    run("nvcc", *HEADERS, "-lineinfo", "-ptx", *flags, "kernel.cu", cwd=folder)
    return (folder / "kernel.ptx").read_text()


def test_the_ptx_of_every_function_has_no_fault():
    families = [path.stem for path in (BUILD / "units/cuda").glob("*.cu")]
    assert len(families) >= 13
    for family in families:
        assert ptx.faults_in(next((BUILD / "cuda").glob(f"{family}.*ptx")).read_text()) == set(), family


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        ("x[0] = __expf(x[1]);", "approximate"),
        ("x[0] = sin(x[1]);", "math library"),
        ("x[0] = x[1] * x[2] + x[3];", "could be fused"),
        ("x[0] = count(x[1]);", "calls itself"),
    ],
)
def test_each_kind_of_fault_is_found(body, fault, tmp_path):
    text = "__device__ __noinline__ double count(double x) { return x < 1 ? 0 : count(x - 1) / count(x - 2); }\n"
    text += f'#line 1 "halfulp/inline/planted.hpp"\n__global__ void kernel(double* x) {{ {body} }}'
    assert any(fault in line for line in ptx.faults_in(ptx_of(tmp_path, text)))


def test_a_users_own_product_cannot_fuse_with_a_sum_of_ours(tmp_path):
    text = '#include <halfulp/inline/logarithm.hpp>\n#line 1 "halfulp/inline/user.hpp"\n'
    text += "__global__ void kernel(double* x) { x[0] = halfulp::inlined::log1p(x[1] * x[2]) + x[3]; }"
    assert ptx.faults_in(ptx_of(tmp_path, text)) == set()


def test_fast_math_changes_no_instruction_that_matters(tmp_path):
    def instructions(*flags):
        text = ptx_of(tmp_path, KERNEL, *flags)
        # That compares two floats that are known to be normal.
        return re.findall(r"^\t([a-z][\w.]+)", text.replace("setp.neu.ftz.f32", "setp.neu.f32"), re.MULTILINE)

    assert sorted(instructions("--use_fast_math")) == sorted(instructions())


# With its limbs in registers, the slow path takes about 240 of them.
def test_the_slow_path_keeps_its_limbs_in_memory_and_the_host_may_call_too(tmp_path):
    main = "int main(int count, char**) { return halfulp::inlined::pow(19.0, count + 1.0) != 361; }"
    (tmp_path / "user.cu").write_text(KERNEL + main)
    report = run("nvcc", *HEADERS, "-Werror=all-warnings", "-Xptxas=-v", "user.cu", "-o", "user", cwd=tmp_path).stderr
    registers = [int(count) for count in re.findall(r"Used (\d+) registers", report)]
    assert len(registers) == 2 and max(registers) <= 128
    run(tmp_path / "user")


def test_the_gpu_has_the_oracles_fingerprints():
    result = run(BUILD / "bin/halfulp-selfcheck-cuda", "--chunks", 4, "--timed", 0, status=None)
    if result.returncode == 77:
        assert "there is no GPU" in result.stdout
        pytest.skip("there is no GPU")
    assert result.returncode == 0, result.stdout + result.stderr
