"""A quick share of what scripts/fuzz does for expressions. The package's tests take the Python route."""

from collections import Counter

import pytest
from expressions import by_cpp, by_eval, faults_of, random_case

CASES = [random_case(seed) for seed in range(80)]


@pytest.mark.parametrize("route", [by_cpp, by_eval])
def test_a_route_agrees_with_the_plain_evaluation(route, tmp_path):
    counts = Counter()
    assert list(faults_of(route, CASES, tmp_path, counts)) == []
    assert counts[f"{route.__name__} compared"] > 750


def test_a_wrong_last_bit_is_seen(tmp_path):
    def by_guessing(cases, _):
        return [[y and y ^ 1 for y in case.expected] for case in cases]

    assert len(list(faults_of(by_guessing, CASES, tmp_path, Counter()))) > 60
