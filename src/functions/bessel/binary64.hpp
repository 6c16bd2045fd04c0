// The stages that the Bessel functions of the orders 0 and 1 are composed of. Their errors are absolute.
#pragma once

#include "arithmetic/binary64/piecewise.hpp"
#include "functions/bessel/definition.hpp"
#include "functions/binary64.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// No piece is wider than 1/4, or for Y than 1/16 of its distance from the pole. A table with no offset starts at 1, so
// its formula scales the argument.
constexpr Datum bessel_pieces(const char* formula, const char* table, double reach, double offset, int cell_bits) {
  return {.shape = Datum::kPieces,
          .formula = formula,
          .table = table,
          .reach = reach,
          .first = 4,
          .terms = 8,
          .offset = offset,
          .cell_bits = cell_bits};
}
inline constexpr Datum kBesselJ0 = bessel_pieces("j0(x)", "bessel_j0", kLeastAsymptotic, 32, 7);
inline constexpr Datum kBesselJ1 = bessel_pieces("j1(x)", "bessel_j1", kLeastAsymptotic, 32, 7);
inline constexpr Datum kNearY0 = bessel_pieces("y0(x/16)", "near_bessel_y0", 128, 0, 4);
inline constexpr Datum kNearY1 = bessel_pieces("y1(x/16)", "near_bessel_y1", 128, 0, 4);
inline constexpr Datum kFarY0 = bessel_pieces("y0(8*x)", "far_bessel_y0", 4, 0, 6);
inline constexpr Datum kFarY1 = bessel_pieces("y1(8*x)", "far_bessel_y1", 4, 0, 6);

// For x from 2^Low to 2^High. Beside its pole, Y1 is as large as 1/x.
template <const Datum& Table, int Low, int High>
struct BesselPieces {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, kTwoToThe<Low>, kTwoToThe<High>);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const DoubleDouble<V> y = piecewise<Table, Zeros::kAnywhere>(Table.offset != 0 ? x : x * kTwoToThe<-Low>);
    return {y, magnitude(y.hi) + 0.25};
  }
};

template <>
struct Binary64Path<j0_function> : Stages<BesselPieces<kBesselJ0, -100, 5>> {};
template <>
struct Binary64Path<j1_function> : Stages<BesselPieces<kBesselJ1, -100, 5>> {};
template <>
struct Binary64Path<y0_function> : Stages<BesselPieces<kNearY0, -4, 3>, BesselPieces<kFarY0, 3, 5>> {};
template <>
struct Binary64Path<y1_function> : Stages<BesselPieces<kNearY1, -4, 3>, BesselPieces<kFarY1, 3, 5>> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
