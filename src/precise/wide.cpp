#include "precise/wide.hpp"

namespace halfulp::detail::precise {
namespace {

constexpr uint64_t high_half(Significand x) { return static_cast<uint64_t>(x >> 64); }
constexpr uint64_t low_half(Significand x) { return static_cast<uint64_t>(x); }

constexpr Wide normalised(Significand significand, int exponent, bool negative) {
  if (significand == 0) return {0, 0, false};
  const uint64_t high = high_half(significand);
  const int zeros = high != 0 ? __builtin_clzll(high) : 64 + __builtin_clzll(low_half(significand));
  return {significand << zeros, exponent - zeros, negative};
}

constexpr Wide kOne = normalised(1, 127, false);

constexpr Wide divide_one_by(int n) { return normalised(~Significand{0} / static_cast<unsigned>(n), -1, false); }

struct Reciprocals {
  static constexpr int kCount = 48;
  Wide of[kCount] = {};
  constexpr Reciprocals() {
    for (int n = 1; n < kCount; ++n) of[n] = divide_one_by(n);
  }
};
constexpr Reciprocals kReciprocals;

// The significand as a double in [1, 2), to start Newton's iteration from.
double leading_digits(Wide x) { return static_cast<double>(static_cast<int64_t>(x.significand >> 75)) * 0x1p-52; }

}  // namespace

Wide from_double(double x) {
  const auto bits = __builtin_bit_cast(uint64_t, x);
  if ((bits << 1) == 0) return {0, 0, false};
  const uint64_t top = bits << 11 | uint64_t{1} << 63;
  return {Significand{top} << 64, static_cast<int>(bits >> 52 & 0x7ff) - 1023, (bits >> 63) != 0};
}

Wide from_integer(int64_t n) { return normalised(static_cast<uint64_t>(n < 0 ? -n : n), 127, n < 0); }

int64_t nearest_integer(Wide x) {
  if (x.significand == 0 || x.exponent < -1) return 0;
  const auto size = static_cast<int64_t>(((x.significand >> (126 - x.exponent)) + 1) >> 1);
  return x.negative ? -size : size;
}

double to_stand_in(Wide x) {
  if (x.significand == 0) return 0;
  constexpr Significand kTolerance = Significand{1} << (126 - 90);
  constexpr Significand kDropped = (Significand{1} << 74) - 1;
  const Significand raised = (x.significand >> 1) + kTolerance;
  const uint64_t inexact = (raised & kDropped) > 2 * kTolerance ? 1 : 0;
  // The leading bit of the significand adds the missing one to the exponent field.
  const uint64_t size = (static_cast<uint64_t>(x.exponent + 1022) << 52) + low_half(raised >> 74);
  return __builtin_bit_cast(double, size | inexact | (x.negative ? uint64_t{1} << 63 : 0));
}

Wide operator-(Wide x) { return {x.significand, x.exponent, !x.negative}; }
Wide abs(Wide x) { return {x.significand, x.exponent, false}; }
Wide with_sign_of(Wide x, Wide sign) { return {x.significand, x.exponent, sign.negative}; }
Wide scale(Wide x, int power) { return {x.significand, x.exponent + power, x.negative}; }
Wide reciprocal(int n) { return n < Reciprocals::kCount ? kReciprocals.of[n] : divide_one_by(n); }
bool is_negligible(Wide term, Wide sum) { return term.significand == 0 || term.exponent < sum.exponent - 104; }

Wide operator+(Wide a, Wide b) {
  if (a.significand == 0) return b;
  if (b.significand == 0) return a;
  const bool ordered = a.exponent > b.exponent || (a.exponent == b.exponent && a.significand >= b.significand);
  const Wide& large = ordered ? a : b;
  const Wide& small = ordered ? b : a;
  // One bit of headroom takes the carry.
  const int gap = large.exponent - small.exponent + 1;
  if (gap >= 128) return large;
  const Significand first = large.significand >> 1;
  const Significand second = small.significand >> gap;
  return normalised(a.negative == b.negative ? first + second : first - second, large.exponent + 1, large.negative);
}

Wide operator-(Wide a, Wide b) { return a + -b; }

Wide operator*(Wide a, Wide b) {
  const Significand a_high = high_half(a.significand);
  const Significand b_high = high_half(b.significand);
  const Significand product =
      a_high * b_high + high_half(a_high * low_half(b.significand)) + high_half(b_high * low_half(a.significand));
  return normalised(product, a.exponent + b.exponent + 1, a.negative != b.negative);
}

// With h = 1 - b y, 1/b = y (1 + h + h^2 + ...), and |h| < 2^-50.
Wide operator/(Wide a, Wide b) {
  const Wide y = with_sign_of(scale(from_double(1 / leading_digits(b)), -b.exponent), b);
  const Wide h = kOne - b * y;
  const Wide quotient = a * y;
  return quotient + quotient * (h + h * h);
}

// With h = 1 - x y^2, sqrt(x) = x y (1 + h/2 + 3 h^2/8 + ...), and |h| < 2^-49.
Wide sqrt(Wide x) {
  if (x.significand == 0) return x;
  const int odd = x.exponent & 1;
  const Wide y = scale(from_double(1 / __builtin_sqrt(leading_digits(x) * (1 + odd))), (odd - x.exponent) / 2);
  const Wide root = x * y;
  const Wide h = kOne - root * y;
  return root + root * (scale(h, -1) + from_double(0.375) * h * h);
}

}  // namespace halfulp::detail::precise
