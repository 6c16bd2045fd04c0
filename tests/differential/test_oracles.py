"""A quick share of what scripts/fuzz does."""

from collections import Counter
from fractions import Fraction

import plain
import pytest
from compare import Case, ask_oracles, compare, faults_in
from helpers import BUILD
from number_formats import F32, SMALL
from random_formulas import X, number, power_of

PROBE = BUILD / "bin/halfulp_oracle_probe"
BF16 = SMALL[1]
SHALLOW_LINE = ("*", ("-", X, number("1.015625")), power_of(2, -2000))


def test_the_three_evaluations_agree_on_random_formulas():
    counts = Counter()
    assert list(compare(PROBE, range(250), counts, patience=1)) == []
    assert counts["compared"] > 1000


@pytest.mark.parametrize(
    ("number_format", "formula", "pattern", "expected"),
    [
        (BF16, ("^", X, number(10**40 + 1)), 0xBF80, 0xBF80),
        (F32, ("+", ("+", number(1), power_of(2, -24)), SHALLOW_LINE), 0x3F820001, 0x3F800001),
        (SMALL[0], ("^", number(2), X), 0xCE40, 0),
        (SMALL[0], ("*", number(3), ("^", number(2), ("/", X, number(2)))), 0xD240, 2),
        (BF16, ("log", ("-", number(1), X)), 0, 0),
        (F32, ("*", number(0), ("-", X, number("1.01"))), 0x3F800001, 0x80000000),
        (BF16, ("*", X, ("cos", X)), 0x8000, 0x8000),
    ],
)
def test_known_values_and_that_a_wrong_one_is_seen(number_format, formula, pattern, expected):
    assert plain.rounded(formula, number_format, pattern) == expected
    case = Case(number_format, formula, [pattern])
    assert list(faults_in(case, ask_oracles(PROBE, case, patience=60), Counter())) == []
    assert list(faults_in(case, [hex(expected ^ 1), hex(expected ^ 1), "-"], Counter()))
    assert list(faults_in(case, ["?", "?", "-"], Counter()))


def test_posits_round_on_the_bit_pattern():
    p8 = SMALL[3]
    assert [p8.value(pattern) for pattern in (0x01, 0x40, 0x4C, 0x7E, 0x7F)] == [Fraction(1, 2**24), 1, 3, 2**20, 2**24]
    assert [p8.round(y, False) for y in (2**22, 2**22 + 1, 2**99, Fraction(1, 2**99))] == [0x7E, 0x7F, 0x7F, 0x01]
