// The operations of ball.hpp, for the files that compile them for some widths.
#pragma once

#include "arithmetic/precise/limbs.hpp"

namespace halfulp::detail::precise {

// The midpoint's leading digits as a double in [1/2, 1), to start an iteration from.
template <int N>
static double leading_digits(const Ball<N>& x) {
  return static_cast<double>(static_cast<int64_t>(x.limbs[N - 1] >> 11)) * 0x1p-53;
}

static inline double assembled(uint64_t significand, int exponent, bool negative) {
  // The leading bit of the significand adds the missing one to the exponent field.
  return same_bits<double>(((static_cast<uint64_t>(exponent + 1021) << 52) + significand) | uint64_t{negative} << 63);
}

template <int N>
Ball<N> Ball<N>::of(double x) {
  const auto bits = same_bits<uint64_t>(x);
  if ((bits << 1) == 0) return {};
  Ball ball = {{}, 0, static_cast<int>(bits >> 52 & 0x7ff) - 1022, (bits >> 63) != 0, false};
  ball.limbs[N - 1] = bits << 11 | uint64_t{1} << 63;
  return ball;
}

template <int N>
Ball<N> Ball<N>::of(const Number& x) {
  if (x.kind == Number::kZero) return {};
  Ball ball = {{}, 0, x.exponent, x.negative, false};
  ball.limbs[N - 1] = x.high;
  ball.limbs[N - 2] = x.low;
  return ball;
}

template <int N>
bool is_zero(const Ball<N>& x) {
  return x.limbs[N - 1] == 0 && x.radius == 0;
}

template <int N>
Ball<N> operator-(const Ball<N>& x) {
  Ball<N> result = x;
  result.negative = !x.negative && x.limbs[N - 1] != 0;
  return result;
}

template <int N>
Ball<N> scale(const Ball<N>& x, int power) {
  Ball<N> result = x;
  result.exponent += power;
  return result;
}

// A bit of headroom takes the carry, and a further limb keeps what cancellation brings up.
template <int N>
Ball<N> operator+(const Ball<N>& a, const Ball<N>& b) {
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
Ball<N> operator-(const Ball<N>& a, const Ball<N>& b) {
  return a + -b;
}

// Each midpoint is below 2^exponent.
template <int N>
Ball<N> operator*(const Ball<N>& a, const Ball<N>& b) {
  if (a.unknown || b.unknown) return kUnknown<N>;
  if (is_zero(a) || is_zero(b)) return {};
  constexpr Radius<N> kLastPlace = two_to<N>(-64 * N);
  const auto size = [](const Ball<N>& x) { return leading_digits(x) + 0x1p-52; };
  const Radius<N> radius = a.radius * (size(b) + b.radius * kLastPlace) + b.radius * size(a);
  return normalised<N>(product(a.limbs, b.limbs), a.exponent + b.exponent, a.negative != b.negative, radius);
}

template <int N>
Ball<N> operator+(const Ball<N>& a, double b) {
  return a + Ball<N>::of(b);
}

template <int N>
Ball<N> operator*(const Ball<N>& a, double b) {
  return a * Ball<N>::of(b);
}

template <int N>
Ball<N> widened(const Ball<N>& x, const Ball<N>& error) {
  if (is_zero(error)) return x;
  // Its midpoint is below 2^exponent, and its radius at most twice that.
  return x + Ball<N>{{}, two_to<N>(64 * N), error.exponent + 2, false, error.unknown};
}

// For a double y near 1/b, let h = 1 - b y. Then a/b = a y / (1 - h) = a y (1 + h) / (1 - h^2), and so on, and the last
// divisor is within 2 |h| of 1.
template <int N>
Ball<N> operator/(const Ball<N>& a, const Ball<N>& b) {
  if (!is_narrow(b)) return kUnknown<N>;
  const Ball<N> y = scale(Ball<N>::of((b.negative ? -1 : 1) / leading_digits(b)), -b.exponent);
  Ball<N> h = -(b * y) + 1.0;
  Ball<N> quotient = a * y;
  for (int bits = 48; bits < 64 * N && !is_zero(h); bits *= 2) {
    quotient = quotient + quotient * h;
    h = h * h;
  }
  return widened(quotient, scale(quotient * h, 1));
}

// For a double y near 1 / sqrt(x), each step s + (x - s^2) y/2 gains 50 bits. At the end
// |sqrt(x) - s| <= |x - s^2| / s <= 2 y |x - s^2|.
template <int N>
Ball<N> sqrt(const Ball<N>& x) {
  if (is_zero(x)) return x;
  if (!is_narrow(x) || x.negative) return kUnknown<N>;
  const int odd = x.exponent & 1;
  const double root = builtin::sqrt(leading_digits(x) * (1 + odd));
  const Ball<N> half_y = scale(Ball<N>::of(0.5 / root), (odd - x.exponent) / 2);
  Ball<N> s = scale(Ball<N>::of(root), (x.exponent - odd) / 2);
  for (int bits = 50; bits < 64 * N; bits += 50) s = midpoint(s + (midpoint(x) - s * s) * half_y);
  return widened(s, scale((x - s * s) * half_y, 2));
}

template <int N>
Ball<N> integer_power(const Ball<N>& x, unsigned n) {
  if (n <= 1) return n == 0 ? Ball<N>::of(1) : x;
  const Ball<N> half = integer_power(x, n / 2);
  return n % 2 == 0 ? half * half : half * half * x;
}

template <int N>
double estimate(const Ball<N>& x) {
  return x.limbs[N - 1] == 0 ? 0 : assembled(((x.limbs[N - 1] >> 11) + 1) & ~uint64_t{1}, x.exponent, x.negative);
}

template <int N>
int64_t nearest_integer(const Ball<N>& x) {
  if (x.limbs[N - 1] == 0 || x.exponent < 0) return 0;
  const auto size = static_cast<int64_t>(((x.limbs[N - 1] >> (63 - x.exponent)) + 1) >> 1);
  return x.negative ? -size : size;
}

template <int N>
bool is_decided(const Ball<N>& x, int boundary_bits) {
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
Number midpoint_of(const Ball<N>& x) {
  if (x.unknown) return Number::domain_error();
  if (x.limbs[N - 1] == 0) return {Number::kZero};
  uint64_t lower = 0;
  for (int i = 0; i < N - 2; ++i) lower |= x.limbs[i];
  return {Number::kFinite, x.negative, false, x.exponent, x.limbs[N - 1], x.limbs[N - 2] | uint64_t{lower != 0}};
}

template <int N>
Ball<N> shortened(const Ball<N>& x) {
  constexpr int kDropped = 32 * N + 4;
  auto digits = Limbs<N>::from_top(x.limbs);
  Limbs<N> one;
  one.at[0] = 1;
  digits.shift_right(kDropped - 1);
  digits.add(one);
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
