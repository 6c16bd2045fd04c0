#include "arithmetic/precise/series.hpp"

#include "arithmetic/precise/limbs.hpp"

namespace halfulp::detail::precise {
namespace {

constexpr int kCount = 96;

// In fixed point, with 1 as the top bit. Each is rounded down, by less than two units.
struct Coefficients {
  Limbs<kMostLimbs> of[kCount];
  int zeros[kCount] = {};  // each is below 2^(1 - zeros)

  constexpr explicit Coefficients(Terms terms) {
    of[0].at[kMostLimbs - 1] = uint64_t{1} << 63;
    for (int n = 1; n < kCount; ++n) {
      of[n] = terms == Terms::kInverses ? divided(of[0], n + 1) : divided(of[n - 1], n);
      zeros[n] = of[n].leading_zeros();
    }
  }

  static constexpr Limbs<kMostLimbs> divided(Limbs<kMostLimbs> x, uint64_t divisor) {
    uint64_t rest = 0;
    for (int i = kMostLimbs - 1; i >= 0; --i) {
      const uint64_t high = rest << 32 | x.at[i] >> 32;
      const uint64_t low = high % divisor << 32 | (x.at[i] & 0xffffffff);
      x.at[i] = high / divisor << 32 | low / divisor;
      rest = low % divisor;
    }
    return x;
  }
};
constexpr Coefficients kInverseFactorials(Terms::kInverseFactorials);
constexpr Coefficients kInverses(Terms::kInverses);

}  // namespace

// Horner's scheme in fixed point. The coefficients fall and |z| < 1/8, so every partial sum is in (0, 2). A step is off
// by four units: two of the coefficient, one of z and one of the product. That makes five in all, and the tail two.
// The slope of the sum is below 2, which covers the radius of z.
template <int N>
Ball<N> series(const Ball<N>& z, Terms terms, int first, int step) {
  if (is_zero(z)) return Ball<N>::of(1);
  if (z.unknown || z.exponent > -5) return kUnknown<N>;
  const Coefficients& c = terms == Terms::kInverses ? kInverses : kInverseFactorials;
  int last = first;
  for (int gained = -z.exponent; gained + c.zeros[last + step] < 64 * N; gained -= z.exponent) {
    if ((last += step) + step >= kCount) return kUnknown<N>;
  }
  auto size = Limbs<N>::from_top(z.limbs);
  size.shift_right(-z.exponent);
  auto sum = Limbs<N>::from_top(c.of[last].at);
  for (int n = last - step; n >= first; n -= step) {
    const auto rest = Limbs<N>::from_top(product(sum.at, size.at).at);
    sum = Limbs<N>::from_top(c.of[n].at);
    if (z.negative) {
      sum.subtract(rest);
    } else {
      sum.add(rest);
    }
  }
  return normalised<N>(sum, 1, false, 7 + shrunk(z.radius, -z.exponent));
}

template <int N>
Ball<N> inverse(int n) {
  if (n > kCount) return Ball<N>::of(1) / Ball<N>::of(n);
  return normalised<N>(Limbs<N>::from_top(kInverses.of[n - 1].at), 1, false, (n & (n - 1)) == 0 ? 0 : 1);
}

#define HALFULP_INSTANTIATE(N)                              \
  template Ball<N> series(const Ball<N>&, Terms, int, int); \
  template Ball<N> inverse(int);
HALFULP_EACH_WIDTH(HALFULP_INSTANTIATE)
#undef HALFULP_INSTANTIATE

}  // namespace halfulp::detail::precise
