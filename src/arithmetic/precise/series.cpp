#include "arithmetic/precise/series.hpp"

#include "arithmetic/precise/tables.hpp"

namespace halfulp::detail::precise {
namespace {

constexpr int kInverseCount = sizeof kInverses / sizeof(Constant);
constexpr int kInverseFactorialCount = sizeof kInverseFactorials / sizeof(Constant);

}  // namespace

// Horner's scheme. The coefficients fall and |z| < 1/2, so the series from any term on, over that term's power of z, is
// at most twice its coefficient. So the ball is right wherever the scheme starts, and the start only decides its width.
template <int N>
Ball<N> series(const Ball<N>& z, Terms terms, int first, int step) {
  const Constant* c = terms == Terms::kInverses ? kInverses : kInverseFactorials;
  const int count = terms == Terms::kInverses ? kInverseCount : kInverseFactorialCount;
  if (is_zero(z)) return ball_of<N>(c[first]);
  if (z.unknown || z.exponent > -3) return kUnknown<N>;
  int last = first;
  for (int gained = 0; gained - c[last].exponent < 64 * N && last + step < count; gained -= z.exponent) last += step;
  Ball<N> sum = widened(Ball<N>{}, scale(ball_of<N>(c[last]), 1));
  for (int n = last - step; n >= first; n -= step) sum = sum * z + ball_of<N>(c[n]);
  return sum;
}

template <int N>
Ball<N> inverse(int n) {
  return n <= kInverseCount ? ball_of<N>(kInverses[n - 1]) : Ball<N>::of(1) / Ball<N>::of(n);
}

#define HALFULP_INSTANTIATE(N)                              \
  template Ball<N> series(const Ball<N>&, Terms, int, int); \
  template Ball<N> inverse(int);
HALFULP_EACH_WIDTH(HALFULP_INSTANTIATE)
#undef HALFULP_INSTANTIATE

}  // namespace halfulp::detail::precise
