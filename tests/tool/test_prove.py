"""The command prove, and verify on the copies of the code that the CPU would not choose."""

import json
import math
import re

import pytest
from faults.faults import FAULTS
from helpers import ROOT, TOOL, on_x86, refusal, report, run


def test_a_proof_names_each_stage_with_its_range_bound_and_theorems(tmp_path):
    text = run(TOOL, "prove", "atan", "--format", "f64", cwd=tmp_path).stdout
    assert "stage 2 of atan (ArcTangentStage" in text and "range: 2^-27 <= |x| < inf" in text
    assert "theorem: atan x + atan(1/x) = pi/2" in text and "rounds by itself" in text
    assert "IEEE 754" in text.partition("still assumed:")[2] and list(tmp_path.iterdir()) == []


def test_the_proved_bound_is_the_shipped_one():
    (result,) = report("prove", "exp", "--format", "f64")["results"]
    shipped = re.search(r"kBounds\[\] = \{\s*(\S+),", (ROOT / "src/generated/exp_f64.hpp").read_text())[1]
    assert result["stages"][0]["log2_of_bound"] == pytest.approx(math.log2(float.fromhex(shipped)), abs=0.06)


def test_a_swept_function_is_proved_in_binary64_unless_a_format_is_given():
    def proved(*arguments):
        return [(one["function"], one["format"], one["evidence"]) for one in report("prove", *arguments)["results"]]

    assert proved("erf") == [("erf", "f32", "swept"), ("erf", "f64", "bounded")]
    assert proved("erf", "--format", "f32") == [("erf", "f32", "swept")]
    assert [name for name, _, _ in proved("sincos", "--format", "f64")] == ["sincos", "sin", "cos"]
    assert "did you mean 'exp'" in refusal("prove", "epx")


def test_the_narrow_kernels_of_two_arguments_stay_within_their_guards():
    (result,) = report("prove", "hypot")["results"]
    assert [kernel["kernel"] for kernel in result["kernels"]] == ["scalar", "vector", "avx512", "unfused"]
    assert all(0 < kernel["error_bound_ulps"] < kernel["guard_ulps"] for kernel in result["kernels"])


def test_every_planted_fault_still_fits_the_source():
    assert len(FAULTS) >= 40
    assert all(fault.wrong in fault.planted() for fault in FAULTS)


@on_x86
@pytest.mark.parametrize("backend", ["unfused", "rounded", "unfused-rounded"])
def test_other_copies_of_the_code_are_verified_and_recorded(backend, tmp_path):
    ledger = tmp_path / "ledger.json"
    command = ("verify", "hypot", "--samples", "10", "--stale", "--ledger", ledger)
    (result,) = report(*command, "--isa", backend)["results"]
    assert result["backends"] == [backend] and result["wrong"] == 0
    assert report(*command, "--isa", backend)["inputs"] == 0
    assert report(*command, "--isa", "scalar")["inputs"] > 0
    entries = {entry["backend"]: entry for entry in json.loads(ledger.read_text())["entries"]}
    assert set(entries) == {backend, "scalar"}


def test_posits_have_no_rounded_form_to_verify():
    assert "no _rounded form" in refusal("verify", "exp", "--format", "p32", "--isa", "rounded")
