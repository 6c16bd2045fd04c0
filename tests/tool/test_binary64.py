"""The tool with --format f64, and halfulp-selfcheck."""

import json

import mpmath
import pytest
from helpers import BUILD, LIB, ROOT, TOOL, compile_text, refusal, report, run

F64 = ("--format", "f64")


@pytest.mark.parametrize(
    ("arguments", "results"),
    [
        (("pow", "10", "23", "2", "-1074"), ["0x44b52d02c7e14af6", "0x0000000000000001"]),
        (("pow", "10", "23", "--mode", "up"), ["0x44b52d02c7e14af7"]),
        (("log", "-1", "bits:0xfff0000000000005"), ["0x7ff8000000000000", "0xfff8000000000005"]),
        # Through a long double, the text would round to a tie and then down.
        (("hypot", "9007199254740993.00000001", "0"), ["0x4340000000000001"]),
    ],
)
def test_eval(arguments, results):
    assert [line.split("bits:")[1] for line in run(TOOL, "eval", *arguments, *F64).stdout.splitlines()] == results


def test_explain_says_what_decided():
    def explained(*arguments):
        return report("eval", *arguments, *F64, "--explain")["results"][0]["explanation"]

    with mpmath.workdps(50):
        assert abs(mpmath.mpf(explained("sin", "1e300")["exact_value"]) - mpmath.sin(1e300)) < 1e-38
    assert "stage 1" in explained("exp", "1")["decided_by"]
    assert "128 bits" in explained("exp", "0x1p-53")["decided_by"]


def test_a_sample_says_so_and_its_shards_merge(tmp_path):
    command = ("verify", "rsqrt", *F64, "--samples", "2e5", "--mode", "down")
    whole = report(*command)
    assert (whole["sample"], whole["wrong"]) == (True, 0) and whole["inputs"] > 200_000
    for index in (1, 2):
        (tmp_path / f"{index}.json").write_text(json.dumps(report(*command, "--shard", f"{index}/2")))
    merged = report("merge", *tmp_path.iterdir())
    assert (merged["inputs"], merged["results"][0]["insides"]) == (whole["inputs"], whole["results"][0]["insides"])


def test_audit_finds_a_fault_that_only_a_cases_file_reaches(tmp_path):
    source = """double halfulp_cbrt_f64(double);
    double skewed(double x) { return halfulp_cbrt_f64(x) * (x == 1.2345678901234 ? 1 + 0x1p-52 : 1); }"""
    library = compile_text(tmp_path, source, "-shared", "-fPIC", f"-L{LIB}", f"-Wl,-rpath,{LIB}", "-lhalfulp")
    command = ("audit", "cbrt", *F64, "--library", library, "--symbol", "skewed", "--samples", "1000")
    (tmp_path / "cases").write_bytes(b"\xef\xbb\xbfx\r\n0x1.8p1 # three\r\n\r\n1.2345678901234")
    found = report(*command, "--cases", tmp_path / "cases", status=1)
    assert (found["wrong"], found["largest_error"]["x"]) == (1, "1.2345678901234")
    (tmp_path / "cases").write_text("1\n2 3\n")
    assert "line 2" in refusal(*command, "--cases", tmp_path / "cases")


@pytest.mark.parametrize("name", ["exp", "hypot"])
def test_generate_reproduces_the_shipped_bytes(name, tmp_path):
    run(TOOL, "generate", name, *F64, "--out", tmp_path, env={"LC_ALL": "de_DE.UTF-8"})
    assert {f"{name}_f64.hpp", f"{name}_f64_checks.hpp"} <= {file.name for file in tmp_path.iterdir()}
    for file in tmp_path.iterdir():
        assert file.read_bytes() == (ROOT / "src/generated" / file.name).read_bytes(), file.name


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("generate", "exp", "--degree", "5"), "--degree"),
        (("eval", "sqrt", "2"), "sqrt"),
        (("eval", "pow", "2"), "pairs"),
        (("eval", "exp", "bits:0x10000000000000000"), "bits"),
        (("verify", "pow", "--second", "2"), "--second"),
    ],
)
def test_bad_usage_names_its_cause(arguments, cause, tmp_path):
    assert cause in refusal(*arguments, *F64, cwd=tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_selfcheck_covers_it():
    assert "exp f64" in run(BUILD / "bin/halfulp-selfcheck", *F64, "exp").stdout
