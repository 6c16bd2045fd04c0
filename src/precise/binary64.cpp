#include "precise/binary64.hpp"

#include "precise/limbs.hpp"

namespace halfulp::detail::precise {
namespace {

constexpr uint64_t kSign = uint64_t{1} << 63;
constexpr uint64_t kInfinite = uint64_t{0x7ff} << 52;
constexpr uint64_t kQuiet = uint64_t{1} << 51;
constexpr int kBoundaryBits = 54;

// Arithmetic on the result happens at run time, and so raises its flags.
double at_run_time(double x) {
  const volatile double copy = x;
  return copy;
}

double signed_like(double magnitude, double sign) { return builtin::copysign(magnitude, sign); }

// Rounds 1 + quarters 2^-54, with a sign, to a double: the hardware knows the mode.
double rounded_from_one(uint64_t quarters, bool negative) {
  const double sign = negative ? -1 : 1;
  const auto whole = same_bits<double>(same_bits<uint64_t>(sign) + (quarters >> 2));
  return at_run_time(whole) + sign * static_cast<int>(quarters & 3) * 0x1p-54;
}

// digits 2^(exponent - 64), where the top digit is set and the lowest stands for all that follow.
double rounded_digits(uint64_t digits, int exponent, bool negative) {
  const auto shifted = [&](int count) {
    return count < 64 ? digits >> count | uint64_t{digits << (64 - count) != 0} : 1;
  };
  if (exponent > 1024) return overflowed(negative ? -1 : 1);
  if (exponent > -1022) {
    return rounded_from_one(shifted(9) - (uint64_t{1} << 54), negative) * power_of_two(exponent - 1);
  }
  // Subnormals are spaced as the doubles above 1 are. Their bits are put together, so that nothing flushes them.
  const uint64_t quarters = shifted(10 - 1022 - exponent);
  if ((quarters & 3) != 0) at_run_time(underflowed(1));
  return same_bits<double>(same_bits<uint64_t>(rounded_from_one(quarters, negative)) - same_bits<uint64_t>(1.0));
}

}  // namespace

template <int N>
Ball<N> exactly(double x) {
  const auto bits = same_bits<uint64_t>(x);
  if ((bits & kInfinite) != 0 || (bits << 1) == 0) return Ball<N>::of(x);
  const auto units = static_cast<double>(static_cast<int64_t>(bits & ~kSign));
  return scale(Ball<N>::of(signed_like(units, x)), -1074);
}

template <int N>
bool decides_double(const Ball<N>& x) {
  if (x.unknown || x.radius == 0 || x.limbs[N - 1] == 0) return !x.unknown && x.radius == 0;
  auto rest = Limbs<N>::from_top(x.limbs);
  rest.shift_left(kBoundaryBits);
  if (rest.at[N - 1] >> 63 != 0) rest.negate();
  // From the nearer boundary, the midpoint is at least 2^room units away. Below a power of two, boundaries are twice
  // as dense, but the ball does not get that far.
  const int zeros = rest.leading_zeros();
  const int room = 64 * N - kBoundaryBits - zeros - 1;
  return zeros < 64 * N && bits_in(x.radius) <= room;
}

template <int N>
double rounded(const Ball<N>& x) {
  if (x.limbs[N - 1] == 0) return 0;
  uint64_t lower = 0;
  for (int i = 0; i < N - 1; ++i) lower |= x.limbs[i];
  return rounded_digits(x.limbs[N - 1] | uint64_t{lower != 0}, x.exponent, x.negative);
}

template <int N>
Ball<N> nudged(const Ball<N>& x, bool up) {
  return x + scale(up == x.negative ? -x : x, -115);
}

template <int N>
Ball<N> nearest_boundary(const Ball<N>& x) {
  Limbs<N> digits;
  digits.at[N - 1] = ((x.limbs[N - 1] >> (63 - kBoundaryBits)) + 1) >> 1;
  return normalised<N>(digits, x.exponent + 64 - kBoundaryBits, x.negative, 0);
}

double domain_error() {
  at_run_time(at_run_time(0) / at_run_time(0));
  return same_bits<double>(kInfinite | kQuiet);
}

double first_nan(double a, double b) {
  const auto is_nan = [](double x) { return (same_bits<uint64_t>(x) & ~kSign) > kInfinite; };
  const auto signals = [&](double x) { return is_nan(x) && (same_bits<uint64_t>(x) & kQuiet) == 0; };
  if (signals(a) || signals(b)) domain_error();
  return same_bits<double>(same_bits<uint64_t>(is_nan(a) ? a : b) | kQuiet);
}

double pole(double sign) { return signed_like(1, sign) / at_run_time(0); }
double overflowed(double sign) { return at_run_time(signed_like(0x1p1023, sign)) * 0x1p1023; }
double underflowed(double sign) { return at_run_time(signed_like(0x1p-1022, sign)) * 0x1p-1022; }
double beside_one(double sign, bool outside) {
  const double one = at_run_time(signed_like(1, sign));
  return one + one * (outside ? 0x1p-60 : -0x1p-60);
}

#define HALFULP_INSTANTIATE(N)                   \
  template Ball<N> exactly(double);              \
  template bool decides_double(const Ball<N>&);  \
  template double rounded(const Ball<N>&);       \
  template Ball<N> nudged(const Ball<N>&, bool); \
  template Ball<N> nearest_boundary(const Ball<N>&);
HALFULP_EACH_WIDTH(HALFULP_INSTANTIATE)
#undef HALFULP_INSTANTIATE

}  // namespace halfulp::detail::precise
