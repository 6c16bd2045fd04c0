"""eval, verify, audit and merge where the inputs are too many to sweep."""

import json

import pytest
from helpers import LIB, TOOL, compile_text, refusal, report, run


@pytest.mark.parametrize(
    ("arguments", "results"),
    [
        (("pow", "9", "1.5", "4097", "2", "2", "-150"), ["0x41d80000", "0x4b801000", "0x00000000"]),
        (("pow", "9", "1.5", "4097", "2", "2", "-150", "--mode", "up"), ["0x41d80000", "0x4b801001", "0x00000001"]),
        (("hypot", "3", "-4", "-inf", "nan", "--mode", "down"), ["0x40a00000", "0x7f800000"]),
        (("atan2pi", "1", "1", "-0", "-1"), ["0x3e800000", "0xbf800000"]),
        (("hypot", "3", "4", "--format", "p32"), ["0x52000000"]),
    ],
)
def test_eval_takes_pairs(arguments, results):
    assert [line.split("bits:")[1] for line in run(TOOL, "eval", *arguments).stdout.splitlines()] == results


def test_explain_says_what_decided():
    assert "a second look" in run(TOOL, "eval", "pow", "4097", "2", "--explain").stdout
    assert "0.463647609000806116214256" in run(TOOL, "eval", "atan2", "1", "2", "--explain").stdout


def test_a_sample_says_so_and_its_shards_merge(tmp_path):
    command = ("verify", "hypot", "--samples", "2e5", "--seed", "7", "--mode", "up")
    whole = report(*command)
    selection = whole["results"][0]["selection"]
    assert (whole["sample"], whole["wrong"], whole["inputs"]) == (True, 0, 200_000 + selection["hard_cases"])
    for index in (1, 2, 3):
        (tmp_path / f"{index}.json").write_text(json.dumps(report(*command, "--shard", f"{index}/3")))
    merged = report("merge", *tmp_path.iterdir())
    assert (merged["inputs"], merged["sample"], merged["results"][0]["selection"]) == (whole["inputs"], True, selection)
    (tmp_path / "3.json").write_text(json.dumps(report(*command[:5], "8", *command[6:], "--shard", "3/3")))
    assert "mismatched in their selection" in refusal("merge", *tmp_path.iterdir())


def test_one_argument_is_swept_beside_a_fixed_one():
    checked = report("verify", "pow", "--second", "-0.5", "--shard", "4065/16384")
    assert (checked["inputs"], checked["wrong"]) == (1 << 18, 0)


@pytest.fixture(scope="module")
def audit_skewed(tmp_path_factory):
    """It is wrong at one pair, which no sample finds."""
    source = """float halfulp_hypot_f32(float, float);
    float skewed(float a, float b) { return a == -1.25f && b == 0.1f ? 7 : halfulp_hypot_f32(a, b); }"""
    link = ("-shared", "-fPIC", f"-L{LIB}", f"-Wl,-rpath,{LIB}", "-lhalfulp")
    library = compile_text(tmp_path_factory.mktemp("skewed"), source, *link)
    return ("audit", "hypot", "--library", library, "--symbol", "skewed", "--samples", "1000")


@pytest.mark.parametrize(
    "content",
    [
        b"3 4\n-1.25 0.1\n",
        b"\xef\xbb\xbfx,y\r\n3,4\r\n\r\n-1.25, 0.1",
        b"# pairs\n0x1.8p1\t4e0  # exact\nbits:0xbfa00000\t.1\n",
        '"a";"b"\n3;4\n\u22121,25;0,1\n'.encode("utf-16"),
        '\u20131.25 0.1\n"3","4"\n'.encode(),
        b'"-1,25","0,1"\n"3.0, 4.0"\n',
    ],
)
def test_cases_files_as_people_save_them(content, audit_skewed, tmp_path):
    (tmp_path / "cases").write_bytes(content)
    found = report(*audit_skewed, "--cases", tmp_path / "cases", status=1)
    assert (found["wrong"], found["selection"]["cases"], found["largest_error"]["x"]) == (1, 2, "-1.25, 0.1")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 2\n\n3\n", "line 3: expected two"),
        ("x y\n1 2\n3 four\n", "line 3: 'four'"),
        ("pi e\n1 2\n", "line 1: 'pi'"),
        ("\u03c0 \u221e\n1 2\n", "line 1"),
        ("sqrt(2) FLT_MAX\n1 2\n", "line 1"),
        ('"1,5"\n', "line 1: expected two"),
        ('1 2\n"1,500",2\n', "line 2: the cell '1,500'"),
        ("2 1.#INF\n", "line 1"),
        ("1'000\n", "line 1: expected two"),
        ("# none\n", "no input"),
        ("1,2\n#N/A,2\n", "line 2: '#n/a'"),
    ],
)
def test_a_faulty_cases_file_is_named_by_line(text, cause, tmp_path):
    (tmp_path / "cases").write_text(text)
    assert cause in refusal("verify", "atan2", "--cases", tmp_path / "cases")


def test_a_skipped_header_is_named(audit_skewed, tmp_path):
    (tmp_path / "cases").write_text("# sides\nbreadth,h\u00f6he\n3,4\n")
    assert "line 2 of" in run(TOOL, *audit_skewed, "--cases", tmp_path / "cases").stderr
    (tmp_path / "cases").write_text("3,4\n")
    assert run(TOOL, *audit_skewed, "--cases", tmp_path / "cases").stderr == ""
