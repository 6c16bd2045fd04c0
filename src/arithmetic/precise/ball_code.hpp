// The operations of ball.hpp, for the files that compile them for some widths.
#pragma once

#include "arithmetic/precise/limbs.hpp"

namespace halfulp::detail::precise {

// The midpoint's leading digits as a double in [1/2, 1), to start an iteration from.
template <int N>
static HALFULP_ANYWHERE double leading_digits(const Ball<N>& x) {
  return static_cast<double>(static_cast<int64_t>(x.limbs[N - 1] >> 11)) * 0x1p-53;
}

static inline HALFULP_ANYWHERE double assembled(uint64_t significand, int exponent, bool negative) {
  // The leading bit of the significand adds the missing one to the exponent field.
  return same_bits<double>(((static_cast<uint64_t>(exponent + 1021) << 52) + significand) | uint64_t{negative} << 63);
}

template <int N>
HALFULP_ANYWHERE Ball<N> Ball<N>::of(double x) {
  const auto bits = same_bits<uint64_t>(x);
  if ((bits << 1) == 0) return {};
  Ball ball = {{}, 0, static_cast<int>(bits >> 52 & 0x7ff) - 1022, (bits >> 63) != 0, false};
  ball.limbs[N - 1] = bits << 11 | uint64_t{1} << 63;
  return ball;
}

template <int N>
HALFULP_ANYWHERE Ball<N> Ball<N>::of(const Number& x) {
  if (x.kind == Number::kZero) return {};
  Ball ball = {{}, 0, x.exponent, x.negative, false};
  ball.limbs[N - 1] = x.high;
  ball.limbs[N - 2] = x.low;
  return ball;
}

template <int N>
HALFULP_ANYWHERE bool is_zero(const Ball<N>& x) {
  return x.limbs[N - 1] == 0 && x.radius == 0;
}

template <int N>
HALFULP_ANYWHERE Ball<N> operator-(const Ball<N>& x) {
  Ball<N> result = x;
  result.negative = !x.negative && x.limbs[N - 1] != 0;
  return result;
}

template <int N>
HALFULP_ANYWHERE Ball<N> scale(const Ball<N>& x, int power) {
  Ball<N> result = x;
  result.exponent += power;
  return result;
}

// A bit of headroom takes the carry, and a further limb keeps what cancellation brings up.
template <int N>
HALFULP_ANYWHERE Ball<N> operator+(const Ball<N>& a, const Ball<N>& b) {
  if (a.unknown || b.unknown) return kUnknown<N>;
  if (is_zero(a)) return b;
  if (is_zero(b)) return a;
  const Ball<N>& large = a.exponent >= b.exponent ? a : b;
  const Ball<N>& small = a.exponent >= b.exponent ? b : a;
  const int gap = large.exponent - small.exponent + 1;
  auto sum = Limbs<N + 1>::from_top(large.limbs);
  auto other = Limbs<N + 1>::from_top(small.limbs);
  sum.shift_right(1);
  const Radius<N> radius = (other.shift_right(gap) ? 0x1p-64 : 0) + 0.5 * large.radius + shrunk(small.radius, gap);
  bool negative = large.negative;
  if (a.negative == b.negative) {
    sum.add(other);
  } else if (sum.subtract(other)) {
    sum.negate();
    negative = !negative;
  }
  return normalised<N>(sum, large.exponent + 1, negative, radius);
}

template <int N>
HALFULP_ANYWHERE Ball<N> operator-(const Ball<N>& a, const Ball<N>& b) {
  return a + -b;
}

// Each midpoint is below 2^exponent.
template <int N>
HALFULP_ANYWHERE Ball<N> operator*(const Ball<N>& a, const Ball<N>& b) {
  if (a.unknown || b.unknown) return kUnknown<N>;
  if (is_zero(a) || is_zero(b)) return {};
  constexpr Radius<N> kLastPlace = two_to<N>(-64 * N);
  const auto size = [](const Ball<N>& x) { return leading_digits(x) + 0x1p-52; };
  const Radius<N> radius = a.radius * (size(b) + b.radius * kLastPlace) + b.radius * size(a);
  return normalised<N>(product(a.limbs, b.limbs), a.exponent + b.exponent, a.negative != b.negative, radius);
}

template <int N>
HALFULP_ANYWHERE Ball<N> operator+(const Ball<N>& a, double b) {
  return a + Ball<N>::of(b);
}

template <int N>
HALFULP_ANYWHERE Ball<N> operator*(const Ball<N>& a, double b) {
  return a * Ball<N>::of(b);
}

template <int N>
HALFULP_ANYWHERE Ball<N> widened(const Ball<N>& x, const Ball<N>& error) {
  if (is_zero(error)) return x;
  // Its midpoint is below 2^exponent, and its radius at most twice that.
  return x + Ball<N>{{}, two_to<N>(64 * N), error.exponent + 2, false, error.unknown};
}

// The quotient of the midpoints, by long division in digits of 48 bits. Each digit is guessed a little low, so the
// remainder stays between 0 and 3 divisors. That remainder is exact, and gives the error.
template <int N>
HALFULP_ANYWHERE Ball<N> operator/(const Ball<N>& a, const Ball<N>& b) {
  constexpr int kDigitBits = 48;
  constexpr int kDigits = 64 * N / kDigitBits + 1;
  constexpr int kSpareBits = 64 * (N + 1) - kDigits * kDigitBits;
  if (a.unknown || !is_narrow(b)) return kUnknown<N>;
  const double inverse = 1 / leading_digits(b);
  const auto low_inverse = static_cast<uint64_t>(static_cast<int64_t>(inverse * (0x1p61 - 0x1p11)));
  auto rest = Limbs<N + 1>::from_bottom(a.limbs);
  Limbs<N + 1> quotient;
  for (int i = 0; i < kDigits; ++i) {
    const uint64_t lead = rest.at[N] << 61 | rest.at[N - 1] >> 3;
    const uint64_t digit[1] = {builtin::multiply_add(lead, low_inverse, 0, 0).high >> (58 - kDigitBits)};
    rest.shift_left(kDigitBits);
    rest.subtract(product(digit, b.limbs));
    quotient.shift_left(kDigitBits);
    quotient.add(Limbs<N + 1>::from_bottom(digit));
  }
  // A quotient that fits the limbs ends in zeros, once the last digit is right.
  if (seldom(quotient.at[0] % 4096 > 4092)) {
    for (Limbs<N + 1> less = rest; !less.subtract(Limbs<N + 1>::from_bottom(b.limbs)); rest = less)
      quotient.increment();
  }
  const double cut_off = rest.is_zero() ? 0 : 0x1p-63 * static_cast<double>(static_cast<int64_t>(rest.at[N]) + 1);
  // With r below a quarter of the divisor B, 1 / (B - r) <= (1 + 3 r) / B.
  const Radius<N> carried = (a.radius + b.radius * ((leading_digits(a) + 0x1p-52) * inverse)) *
                            (b.radius * two_to<N>(-64 * N) * 3.0 + 1.0) * (inverse * two_to(-kSpareBits));
  return normalised<N>(quotient, a.exponent - b.exponent + kSpareBits, a.negative != b.negative, carried + cut_off);
}

// The midpoint is X 4^k, with 1/4 <= X < 1. Each step s + (X - s^2) / (2 sqrt X) falls a little short, and gains 46
// bits. The last X - s^2 is exact, and s is off by less than that over 2 s.
template <int N>
HALFULP_ANYWHERE Ball<N> sqrt(const Ball<N>& x) {
  if (is_zero(x)) return x;
  if (!is_narrow(x) || x.negative) return kUnknown<N>;
  const int odd = x.exponent & 1;
  auto square = Limbs<2 * N>::from_top(x.limbs);
  square.shift_right(odd);
  const auto lack_of = [&](const Limbs<N>& s) HALFULP_INLINE_LAMBDA {
    Limbs<2 * N> lack = square;
    lack.subtract(product(s.at, s.at));
    return lack;
  };
  const double low_root = builtin::sqrt(leading_digits(x) * two_to(-odd)) * (1 - 0x1p-50);
  const double inverse = 1 / low_root;
  const auto low_inverse = static_cast<uint64_t>(static_cast<int64_t>(inverse * (0x1p61 - 0x1p13)));
  Limbs<N> root;
  root.at[N - 1] = static_cast<uint64_t>(static_cast<int64_t>(low_root * 0x1p63)) << 1;
  for (int known = 48; known < 64 * N; known += 46) {
    Limbs<2 * N> lack = lack_of(root);
    lack.shift_left(known - 1);
    Limbs<N> step;
    step.at[N - 1] = builtin::multiply_add(lack.at[2 * N - 1], low_inverse, 0, 0).high;
    step.shift_right(known - 3);
    root.add(step);
  }
  Limbs<2 * N> lack = lack_of(root);
  // An exact root has at most half the limbs.
  if (seldom(root.at[0] + 8 < 8)) {
    Limbs<N> rounded = root;
    while (rounded.at[0] != 0) rounded.increment();
    if (lack_of(rounded).is_zero()) root = rounded, lack = {};
  }
  if (lack.leading_zeros() < 64 * N - 8) return kUnknown<N>;
  const double cut_off = lack.is_zero() ? 0 : 0.5 * inverse * static_cast<double>(static_cast<int64_t>(lack.at[N]) + 1);
  // With r below a quarter of X, sqrt X - sqrt(X - r) < 0.6 r / sqrt X.
  return normalised<N>(root, (x.exponent + odd) / 2, false, x.radius * (0.6 * inverse * two_to(-odd)) + cut_off);
}

template <int N>
HALFULP_ANYWHERE Ball<N> integer_power(const Ball<N>& x, unsigned n) {
  if (n <= 1) return n == 0 ? Ball<N>::of(1) : x;
  if constexpr (!kOnGpu) {
    const Ball<N> half = integer_power(x, n / 2);
    return n % 2 == 0 ? half * half : half * half * x;
  } else {
    return power_by_loop(x, n);
  }
}

template <int N>
HALFULP_ANYWHERE double estimate(const Ball<N>& x) {
  return x.limbs[N - 1] == 0 ? 0 : assembled(((x.limbs[N - 1] >> 11) + 1) & ~uint64_t{1}, x.exponent, x.negative);
}

template <int N>
HALFULP_ANYWHERE int64_t nearest_integer(const Ball<N>& x) {
  if (x.limbs[N - 1] == 0 || x.exponent < 0) return 0;
  const auto size = static_cast<int64_t>(((x.limbs[N - 1] >> (63 - x.exponent)) + 1) >> 1);
  return x.negative ? -size : size;
}

template <int N>
HALFULP_ANYWHERE bool is_decided(const Ball<N>& x, int boundary_bits) {
  if (x.unknown || x.radius == 0 || x.limbs[N - 1] == 0) return !x.unknown && x.radius == 0;
  auto rest = Limbs<N>::from_top(x.limbs);
  rest.shift_left(boundary_bits);
  if (rest.at[N - 1] >> 63 != 0) rest.negate();
  // From the nearer boundary, the midpoint is at least 2^room units away. Below a power of two, boundaries are twice
  // as dense, but the ball does not get that far.
  const int zeros = rest.leading_zeros();
  const int room = 64 * N - boundary_bits - zeros - 1;
  return zeros < 64 * N && bits_in(x.radius) <= room;
}

template <int N>
HALFULP_ANYWHERE Number midpoint_of(const Ball<N>& x) {
  if (x.unknown) return Number::domain_error();
  if (x.limbs[N - 1] == 0) return {Number::kZero};
  uint64_t lower = 0;
  for (int i = 0; i < N - 2; ++i) lower |= x.limbs[i];
  return {Number::kFinite, x.negative, false, x.exponent, x.limbs[N - 1], x.limbs[N - 2] | uint64_t{lower != 0}};
}

template <int N>
HALFULP_ANYWHERE Ball<N> shortened(const Ball<N>& x) {
  constexpr int kDropped = 32 * N + 4;
  auto digits = Limbs<N>::from_top(x.limbs);
  digits.shift_right(kDropped - 1);
  digits.increment();
  digits.shift_right(1);
  return normalised<N>(digits, x.exponent + kDropped, x.negative, 0);
}

#define HALFULP_COMPILE_BALL(N)                               \
  template struct Ball<N>;                                    \
  template bool is_zero(const Ball<N>&);                      \
  template Ball<N> operator-(const Ball<N>&);                 \
  template Ball<N> scale(const Ball<N>&, int);                \
  template Ball<N> operator+(const Ball<N>&, const Ball<N>&); \
  template Ball<N> operator-(const Ball<N>&, const Ball<N>&); \
  template Ball<N> operator*(const Ball<N>&, const Ball<N>&); \
  template Ball<N> operator/(const Ball<N>&, const Ball<N>&); \
  template Ball<N> operator+(const Ball<N>&, double);         \
  template Ball<N> operator*(const Ball<N>&, double);         \
  template Ball<N> widened(const Ball<N>&, const Ball<N>&);   \
  template Ball<N> sqrt(const Ball<N>&);                      \
  template Ball<N> integer_power(const Ball<N>&, unsigned);   \
  template double estimate(const Ball<N>&);                   \
  template int64_t nearest_integer(const Ball<N>&);           \
  template bool is_decided(const Ball<N>&, int);              \
  template Number midpoint_of(const Ball<N>&);                \
  template Ball<N> shortened(const Ball<N>&);

}  // namespace halfulp::detail::precise
