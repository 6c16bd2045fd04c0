"""Compares the block oracle, the point oracle and the plain evaluation on random formulas.

python compare.py PROBE SECONDS [FIRST_SEED]
"""

import itertools
import random
import subprocess
import sys
import time
from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

import plain
from number_formats import F32, P32, SMALL, Format
from random_formulas import Formulas, text_of


@dataclass
class Case:
    number_format: Format
    formula: tuple
    patterns: list


def random_case(seed):
    chance = random.Random(seed)
    number_format = chance.choice([*SMALL, *SMALL, F32, F32, F32, P32])
    task_size = 2**18 if number_format.width == 32 else 32
    size = chance.choice(
        (0, 1, 1, 2, Fraction(1, 2), Fraction(65, 64), 3, 40, 3000, 2**22, Fraction(2) ** chance.randint(-130, 127))
    )
    size *= chance.choice((1, 1, Fraction(chance.randint(100, 400), 200)))
    negative = chance.random() < 0.4
    point = number_format.round(-size if negative else size, negative)
    first = point - point % task_size
    patterns = {first, point - 1, point, point + 1, first + task_size - 1}
    patterns |= {first + chance.randrange(task_size) for _ in range(4)}
    patterns = [p for p in sorted(patterns) if first <= p < first + task_size and not number_format.is_nan(p)]
    below_tie = number_format.round(chance.choice((1, 1, 0, 3, Fraction(1, 1000), 2**130)), False)
    tie = number_format.boundary_above(max(0, below_tie - chance.choice((0, 1, 2))))
    formulas = Formulas(chance, number_format.value(point) or Fraction(1), tie)
    return Case(number_format, formulas.formula(chance.choice((1, 2, 2, 3))), patterns)


def ask_oracles(probe, case, patience):
    """The probe's words, or None if it is still at work after `patience` seconds."""
    line = f"{case.number_format.name}\t{text_of(case.formula)}\t{' '.join(map(str, case.patterns))}\n"
    try:
        result = subprocess.run([probe], input=line, capture_output=True, text=True, timeout=patience)
    except subprocess.TimeoutExpired:
        return None
    assert result.returncode == 0, f"{line}{result.stderr}"
    return result.stdout.split()


def faults_in(case, words, counts):
    where = f"{text_of(case.formula)} in {case.number_format.name}"
    if words[-1] != "-":
        yield f"{where} at {words[-1]}: the block oracle and the point oracle differ"
    for pattern, in_block, at_point in zip(case.patterns, words[0:-1:2], words[1::2], strict=True):
        expected = plain.rounded(case.formula, case.number_format, pattern)
        given = {int(word, 16) for word in (in_block, at_point) if word != "?"}
        counts["compared" if given and expected is not None else "undecided"] += 1
        refused = at_point == "?" and expected is not None
        if refused or len((given | {expected}) - {None}) > 1:
            plainly = "?" if expected is None else hex(expected)
            yield f"{where} at {pattern:#x}: block {in_block}, point {at_point}, plain {plainly}"


def compare(probe, seeds, counts, patience=2):
    """Yields the first fault of each formula that has one."""
    for seed in seeds:
        case = random_case(seed)
        words = ask_oracles(probe, case, patience)
        counts["formulas" if words else "too slow"] += 1
        for fault in itertools.islice(faults_in(case, words, counts) if words else (), 1):
            yield f"seed {seed}: {fault}"


def main(probe, seconds, first_seed=None):
    first = random.randrange(10**9) if first_seed is None else int(first_seed)
    end = time.monotonic() + float(seconds)
    counts = Counter(faults=0)
    for fault in compare(probe, itertools.takewhile(lambda _: time.monotonic() < end, itertools.count(first)), counts):
        print(fault, flush=True)
        counts["faults"] += 1
    print(f"from seed {first}:", ", ".join(f"{count} {kind}" for kind, count in sorted(counts.items())))
    return 1 if counts["faults"] else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
