import json
import signal
import subprocess
import time
import xml.dom.minidom

import pytest
from helpers import ARGUMENTS, COMPOSED, F32, LIB, P32, ROOT, TOOL, compile_text, refusal, report, run

AUDIT_LOG = ("audit", "log", "--library", LIB / "libhalfulp.so", "--symbol", "halfulp_log_f32")


def test_list_has_every_function_and_each_is_built():
    listed = {function["name"]: function for function in report("list")["functions"]}
    assert [name for name in listed if {"f32", "f64"} <= set(listed[name]["formats"])] == [*F32, *COMPOSED]
    assert [name for name in listed if "p32" in listed[name]["formats"]] == [*P32, "pown", "powr", "rootn", "compoundn"]
    for name, function in listed.items():
        swept = {"f32", "p32"} if ARGUMENTS.get(name) == 1 else set()
        if name not in ("pown", "rootn", "compoundn", "jn", "yn"):
            swept |= {"f16", "bf16", "p16"}
        assert function["evidence"] == {one: "swept" if one in swept else "bounded" for one in function["formats"]}
    checked = report("verify", "all", "--shard", "4065/16384")
    units = [(result["function"], result["format"]) for result in checked["results"]]
    assert sorted(units) == sorted((name, one) for name, function in listed.items() for one in function["formats"])
    # That shard has a part of each sweep of 2^32 inputs, and nothing else.
    sweeps = sum(one in ("f32", "p32") and listed[name]["evidence"][one] == "swept" for name, one in units)
    sweeps += sum(one.endswith("16") and name in ("pow", "powr", "atan2", "atan2pi", "hypot") for name, one in units)
    assert (checked["inputs"], checked["wrong"]) == (sweeps << 18, 0)
    assert len(checked["not_run"]) + len(checked["results"][0]["backends"]) == 4


@pytest.mark.parametrize(
    ("text", "bits"),
    [
        ("1.5", "0x3fc00000"),
        ("-0x1.8p0", "0xbfc00000"),
        ("-.5", "0xbf000000"),
        ("-0", "0x80000000"),
        ("-inf", "0xff800000"),
        ("NaN", "0x7fc00000"),
        ("bits:0x7f800001", "0x7f800001"),
        ("1e-999999999999999999999", "0x00000000"),
        # Just above the midpoint of 1 and the next float, by less than a double can tell.
        ("1.00000005960464477539062500000001", "0x3f800001"),
    ],
)
def test_eval_rounds_the_text_once(text, bits):
    assert report("eval", "exp", text)["results"][0]["x"]["bits"] == bits


def test_eval_modes_posits_and_explanation():
    assert "bits:0x402df854" in run(TOOL, "eval", "exp", "1").stdout
    assert "bits:0x402df855" in run(TOOL, "eval", "exp", "1", "--mode", "up").stdout
    lines = run(TOOL, "eval", "log", "NaR", "-1", "bits:0x017acd5b", "--format", "p32").stdout.splitlines()
    assert lines[0].startswith("log(NaR) = NaR") and "= NaR" in lines[1] and "0xa0b5951b" in lines[2]
    explained = run(TOOL, "eval", "exp", "1", "--explain").stdout
    for part in ("2.718281828459045235360287", "rounding interval", "reduced input", "polynomial value", "margin"):
        assert part in explained


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((), "a command is needed"),
        (("generate", "sincos"), "use sin or cos"),
        (("verfy", "exp"), "did you mean 'verify'"),
        (("eval", "epx", "1"), "did you mean 'exp'"),
        (("eval", "exp", "1,5"), "'1,5' is not a number"),
        (("eval", "exp", "bits:0x123456789"), "not a pattern of 32 bits"),
        (("eval", "exp", "1", "--mode", "nerest"), "did you mean 'nearest'"),
        (("eval", "erf", "1", "--format", "p32"), "no erf for the format p32"),
        (("verify", "exp", "--isa", "avx3"), "did you mean 'avx2'"),
        (("verify", "exp", "--shard", "3/2"), "1 <= I <= N"),
        (("verify", "exp", "--threads", "0"), "from 1 to 1024"),
        (("generate", "exp", "--degree", "1000"), "from 1 to 64"),
        (("generate", "exp", "--degre", "3"), "did you mean '--degree'"),
        (("generate", "exp", "--out", "/dev/null/out"), "cannot write to"),
        (("generate", "--expr", "1+", "--name", "f"), "column 3"),
        (("generate", "--expr", "x", "--name", "../f"), "not a C identifier"),
        (("generate", "--expr", "x", "--name", "math"), "hides the system's header"),
        (("generate", "--expr", "x", "--name", "StdInt"), "hides the system's header"),
        (("eval", "pow", "1", "2", "3"), "in pairs"),
        (("verify", "exp", "--second", "2"), "two arguments"),
        (("verify", "pow", "--samples", "many"), "not a whole number"),
        (("verify", "pow", "--cases", "none.txt"), "cannot read the cases file"),
        (("verify", "exp", "--stale", "--mode", "up"), "asks for every mode"),
        (("upgrade", "nowhere"), "cannot read the folder"),
        (("generate", "--expr", "x"), "needs --name"),
        (("generate", "--expr", "x", "--name", "f", "--range", "1", "-inf"), "LO <= HI"),
        (("audit", "log", "--library", "libnone.so", "--symbol", "logf"), "cannot load the library"),
        (("audit", "log", "--library", "libm.so.6", "--symbol", "nothing"), "has no symbol 'nothing'"),
        ((*AUDIT_LOG, "--plot", "/dev/null/a.svg"), "cannot write to"),
    ],
)
def test_bad_usage_gets_one_line_and_writes_nothing(arguments, cause, tmp_path):
    assert cause in refusal(*arguments, cwd=tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_an_interrupted_run_keeps_earlier_files(tmp_path):
    (tmp_path / "exp_f32.hpp").write_text("earlier")
    with subprocess.Popen([TOOL, "generate", "exp", "--out", tmp_path], stderr=subprocess.PIPE, text=True) as process:
        assert "s left" in process.stderr.readline()
        process.send_signal(signal.SIGTERM)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"exp_f32.hpp": "earlier"}


def test_generate_all_resumes(tmp_path):
    command = [TOOL, "generate", "all", "--format", "p8", "--out"]
    run(*command, tmp_path / "whole")
    resumed = tmp_path / "resumed"
    with subprocess.Popen([*command, resumed], stdout=subprocess.DEVNULL) as process:
        while not (resumed / ".halfulp-unfinished.json").exists() and process.poll() is None:
            time.sleep(0.001)
        process.send_signal(signal.SIGTERM)
    assert "log p8: kept" in run(*command, resumed).stderr
    assert run("diff", "-r", tmp_path / "whole", resumed).stdout == ""


def test_audit_counts_and_plots(tmp_path):
    source = """float halfulp_log_f32(float);
    float skewed(float x) { return x == 1 ? -0.0f : x == 1.015625f ? 1 : halfulp_log_f32(x); }"""
    library = compile_text(tmp_path, source, "-shared", "-fPIC", f"-L{LIB}", f"-Wl,-rpath,{LIB}", "-lhalfulp")
    part = ("--shard", "4065/16384")
    assert report(*AUDIT_LOG, *part)["wrong"] == 0
    plot = tmp_path / "errors.svg"
    found = report("audit", "log", "--library", library, "--symbol", "skewed", *part, "--plot", plot, status=1)
    assert (found["wrong"], found["wrong_zero_signs"], found["largest_error"]["input"]) == (2, 1, "0x3f820000")
    assert "#c0392b" in xml.dom.minidom.parse(str(plot)).toxml()


def test_audit_finds_a_double_function_that_rounds_twice():
    shard = f"{0x017ACD5B // 2**18 + 1}/16384"
    arguments = ("--library", "libm.so.6", "--symbol", "log", "--double", "--format", "p32", "--shard", shard)
    assert report("audit", "log", *arguments, status=1)["wrong"] == 1


AUDIT_SMALL = ("audit", "exp", "--format", "f16", "--library", "libm.so.6", "--symbol", "exp2", "--double")


@pytest.fixture(scope="module")
def shards(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shards")
    job = f"{TOOL} {' '.join(AUDIT_SMALL)} --shard {{}}/3 --json > {{}}.json"
    run("parallel", "--will-cite", job, ":::", 1, 2, 3, cwd=folder, status=3, env={"HOME": str(folder)})
    return [folder / f"{index}.json" for index in (1, 2, 3)]


def test_merged_shards_equal_one_run(shards, tmp_path):
    whole = report(*AUDIT_SMALL, status=1)
    assert report("merge", *reversed(shards), status=1) == whole
    (tmp_path / "windows.json").write_text(shards[0].read_text(), encoding="utf-16", newline="\r\n")
    assert report("merge", tmp_path / "windows.json", *shards[1:], status=1) == whole


def test_merge_refuses_a_faulty_set(shards, tmp_path):
    def changed(text):
        (tmp_path / "changed.json").write_text(text)
        return refusal("merge", *shards[:2], tmp_path / "changed.json")

    last = json.loads(shards[2].read_text())
    assert "missing shards: 2/3" in refusal("merge", shards[0], shards[2])
    assert "1/3 is repeated" in refusal("merge", *shards, shards[0])
    assert "changed.json' is truncated" in changed(shards[2].read_text()[:-20])
    assert "changed.json' is truncated" in changed(json.dumps(last | {"inputs": 32}))
    assert "mismatched in their mode" in changed(json.dumps(last | {"mode": "up"}))
    assert "format version 99" in changed(json.dumps(last | {"version": 99}))


def test_stored_version_1_shards_still_merge():
    merged = report("merge", *(ROOT / "tests/tool/shards_v1").glob("*.json"))
    assert (merged["inputs"], merged["wrong"], merged["results"][0]["function"]) == (2**32, 0, "exp")


def test_asking_for_a_back_end():
    def chosen(name):
        return json.loads(run(TOOL, "list", "--json", env={"HALFULP_ISA": name}).stdout)["isa"]

    runs = report("verify", "exp", "--shard", "1/16384")["results"][0]["backends"]
    for name in ("scalar", "avx2", "avx512", "neon", "nonsense", ""):
        assert chosen(name) == (name if name in runs else runs[-1])


@pytest.mark.parametrize("redirection", ["> /dev/full", ">&-"])
@pytest.mark.parametrize(
    "arguments", ["list --json", "list", "--help", "eval exp 1", " ".join(AUDIT_SMALL), "verify exp --shard 1/16384"]
)
def test_lost_output_is_an_error(arguments, redirection):
    lost = run("sh", "-c", f"{TOOL} {arguments} {redirection}", status=2).stderr
    assert lost.startswith("halfulp: cannot write to standard output") and lost.count("\n") == 1


def test_too_little_memory_is_named(tmp_path):
    for arguments in ("verify exp --cases /dev/zero", f"generate exp --threads 64 --out {tmp_path}"):
        ended = run("sh", "-c", f"ulimit -v 150000; exec {TOOL} {arguments}", status=2).stderr
        assert ended.splitlines()[-1].startswith("halfulp: out of memory")


def test_an_option_that_changes_nothing_gets_a_note():
    assert "posits always round to nearest" in run(TOOL, "eval", "exp", "1", "--format", "p32", "--mode", "down").stderr
    assert run(TOOL, "eval", "exp", "1", "--format", "p32").stderr == ""


def each_removal(value):
    """Copies of a JSON value, each without one key."""
    for key, part in value.items() if isinstance(value, dict) else enumerate(value if isinstance(value, list) else []):
        if isinstance(value, dict):
            yield {other: value[other] for other in value if other != key}
        for less in each_removal(part):
            yield value | {key: less} if isinstance(value, dict) else [*value[:key], less, *value[key + 1 :]]


def test_merge_takes_any_order_of_keys_and_names_what_is_damaged(shards, tmp_path):
    command = ("verify", "exp", "--format", "f64", "--samples", "2e5", "--mode", "up", "--isa", "scalar", "--shard")
    first, second, changed = tmp_path / "1.json", report(*command, "2/2"), tmp_path / "2.json"
    first.write_text(json.dumps(report(*command, "1/2")))
    changed.write_text(json.dumps(second, sort_keys=True))
    assert report("merge", first, changed)["wrong"] == 0
    for others, whole in (([first], second), (shards[:2], json.loads(shards[2].read_text()))):
        for less in each_removal(whole):
            changed.write_text(json.dumps(less))
            merged = run(TOOL, "merge", *others, changed, status=None)
            assert merged.returncode in (0, 1, 2) and "exception" not in merged.stderr, merged.stderr
            assert (merged.returncode == 2) == ("2.json" in merged.stderr)
    changed.write_text(json.dumps(second)[:-1] + ', "deep": ' + "[" * 100_000 + "]" * 100_000 + "}")
    assert "nested too deeply" in refusal("merge", first, changed)
    precise = json.dumps(report(*command, "2/2", "--precise"))
    for text in (precise, precise.replace('"precise": true, ', "")):
        changed.write_text(text)
        assert "2.json' was made with --precise" in refusal("merge", first, changed)
