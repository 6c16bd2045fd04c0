"""verify --stale, on ledgers of the tests' own. hypot has the quickest whole check."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from helpers import ROOT, TOOL, refusal, report, run

MARKS = "<!-- The table is written from ledger.json. -->\n", "<!-- End of the table. -->"
FOREIGN = {"function": "exp", "format": "f32", "backend": "neon", "check": "oracle", "inputs": 1, "compiler": "other"}


def stale(ledger):
    return report("verify", "hypot", "--isa", "scalar", "--samples", "10", "--stale", "--ledger", ledger)


@pytest.fixture
def ledger(tmp_path):
    (tmp_path / "verification.md").write_text("before\n{}old{}\nafter".format(*MARKS))
    assert stale(tmp_path / "ledger.json")["inputs"] > 10
    return tmp_path / "ledger.json"


def change_entry(ledger, **fields):
    stored = json.loads(ledger.read_text())
    stored["entries"][0] |= fields
    ledger.write_text(json.dumps(stored))


def test_a_check_is_recorded_once_and_written_into_the_page(ledger):
    (entry,) = json.loads(ledger.read_text())["entries"]
    assert (entry["function"], entry["format"], entry["backend"]) == ("hypot", "f32", "scalar")
    page = ledger.with_name("verification.md").read_text()
    assert page.startswith("before") and page.endswith("after") and "| f32 | hypot |" in page and "old" not in page
    assert stale(ledger)["inputs"] == 0


def test_runs_at_the_same_time_lose_no_entry(tmp_path):
    names = ("exp", "exp2", "log", "log2", "sinh", "cosh", "tanh", "atan", "asin", "acos", "cbrt", "rsqrt")
    ledger = tmp_path / "ledger.json"
    # A long ledger takes long to read and write, so that the runs meet.
    ledger.write_text(json.dumps({"version": 2, "entries": [FOREIGN | {"code": str(i)} for i in range(3000)]}))
    options = ("--format", "f16", "--isa", "scalar", "--samples", "10", "--record", "--ledger", ledger)
    with ThreadPoolExecutor(len(names)) as pool:
        list(pool.map(lambda name: report("verify", name, *options), names))
    entries = json.loads(ledger.read_text())["entries"]
    assert sorted(entry["function"] for entry in entries if entry["format"] == "f16") == sorted(names)


def test_a_ledger_of_version_1_opens_whole(tmp_path):
    entry = {"function": "exp", "format": "f32", "backend": "scalar", "check": "oracle", "inputs": 2**32}
    entry |= {"compiler": "GNU 12.2.0", "sources": "5d1e6ac1b4fe6c0f", "code": "9b1c0aa3e0a7d2c4"}
    (tmp_path / "ledger.json").write_text(json.dumps({"version": 1, "entries": [entry]}))
    stale(tmp_path / "ledger.json")
    assert entry in json.loads((tmp_path / "ledger.json").read_text())["entries"]


def test_a_dry_run_fails_if_anything_is_stale_and_changes_nothing(ledger):
    command = (TOOL, "verify", "hypot", "--isa", "scalar", "--stale", "--dry-run", "--ledger", ledger)
    assert "nothing is stale" in run(*command).stdout
    change_entry(ledger, code="0")
    before = ledger.read_text()
    assert "stale: hypot f32" in run(*command, status=1).stdout and ledger.read_text() == before


def test_a_check_in_one_mode_is_recorded_and_leaves_the_function_stale(tmp_path):
    ledger = tmp_path / "ledger.json"
    report("verify", "hypot", "--isa", "scalar", "--samples", "10", "--mode", "up", "--record", "--ledger", ledger)
    (entry,) = json.loads(ledger.read_text())["entries"]
    assert entry["mode"] == "up" and "in mode up alone" in entry["check"]
    assert stale(ledger)["inputs"] > 0


def test_changed_code_is_checked_again(ledger):
    recorded = ledger.read_text()
    change_entry(ledger, code="0")
    assert stale(ledger)["inputs"] > 0 and ledger.read_text() == recorded
    change_entry(ledger, compiler="another")
    assert stale(ledger)["inputs"] > 0 and len(json.loads(ledger.read_text())["entries"]) == 2


@pytest.mark.parametrize(
    ("text", "cause"),
    [("{", "damaged"), ('{"version": 9, "entries": []}', "version 9"), ('{"version": 1, "entries": [{}]}', "number 1")],
)
def test_a_ledger_that_cannot_be_read_is_left_alone(text, cause, tmp_path):
    (tmp_path / "ledger.json").write_text(text)
    assert cause in refusal("verify", "hypot", "--stale", "--ledger", tmp_path / "ledger.json")
    assert (tmp_path / "ledger.json").read_text() == text


def test_the_committed_ledger_covers_every_function():
    entries = json.loads((ROOT / "docs/ledger.json").read_text())["entries"]
    listed = json.loads(run(TOOL, "list", "--json").stdout)["functions"]
    units = {(function["name"], number_format) for function in listed for number_format in function["formats"]}
    assert {(entry["function"], entry["format"]) for entry in entries} == units
