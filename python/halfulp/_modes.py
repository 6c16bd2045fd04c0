"""The rounding modes, by the indices that halfulp._core has for them."""

from collections.abc import Iterator
from contextlib import contextmanager

from halfulp._core import mode as current

NAMES = ("nearest", "up", "down", "zero")
NEAREST, UP, DOWN, ZERO = range(4)


def index_of(name: object) -> int:
    if not isinstance(name, str) or name not in NAMES:
        raise ValueError(f"unknown rounding mode {name!r}; the modes are {', '.join(NAMES)}")
    return NAMES.index(name)


@contextmanager
def within(index: int) -> Iterator[None]:
    before = current.get()
    current.set(index)
    try:
        yield
    finally:
        current.set(before)
