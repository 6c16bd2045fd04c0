// Both directions go through one table of 2^(j/64), and a series for what is left.
#include "arithmetic/precise/exponential.hpp"

#include "arithmetic/precise/series.hpp"
#include "arithmetic/precise/tables.hpp"

namespace halfulp::detail::precise {
namespace {

constexpr int kStepBits = 6;
constexpr int kSteps = 1 << kStepBits;
// Below 2^kSmall, an argument needs no table.
constexpr int kSmall = -8;

// 2^(steps / 64)
template <int N>
HALFULP_ANYWHERE Ball<N> power_of_two(int64_t steps) {
  return scale(ball_of<N>(kPowersOfTwo[steps & (kSteps - 1)]), static_cast<int>(steps >> kStepBits));
}

// e^r - 1 and log(1 + r), for |r| < 2^-6.
template <int N>
HALFULP_ANYWHERE Ball<N> small_expm1(const Ball<N>& r) {
  return r * series(r, Terms::kInverseFactorials, 1, 1);
}
template <int N>
HALFULP_ANYWHERE Ball<N> small_log1p(const Ball<N>& r) {
  return r * series(-r, Terms::kInverses, 0, 1);
}

// From a natural logarithm to one in the base.
template <int N>
HALFULP_ANYWHERE Ball<N> in_base(const Ball<N>& natural, Base base) {
  return base == Base::kE ? natural : natural * ball_of<N>(base == Base::kTwo ? kLog2E : kLog10E);
}

// The step nearest to the significands that start with 1 and these 8 bits.
struct NearestSteps {
  uint8_t at[256] = {};

  constexpr NearestSteps() {
    for (uint64_t row = 0, below = 0; row < 256; ++row) {
      const uint64_t middle = (513 + 2 * row) << 54;
      if (below + 1 < kSteps && kPowersOfTwo[below + 1].limbs[0] <= middle) ++below;
      const uint64_t next = below + 1 < kSteps ? kPowersOfTwo[below + 1].limbs[0] : 0;  // 2^64
      at[row] = static_cast<uint8_t>(below + (next - middle < middle - kPowersOfTwo[below].limbs[0] ? 1 : 0));
    }
  }
};
constexpr NearestSteps kNearestSteps;

}  // namespace

// With x log2(b) = steps / 64 + r, b^x = 2^(steps / 64) (1 + expm1(r log 2)).
template <int N>
HALFULP_ANYWHERE Ball<N> exp(const Ball<N>& x, Base base) {
  if (is_zero(x)) return Ball<N>::of(1);
  if (x.exponent > 24) return kUnknown<N>;
  if (const int64_t whole = base == Base::kTen ? nearest_integer(x) : 0; whole > 0 && is_zero(x + -double(whole))) {
    return integer_power(Ball<N>::of(10), static_cast<unsigned>(whole));
  }
  const Ball<N> binary = base == Base::kTwo ? x : x * ball_of<N>(base == Base::kE ? kLog2E : kLog2Ten);
  const int64_t steps = nearest_integer(scale(binary, kStepBits));
  const Ball<N> r = binary + static_cast<double>(-steps) / kSteps;
  const Ball<N> power = power_of_two<N>(steps);
  return power + power * small_expm1(r * ball_of<N>(kLogTwo));
}

template <int N>
HALFULP_ANYWHERE Ball<N> expm1(const Ball<N>& x, Base base) {
  if (x.exponent > kSmall) return exp(x, base) + -1.0;
  return small_expm1(base == Base::kE ? x : x * ball_of<N>(base == Base::kTwo ? kLogTwo : kLogTen));
}

// With x = 2^(steps / 64) (1 + r), log x = steps / 64 log 2 + log1p(r). Near 1 there is no step, and r is exact.
template <int N>
HALFULP_ANYWHERE Ball<N> log(const Ball<N>& x, Base base) {
  if (!is_narrow(x) || x.negative) return kUnknown<N>;
  const int64_t steps = int64_t{x.exponent - 1} * kSteps + kNearestSteps.at[x.limbs[N - 1] >> 55 & 0xff];
  const Ball<N> rest = small_log1p(x * power_of_two<N>(-steps) + -1.0);
  const Ball<N> binary = Ball<N>::of(static_cast<double>(steps) / kSteps);
  if (base == Base::kTwo) return binary + in_base(rest, base);
  const Ball<N> result = in_base(binary * ball_of<N>(kLogTwo) + rest, base);
  if (base == Base::kE || x.radius != 0) return result;
  if (const int64_t whole = nearest_integer(result); whole > 0 && estimate(result) == static_cast<double>(whole)) {
    if (is_zero(x - integer_power(Ball<N>::of(10), static_cast<unsigned>(whole)))) return Ball<N>::of(double(whole));
  }
  return result;
}

template <int N>
HALFULP_ANYWHERE Ball<N> log1p(const Ball<N>& x, Base base) {
  return x.exponent > kSmall ? log(x + 1.0, base) : in_base(small_log1p(x), base);
}

#define HALFULP_INSTANTIATE(N)                  \
  template Ball<N> exp(const Ball<N>&, Base);   \
  template Ball<N> expm1(const Ball<N>&, Base); \
  template Ball<N> log(const Ball<N>&, Base);   \
  template Ball<N> log1p(const Ball<N>&, Base);
HALFULP_COMPILED_ONCE(HALFULP_EACH_WIDTH(HALFULP_INSTANTIATE))
#undef HALFULP_INSTANTIATE

}  // namespace halfulp::detail::precise
