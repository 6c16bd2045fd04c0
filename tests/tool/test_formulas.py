"""Formulas, and the other spellings, on the command line."""

import json

import pytest
from helpers import TOOL, refusal, report, run

LIBM_EXP = ("audit", "exp", "--library", "libm.so.6")


def results(*arguments):
    return [result["y"]["bits"] for result in report("eval", *arguments)["results"]]


def test_eval_takes_formulas_in_every_format_and_mode():
    assert results("--expr", "x/3", "1", "-1", "--mode", "rtz") == ["0x3eaaaaaa", "0xbeaaaaaa"]
    assert results("--expr", "x/3", "1", "--format", "double", "--mode", "FE_UPWARD") == ["0x3fd5555555555556"]
    assert results("--expr", "x/3", "1", "--format", "half") == ["0x3555"]
    assert results("--expr", "1/(1+exp(-x))", "1e300", "--format", "f64", "--mode", "down") == ["0x3fefffffffffffff"]
    assert results("--expr", "x/(1+exp(-x))", "-inf", "--limits") == ["0x80000000"]
    assert results("ln", "1", "--format", "posit32") == ["0x00000000"]
    assert results("exp2", "1", "--format", "bfloat16") == ["0x4000"]


def test_eval_says_where_a_limit_is_and_where_none_is():
    assert "the limit there is 1, which --limits gives" in run(TOOL, "eval", "--expr", "sin(x)/x", "0").stderr
    assert "no limit could be established" in run(TOOL, "eval", "--expr", "sin(x)", "inf", "--limits").stderr
    assert run(TOOL, "eval", "--expr", "sqrt(x)", "-1", "4", "--limits").stderr == ""


@pytest.mark.parametrize(
    ("words", "count"),
    [
        (("1", "2"), 1025),
        (("1,2",), 1025),
        (("[1, 2]",), 1025),
        (("[1,", "2]"), 1025),
        (("1..2",), 1025),
        (("(1,2)",), 1023),
        (("-pi", "pi"), 2 * 0x4249),
        (("-inf,-6e4",), 0x7C00 - 0x7B53 + 1),
    ],
)
def test_ranges_as_people_write_them(words, count):
    found = report(*LIBM_EXP, "--symbol", "exp", "--double", "--format", "fp16", "--inputs", *words, status=None)
    assert found["inputs"] == count


def test_shards_of_some_inputs_merge(tmp_path):
    command = (*LIBM_EXP, "--symbol", "expf", "--inputs", "1", "1.1")
    for index in (1, 2, 3):
        (tmp_path / f"{index}.json").write_text(json.dumps(report(*command, "--shard", f"{index}/3", status=None)))
    whole, merged = report(*command, status=None), report("merge", *tmp_path.iterdir(), status=None)
    assert (merged["inputs"], merged["wrong"]) == (0x3F8CCCCD - 0x3F800000 + 1, whole["wrong"])


def test_samples_keep_to_the_inputs():
    """There, sinh is always wrong as exp."""
    found = report(*LIBM_EXP, "--symbol", "sinh", "--format", "f64", "--inputs", "50,60", "--samples", "999", status=1)
    assert found["wrong"] == found["inputs"] >= 999
    assert 50 <= float(found["largest_error"]["x"]) <= 60


@pytest.mark.parametrize(
    "arguments",
    [
        ("exp", "1", "--format", "fp8"),
        ("exp", "1", "--format", "f256"),
        ("exp", "1", "--mode", "rna"),
        ("cot", "1"),
        ("digamma", "1"),
    ],
)
def test_no_hint_rather_than_a_wrong_one(arguments):
    assert "did you mean" not in refusal("eval", *arguments)


def test_a_rewrite_hides_no_exact_value(tmp_path):
    for formula, x, y in (("2^x", "20", "1048576"), ("440*2^((x-69)/12)", "213", "1802240"), ("10^x+1", "5", "100001")):
        for number_format in ("f32", "f64"):
            (found,) = report("eval", "--expr", formula, x, "--mode", "up", "--format", number_format)["results"]
            assert float(found["y"]["decimal"]) == float(y)
        report("generate", "--expr", formula, "--name", "f", "--format", "f16", "--out", tmp_path)
