// Polynomial evaluation. With constant data the loops unroll; the generator runs them as they are.
#pragma once

#include <type_traits>

#include "arithmetic/narrow/named.hpp"
#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// `c(i)` is the coefficient of z^i.
template <class V, class Coefficients>
HALFULP_INLINE V horner(V z, int terms, Coefficients c) {
  V sum = c(terms - 1);
  HALFULP_UNROLL(24)
  for (int i = terms - 2; i >= 0; --i) sum = mul_add(sum, z, c(i));
  return sum;
}

// The up to four terms from c(first) on.
template <class V, class Coefficients>
HALFULP_INLINE V estrin_group(V z, V z2, int first, int count, Coefficients c) {
  if (count == 1) return c(first);
  V low = mul_add(c(first + 1), z, c(first));
  if (count == 2) return low;
  return mul_add(count == 3 ? c(first + 2) : mul_add(c(first + 3), z, c(first + 2)), z2, low);
}

// Groups of four terms, joined by Horner's scheme in z^4.
template <class V, class Coefficients>
HALFULP_INLINE V estrin(V z, int terms, Coefficients c) {
  if (terms <= 3) return horner(z, terms, c);  // as deep, and one product less
  const V z2 = z * z;
  const int last = (terms - 1) / 4 * 4;
  V sum = estrin_group(z, z2, last, terms - last, c);
  if (last == 0) return sum;
  const V z4 = z2 * z2;
  HALFULP_UNROLL(8)
  for (int first = last - 4; first >= 0; first -= 4) sum = mul_add(sum, z4, estrin_group(z, z2, first, 4, c));
  return sum;
}

template <class V>
HALFULP_INLINE Bits<V> piece_of(V r, const Split& split) {
  return as_bits(mul_add(r, split.scale, split.offset)) >> split.shift & (split.pieces - 1);
}

template <class V>
struct SharedCoefficients {
  const double* values;
  HALFULP_INLINE V operator()(int i) const { return splat<V>(values[i]); }
};
template <class V>
struct PieceCoefficients {
  const double* values;
  Bits<V> offset;
  HALFULP_INLINE V operator()(int i) const { return gather(values + i, offset); }
};

// The polynomial in r^step, from the piece of `piece_r`.
template <class V>
HALFULP_INLINE V polynomial_at(V r, V piece_r, Tuning tuning, int step, const Polynomial& p, const Split& split) {
  const V z = step == 2 ? r * r : r;
  if constexpr (IsVector<V> || std::is_same_v<V, double>) {
    if (split.pieces != 0) {
      const PieceCoefficients<V> c = {p.coefficients, piece_of(piece_r, split) * static_cast<uint64_t>(p.terms)};
      return tuning == Tuning::kLatency ? estrin(z, p.terms, c) : horner(z, p.terms, c);
    }
  }
  const SharedCoefficients<V> c = {p.coefficients};
  return tuning == Tuning::kLatency ? estrin(z, p.terms, c) : horner(z, p.terms, c);
}

template <class Kernel, int Index, class Reduced>
HALFULP_INLINE auto argument_of(const Reduced& reduced) {
  if constexpr (Kernel::kRecipe.shapes[Index].of_second_r) {
    return reduced.second_r;
  } else {
    return reduced.r;
  }
}

template <class Kernel, int Index, class Reduced>
HALFULP_INLINE auto polynomial(const Reduced& reduced, const Fit& fit) {
  constexpr int kPowerStep = Kernel::kRecipe.shapes[Index].step;
  static_assert(kPowerStep == 1 || kPowerStep == 2);
  return polynomial_at(argument_of<Kernel, Index>(reduced), reduced.r, Kernel::kRecipe.tuning, kPowerStep,
                       fit.polynomials[Index], fit.split);
}

template <class Kernel>
inline constexpr int kPolynomialCount = (Kernel::kRecipe.shapes[0].step != 0) + (Kernel::kRecipe.shapes[1].step != 0);

// The polynomials and the compensation.
template <class Kernel, class Reduced>
HALFULP_INLINE auto approximate_reduced(const Reduced& reduced, const Fit& fit) {
  if constexpr (kPolynomialCount<Kernel> == 0) {
    return Kernel::compensate(reduced);
  } else if constexpr (kPolynomialCount<Kernel> == 1) {
    return Kernel::compensate(reduced, polynomial<Kernel, 0>(reduced, fit));
  } else {
    return Kernel::compensate(reduced, polynomial<Kernel, 0>(reduced, fit), polynomial<Kernel, 1>(reduced, fit));
  }
}

// f(x...) before it is rounded to the format.
template <class Kernel, class... Arguments>
HALFULP_INLINE auto approximate(const Fit& fit, Arguments... x) {
  return approximate_reduced<Kernel>(Kernel::reduce(x..., Named<Kernel>{&fit}), fit);
}

// The result of the kernel's `Inner` one.
template <class V, class Outer>
HALFULP_INLINE V approximate_inner(V x, Named<Outer> fit) {
  static_assert(Outer::kRecipe.inner_hash != 0);
  return approximate<typename Outer::Inner>(*fit.plain->inner, x);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
