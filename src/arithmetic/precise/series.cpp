#include "arithmetic/precise/series.hpp"

#include "arithmetic/precise/tables.hpp"

namespace halfulp::detail::precise {
namespace {

constexpr int kInverseCount = sizeof kInverses / sizeof(Constant);
constexpr int kInverseFactorialCount = sizeof kInverseFactorials / sizeof(Constant);

// A coefficient in fixed point, rounded down. The limbs have one bit before the point, and the highest comes first.
struct Coefficient {
  uint64_t limbs[kMostLimbs];
  int exponent;  // it is below 2^exponent
};
template <int Count>
struct Coefficients {
  Coefficient at[Count] = {};

  explicit constexpr Coefficients(const Constant (&constants)[Count]) {
    for (int n = 0; n < Count; ++n) {
      at[n].exponent = constants[n].exponent;
      const int shift = 1 - constants[n].exponent;
      for (int from = 0, to = shift / 64; to < kMostLimbs; ++from, ++to) {
        at[n].limbs[to] |= constants[n].limbs[from] >> shift % 64;
        if (to + 1 < kMostLimbs) at[n].limbs[to + 1] = constants[n].limbs[from] << 1 << (63 - shift % 64);
      }
    }
  }
};
constexpr Coefficients<kInverseCount> kFixedInverses(kInverses);
constexpr Coefficients<kInverseFactorialCount> kFixedInverseFactorials(kInverseFactorials);

// The top half of a b, less at most N + 1 units.
template <int N>
HALFULP_INLINE Limbs<N> high_product(const Limbs<N>& a, const Limbs<N>& b) {
  Limbs<N + 1> sum;
  for (int i = 0; i < N; ++i) {
    uint64_t carry = 0;
    for (int j = 0; j <= i; ++j) {
      const builtin::DoubleLimb part = builtin::multiply_add(a.at[i], b.at[N - 1 - i + j], sum.at[j], carry);
      sum.at[j] = part.low;
      carry = part.high;
    }
    sum.at[i + 1] = carry;
  }
  return Limbs<N>::from_top(sum.at);
}

// Terms `first` to `end` of a series, over the first one's power of z. Each power of z is worth `gain` bits or more.
struct Stretch {
  const Coefficient* c;
  int step;
  int gain;
  int first;
  int end;
};

// Horner's scheme in fixed point, for z = +-size. Each step is off by less than N + 3 units, and the next divides that
// by 8. The terms that are worth less than a unit of half the limbs are summed on those, which adds less than 1 unit.
template <int N, bool Negative>
HALFULP_INLINE Limbs<N> horner(const Limbs<N>& size, Stretch terms) {
  Limbs<N> sum;
  if constexpr (N > 1) {
    Stretch rest = terms;
    rest.first += (32 * N + 3) / terms.gain + 1;
    if (rest.first < terms.end) {
      sum = Limbs<N>::from_top(horner<N / 2, Negative>(Limbs<N / 2>::from_top(size.at), rest).at);
      terms.end = rest.first;
    }
  }
  for (int k = terms.end - 1; k >= terms.first; --k) {
    const Limbs<N> later = high_product(sum, size);
    for (int i = 0; i < N; ++i) sum.at[N - 1 - i] = terms.c[k * terms.step].limbs[i];
    Negative ? void(sum.subtract(later)) : sum.add(later);
  }
  return sum;
}

}  // namespace

// The coefficients fall from at most 1, and the whole ball is within 1/4 of 0. So no partial sum is negative, the
// slope is less than 2, and the series from any term on is at most twice that term.
template <int N>
HALFULP_ANYWHERE Ball<N> series(const Ball<N>& z, Terms terms, int first, int step) {
  const bool of_inverses = terms == Terms::kInverses;
  if (is_zero(z)) return ball_of<N>(of_inverses ? kInverses[first] : kInverseFactorials[first]);
  if (z.unknown || z.exponent > -3) return kUnknown<N>;
  const Coefficient* c = (of_inverses ? kFixedInverses.at : kFixedInverseFactorials.at) + first;
  const int count = (of_inverses ? kInverseCount : kInverseFactorialCount) - first;
  // Most arguments are then taken alike, which spares the CPU a wrong guess at the number of terms.
  const int usual_gain = 6 * step;
  const int gain = -z.exponent >= usual_gain && -z.exponent < usual_gain + 6 && N == 2 ? usual_gain : -z.exponent;
  Stretch all = {c, step, gain, 0, 1};
  while (all.end * gain - c[all.end * step].exponent < 64 * N && (all.end + 1) * step < count) ++all.end;
  const double tail = shrunk(0x1p512, all.end * gain - c[all.end * step].exponent - 64 * N + 512);

  auto size = Limbs<N>::from_top(z.limbs);
  size.shift_right(-z.exponent);
  const Limbs<N> sum = z.negative ? horner<N, true>(size, all) : horner<N, false>(size, all);
  return normalised<N>(sum, 1, false, (N + 3) * 8.0 / 7 + 1 + tail + shrunk(z.radius, -z.exponent));
}

template <int N>
HALFULP_ANYWHERE Ball<N> inverse(int n) {
  return n <= kInverseCount ? ball_of<N>(kInverses[n - 1]) : Ball<N>::of(1) / Ball<N>::of(n);
}

#define HALFULP_INSTANTIATE(N)                              \
  template Ball<N> series(const Ball<N>&, Terms, int, int); \
  template Ball<N> inverse(int);
HALFULP_COMPILED_ONCE(HALFULP_EACH_WIDTH(HALFULP_INSTANTIATE))
#undef HALFULP_INSTANTIATE

}  // namespace halfulp::detail::precise
