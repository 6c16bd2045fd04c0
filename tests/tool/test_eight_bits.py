"""E4M3 and E5M2, held to their definitions in the OCP 8-bit Floating Point Specification."""

import math
import re

import mpmath
import pytest
from helpers import TOOL, report, run

FORMATS = ["e4m3", "e4m3sat", "e5m2", "e5m2sat"]


def sizes_of(number_format):
    """The values of the patterns from 0 on, and then the one that would come next."""
    fraction_bits, bias, count = (3, 7, 0x80) if number_format.startswith("e4m3") else (2, 15, 0x7D)
    fields = [divmod(bits, 1 << fraction_bits) for bits in range(count)]
    return [(fraction / 2**fraction_bits + (field > 0)) * 2.0 ** (max(field, 1) - bias) for field, fraction in fields]


def pattern_of(y, number_format, mode):
    sizes, size = sizes_of(number_format), abs(y)
    below = max(k for k, value in enumerate(sizes[:-1]) if value <= size)
    above = below + (sizes[below] < size)
    if mode == "nearest":
        bits = min(below, above, key=lambda k: (abs(sizes[k] - size), k % 2))
    else:
        bits = above if mode == ("down" if y < 0 else "up") else below
    return min(bits, len(sizes) - 1 - number_format.endswith("sat")) | (0x80 if y < 0 else 0)


def patterns(*arguments):
    return [int(result["y"]["bits"], 16) for result in report("eval", *arguments)["results"]]


@pytest.mark.parametrize("number_format", FORMATS)
@pytest.mark.parametrize("mode", ["nearest", "up", "down", "zero"])
def test_every_input_rounds_once(number_format, mode):
    inputs = [sign * size for size in sizes_of(number_format)[1:-1] for sign in (1, -1)]
    with mpmath.workprec(300):
        for subject, exact in (
            (("sinh",), lambda x: mpmath.sinh(max(-16, min(x, 16)))),
            (("--expr", "3*x"), lambda x: 3 * x),
        ):
            found = patterns(*subject, "--format", number_format, "--mode", mode, *inputs)
            assert found == [pattern_of(exact(x), number_format, mode) for x in inputs]


@pytest.mark.parametrize(
    ("number_format", "pole", "at_infinity"),
    [("e4m3", 0xFF, 0x7F), ("E4M3-sat", 0xFE, 0x4C), ("ml_dtypes.float8_e5m2", 0xFC, 0x7C), ("e5m2_sat", 0xFB, 0x7B)],
)
def test_infinite_results_and_arguments(number_format, pole, at_infinity):
    found = report("eval", "log", "0", "inf", "-1", "--format", number_format)["results"]
    assert [int(result["y"]["bits"], 16) for result in found[:2]] == [pole, at_infinity]
    assert found[2]["y"]["decimal"] == "nan"


@pytest.mark.parametrize("number_format", FORMATS)
def test_a_generated_table_passes_its_audit(number_format, tmp_path):
    run(TOOL, "generate", "exp", "--format", number_format, "--out", tmp_path)
    text = (tmp_path / f"exp_{number_format}.h").read_text()
    table = bytes(int(word, 16) for word in re.findall(r"0x[0-9a-f]{2}\b", text))
    sizes = sizes_of(number_format)[:-1]
    assert list(table[: len(sizes)]) == [pattern_of(math.exp(min(x, 20)), number_format, "nearest") for x in sizes]
    (tmp_path / "y").write_bytes(table)
    command = ("audit", "exp", "--format", number_format, "--results", tmp_path / "y")
    found = report(*command)
    assert (found["inputs"], found["wrong"]) == (256, 0)
    assert found["largest_error"]["ulps"] <= (1 if number_format.endswith("sat") else 0.5)
    # -0 and every positive pattern but the NaNs
    assert report(*command, "--inputs", "0", "1e9")["inputs"] == 1 + (0x7F if "e4m3" in number_format else 0x7D)
