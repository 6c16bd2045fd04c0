"""The benchmark's report, from made-up times."""

import pytest
import tables


def report_for(*backends):
    times = {(library, "throughput", "typical"): ns for library, ns in (("halfulp", 4), ("llvm", 6), ("glibc", 3))}
    for isa in backends:
        shapes = {"typical": 1.5, "exact: squares": 6, "exact: cubes": 3}
        times |= {(f"halfulp {isa}", "array 4096", workload): ns for workload, ns in shapes.items()}
        times[f"sleef {isa}", "array 4096", "typical"] = 3
    rows = [
        {"function": "exp", "format": "f32", "measure": measure, "workload": workload, "library": library, "ns": ns}
        for (library, measure, workload), ns in times.items()
    ]
    return tables.render({"cpu": "a CPU", "compiler": "a compiler", "peers": {}, "measurements": rows})


def test_ratios_and_missing_peers():
    report = report_for("avx512", "avx2")
    assert "| call / LLVM libc | - | - | 0.67 (exp 0.67) | 0.67 (exp 0.67) | - |" in report
    assert "| AVX-512 array / SLEEF | - | - | 0.50 (exp 0.50) |" in report
    assert "| AVX2 array / libmvec | - | - | - | - | - |" in report
    assert "| AVX2 exact cases / typical | - | 4.00 (exp 4.00) | - |" in report
    assert "| call / LLVM libc | - | 0 of 1 | - |" in report and "| call / glibc | - | 1 of 1: exp | - |" in report
    assert "not run" not in report


def test_mixed_calls_short_arrays_and_the_slowest_families():
    times = {
        ("exp", "halfulp", "throughput", "typical"): 4,
        ("exp", "halfulp", "throughput", "normal: the binade of 2^9"): 10,
        ("exp", "halfulp avx2", "short arrays", "typical: 2 elements"): 5,
        ("exp", "halfulp avx2", "short arrays", "typical: 3 elements"): 3,
        ("mixed", "halfulp", "throughput", "mixed"): 9,
        ("mixed", "glibc", "throughput", "mixed"): 12,
    }
    keys = ("function", "library", "measure", "workload")
    rows = [dict(zip(keys, labels, strict=True), format="f64", ns=ns) for labels, ns in times.items()]
    report = tables.render({"cpu": "a CPU", "compiler": "a compiler", "peers": {}, "measurements": rows})
    assert "| ten functions in turn / glibc | 0.75 | - |" in report
    assert "| call, slowest family of normal numbers / typical | 2.50 (exp 2.50) |" in report
    assert "| AVX2 arrays of 2 to 9, at their slowest / calls | 1.25 (exp 1.25) |" in report


@pytest.mark.parametrize("backends", [("avx2",), ()])
def test_a_back_end_that_the_cpu_lacks_is_not_run(backends):
    report = report_for(*backends)
    assert "| AVX-512 arrays | not run |" in report and "AVX-512 array /" not in report
    assert ("| AVX2 array | - | 1.50 (exp 1.50) |" in report) == bool(backends)


def test_the_first_releases_sincos_rows_are_shown():
    row = {"function": "sincos", "format": "f32", "measure": "array 4096", "workload": "typical"}
    rows = [row | {"library": "halfulp", "ns": 1.5}, row | {"library": "sin and cos", "ns": 2}]
    report = tables.render({"version": 1, "cpu": "a CPU", "compiler": "a compiler", "peers": {}, "measurements": rows})
    assert "| joint array / its parts | - | 0.75 (sincos 0.75) |" in report
