"""IEEE 754 formats and posits, from their standards' definitions."""

from bisect import bisect_left
from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True)
class Format:
    name: str
    width: int

    @property
    def sign_bit(self):
        return 1 << (self.width - 1)

    def is_negative(self, pattern):
        return pattern >= self.sign_bit

    def nearest(self, size, lowest, highest):
        """The pattern within these whose rounding interval has `size`. A tie goes to the even one."""
        pattern = lowest + bisect_left(range(lowest, highest), size, key=self.boundary_above)
        return pattern + (pattern % 2 == 1 and pattern < highest and self.boundary_above(pattern) == size)


@dataclass(frozen=True)
class Ieee(Format):
    fraction_bits: int

    @property
    def infinity(self):
        return self.sign_bit - (1 << self.fraction_bits)

    @property
    def no_value(self):
        return self.infinity + (1 << (self.fraction_bits - 1))

    def size(self, pattern):
        exponent, fraction = divmod(pattern, 1 << self.fraction_bits)
        bias = self.infinity >> (self.fraction_bits + 1)
        significand = fraction + ((exponent > 0) << self.fraction_bits)
        return significand * Fraction(2) ** (max(exponent, 1) - bias - self.fraction_bits)

    def boundary_above(self, pattern):
        return (self.size(pattern) + self.size(pattern + 1)) / 2

    def is_nan(self, pattern):
        return pattern % self.sign_bit > self.infinity

    def value(self, pattern):
        rest = pattern % self.sign_bit
        return None if rest >= self.infinity else self.size(rest) * (-1 if self.is_negative(pattern) else 1)

    def round(self, y, negative):
        return self.nearest(abs(y), 0, self.infinity) + self.sign_bit * negative


def posit_size(pattern, width):
    digits = f"{pattern:0{width - 1}b}"
    run = len(digits) - len(digits.lstrip(digits[0]))
    rest = digits[run + 1 :].ljust(3, "0")
    scale = 4 * (run - 1 if digits[0] == "1" else -run) + int(rest[:2], 2)
    return int("1" + rest[2:], 2) * Fraction(2) ** (scale - len(rest) + 2)


class Posit(Format):
    @property
    def no_value(self):
        return self.sign_bit

    def boundary_above(self, pattern):
        return posit_size(2 * pattern + 1, self.width + 1)

    def is_nan(self, _):
        return False

    def value(self, pattern):
        if pattern % self.sign_bit == 0:
            return None if pattern else Fraction(0)
        if self.is_negative(pattern):
            return -posit_size(2 * self.sign_bit - pattern, self.width)
        return posit_size(pattern, self.width)

    def round(self, y, negative):
        size = self.nearest(abs(y), 1, self.sign_bit - 1) if y else 0
        return -size % (2 * self.sign_bit) if negative else size


F32 = Ieee("f32", 32, 23)
F64 = Ieee("f64", 64, 52)
SMALL = [Ieee("f16", 16, 10), Ieee("bf16", 16, 7), Posit("p16", 16), Posit("p8", 8)]
P32 = Posit("p32", 32)
