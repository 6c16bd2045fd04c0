// Exponentials and sines are Taylor series. Their inverses take one step from the result on 512 bits.
#include "arithmetic/precise/wide.hpp"

#include "arithmetic/precise/ball_code.hpp"
#include "arithmetic/precise/wide_tables.hpp"

namespace halfulp::detail::precise {

HALFULP_COMPILED_ONCE(HALFULP_EACH_WIDE_WIDTH(HALFULP_COMPILE_BALL))

namespace {
namespace wide {

using Narrow = Ball<kMostLimbs>;

template <int N>
HALFULP_ANYWHERE Ball<N> log_of(Base base) {
  return base == Base::kE ? Ball<N>::of(1) : ball_of<N>(base == Base::kTwo ? kWideLogTwo : kWideLogTen);
}

// Long division, 32 bits at a time.
template <int N>
HALFULP_ANYWHERE Ball<N> inverse(int n) {
  Limbs<N + 1> digits;
  uint64_t rest = 0;
  for (int i = 2 * N + 1; i >= 0; --i) {
    const uint64_t dividend = i > 2 * N ? uint64_t{1} << 31 : rest << 32;
    digits.at[i / 2] |= dividend / n << (32 * (i % 2));
    rest = dividend % n;
  }
  return normalised<N>(digits, 1, false, rest != 0 ? 0x1p-64 : 0);
}

// e^r - 1 for |r| < 2. Each halving of r shortens the series, and is undone by e^2r - 1 = m (m + 2).
template <int N>
HALFULP_ANYWHERE Ball<N> small_expm1(const Ball<N>& r) {
  constexpr int kSmall = -24;
  if (is_zero(r) || r.unknown || r.exponent > 0) return is_zero(r) ? r : kUnknown<N>;
  const int halvings = r.exponent > kSmall ? r.exponent - kSmall : 0;
  const Ball<N> z = scale(r, -halvings);
  Ball<N> m = z * hypergeometric_sum<N>([&](int k) { return Ratio<N>{z, Ball<N>::of(k + 1)}; });
  for (int i = 0; i < halvings; ++i) m = m * (m + 2.0);
  return m;
}

// r (1 + z / (1 + step) + z^2 / (1 + 2 step) + ...), which for z = -r^step is log(1 + r) or atan r.
template <int N>
HALFULP_ANYWHERE Ball<N> inverse_series(const Ball<N>& r, const Ball<N>& z, int step) {
  if (is_zero(r) || r.unknown || r.exponent > -16) return is_zero(r) ? r : kUnknown<N>;
  return r * hypergeometric_sum<N>([&](int k) {
           return Ratio<N>{z * (1 + (k - 1) * step), Ball<N>::of(1 + k * step)};
         });
}

// b^x = 2^whole e^(x log b - whole log 2)
template <int N>
HALFULP_ANYWHERE Ball<N> exp(const Ball<N>& x, Base base) {
  const Narrow rough = precise::exp(resized<kMostLimbs>(x), base);
  if (rough.unknown || rough.radius == 0) return resized<N>(rough);
  const int whole = rough.exponent - 1 + (rough.exponent <= 0 ? 1 : 0);
  return scale(small_expm1(x * log_of<N>(base) - log_of<N>(Base::kTwo) * whole) + 1.0, whole);
}

template <int N>
HALFULP_ANYWHERE Ball<N> expm1(const Ball<N>& x, Base base) {
  return x.exponent > -3 ? wide::exp(x, base) + -1.0 : small_expm1(x * log_of<N>(base));
}

// log x = y + log1p(x e^-y - 1), for any y.
template <int N>
HALFULP_ANYWHERE Ball<N> log(const Ball<N>& x, Base base) {
  const Narrow narrow = resized<kMostLimbs>(x);
  const Narrow rough = precise::log(narrow, base);
  if (rough.unknown || rough.radius == 0) return resized<N>(rough);
  const Ball<N> y = resized<N>(midpoint(precise::log(narrow)));
  const Ball<N> r = x * wide::exp(-y, Base::kE) + -1.0;
  return (y + inverse_series(r, -r, 1)) / log_of<N>(base);
}

template <int N>
HALFULP_ANYWHERE Ball<N> log1p(const Ball<N>& x, Base base) {
  return x.exponent > -64 ? wide::log(x + 1.0, base) : inverse_series(x, -x, 1) / log_of<N>(base);
}

// The nearest multiple of a quarter turn is taken off. x is below 2^50.
template <int N>
HALFULP_ANYWHERE SineAndCosine<N> sincos(const Ball<N>& x, Angle unit) {
  const Ball<N> half_turns = unit == Angle::kRadians ? x / pi<N>() : x;
  const int64_t quarters = nearest_integer(scale(half_turns, 1));
  const Ball<N> a = (half_turns + -0.5 * static_cast<double>(quarters)) * pi<N>();
  if (!is_zero(a) && (a.unknown || a.exponent > 0)) return {kUnknown<N>, kUnknown<N>};
  const auto series = [z = -(a * a)](int odd) {
    const auto ratio = [&](int k) { return Ratio<N>{z, Ball<N>::of((2 * k + odd) * (2.0 * k + odd - 1))}; };
    return hypergeometric_sum<N>(ratio);
  };
  const SineAndCosine<N> near = {a * series(1), series(0)};
  const SineAndCosine<N> turned = (quarters & 1) != 0 ? SineAndCosine<N>{near.cosine, -near.sine} : near;
  return (quarters & 2) != 0 ? SineAndCosine<N>{-turned.sine, -turned.cosine} : turned;
}

// The point is turned back by an angle that is nearly its own.
template <int N>
HALFULP_ANYWHERE Ball<N> atan2(const Ball<N>& y, const Ball<N>& x, Angle unit) {
  const Narrow rough = precise::atan2(resized<kMostLimbs>(y), resized<kMostLimbs>(x), Angle::kHalfTurns);
  if (rough.unknown) return kUnknown<N>;
  Ball<N> angle = resized<N>(midpoint(rough));
  if (rough.radius != 0) {
    const auto [sine, cosine] = wide::sincos(angle, Angle::kHalfTurns);
    const Ball<N> slope = (y * cosine - x * sine) / (x * cosine + y * sine);
    angle = angle + inverse_series(slope, -(slope * slope), 2) / pi<N>();
  }
  return unit == Angle::kRadians ? angle * pi<N>() : angle;
}

}  // namespace wide
}  // namespace

#define HALFULP_DEFINE_WIDE(N)                                                     \
  template <>                                                                      \
  HALFULP_ANYWHERE Ball<N> inverse(int n) {                                        \
    return wide::inverse<N>(n);                                                    \
  }                                                                                \
  template <>                                                                      \
  HALFULP_ANYWHERE Ball<N> pi() {                                                  \
    return ball_of<N>(kWidePi);                                                    \
  }                                                                                \
  template <>                                                                      \
  HALFULP_ANYWHERE Ball<N> exp(const Ball<N>& x, Base base) {                      \
    return wide::exp(x, base);                                                     \
  }                                                                                \
  template <>                                                                      \
  HALFULP_ANYWHERE Ball<N> expm1(const Ball<N>& x, Base base) {                    \
    return wide::expm1(x, base);                                                   \
  }                                                                                \
  template <>                                                                      \
  HALFULP_ANYWHERE Ball<N> log(const Ball<N>& x, Base base) {                      \
    return wide::log(x, base);                                                     \
  }                                                                                \
  template <>                                                                      \
  HALFULP_ANYWHERE Ball<N> log1p(const Ball<N>& x, Base base) {                    \
    return wide::log1p(x, base);                                                   \
  }                                                                                \
  template <>                                                                      \
  HALFULP_ANYWHERE SineAndCosine<N> sincos(const Ball<N>& x, Angle unit) {         \
    return wide::sincos(x, unit);                                                  \
  }                                                                                \
  template <>                                                                      \
  HALFULP_ANYWHERE Ball<N> atan2(const Ball<N>& y, const Ball<N>& x, Angle unit) { \
    return wide::atan2(y, x, unit);                                                \
  }
HALFULP_EACH_WIDE_WIDTH(HALFULP_DEFINE_WIDE)
#undef HALFULP_DEFINE_WIDE

}  // namespace halfulp::detail::precise
