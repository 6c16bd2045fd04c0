"""The paper recipe's summary, from made-up figures."""

import json

import summary
from helpers import ROOT

FIRST = {"version": 1, "cpu": "first CPU", "compiler": "a compiler"}
STEP = {"seconds": 9.5, "pieces": 16, "degree": 4, "terms": 5, "wrong": 0, "speed-ups": {"glibc": 0.5}}


def test_figures_stand_beside_the_papers_and_gaps_are_named():
    steps = {"function exp2 f32": STEP, "wrong log2 f32 glibc": 7, "wrong log2 f32 intel": "-"}
    report = summary.render(FIRST | steps)
    assert "| exp2 f32 | 9.5 (5160) | 16 (16) | 4 (4) | 5 (5) | 0 (0) |" in report
    assert "| log2 f32 | 7 (3.1e5) | not run (0) | - (276) |" in report
    assert "| f32 | glibc | 1.1 | not run | 0.50 | not run | not run | 1 |" in report


def test_a_resumed_run_names_each_cpu_that_timed_a_step():
    resumed = FIRST | {"function exp f32": STEP | {"cpu": "second CPU"}}
    assert "times from second CPU." in summary.render(resumed)
    assert "times from first CPU and second CPU." in summary.render(resumed | {"function exp2 f32": STEP})


def test_the_study_leaves_out_a_step_that_needed_more_pieces():
    steps = {f"study log10 {bits}": STEP | {"pieces": 4, "degree": 70 + bits} for bits in (0, 2)}
    plot = summary.study(FIRST | steps)
    assert ">72<" in plot
    assert ">70<" not in plot


def test_the_committed_report_is_whole_and_follows_from_its_figures():
    folder = ROOT / "examples/paper"
    stored = json.loads((folder / "results.json").read_text())
    assert (folder / "results.md").read_text() == summary.render(stored)
    assert (folder / "pieces.svg").read_text() == summary.study(stored)
    assert summary.NOT_RUN not in summary.render(stored)
