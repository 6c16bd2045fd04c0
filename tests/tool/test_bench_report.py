"""The benchmark's report, from made-up times."""

import pytest
import tables


def report_for(*backends):
    times = {("halfulp", "throughput"): 4, ("llvm", "throughput"): 6}
    for isa in backends:
        times |= {(f"halfulp {isa}", "array 4096"): 1.5, (f"sleef {isa}", "array 4096"): 3}
    rows = [
        {"function": "exp", "format": "f32", "measure": measure, "workload": "typical", "library": library, "ns": ns}
        for (library, measure), ns in times.items()
    ]
    return tables.render({"cpu": "a CPU", "compiler": "a compiler", "peers": {}, "measurements": rows})


def test_ratios_and_missing_peers():
    report = report_for("avx512", "avx2")
    assert "| scalar throughput: speed over LLVM libc | 1.50 (exp 1.50) |" in report
    assert "| AVX-512 array: time over SLEEF | 0.50 (exp 0.50) |" in report
    assert "| AVX2 array: time over libmvec | missing |" in report
    assert "not run" not in report


@pytest.mark.parametrize("backends", [("avx2",), ()])
def test_a_back_end_that_the_cpu_lacks_is_not_run(backends):
    report = report_for(*backends)
    assert "| AVX-512 array | not run on this CPU |" in report
    assert "avx512" not in report
    assert ("| exp | 1.50 | 3.00 |" in report) == bool(backends)


def test_the_first_releases_sincos_rows_are_shown():
    row = {"function": "sincos", "format": "f32", "measure": "throughput", "workload": "typical"}
    rows = [row | {"library": "halfulp", "ns": 14.8}, row | {"library": "sin and cos", "ns": 18.11}]
    report = tables.render({"version": 1, "cpu": "a CPU", "compiler": "a compiler", "peers": {}, "measurements": rows})
    assert "| sincos | f32 | throughput | 14.80 | 18.11 |" in report
