// Hands the real code of each reduction, on doubles, to its check.
#pragma once

#include "arithmetic/binary64/reduction.hpp"
#include "proof/reductions.hpp"

namespace halfulp::detail::binary64 {

// The generator has no generated files, so a table that it fills stands in for theirs.
inline constexpr Datum kStandInReciprocals = {.shape = Datum::kReciprocals, .formula = "stand-in"};
template <>
struct Stored<hash_of(kStandInReciprocals)> {
  static inline double kValues[4 * ReciprocalCells::kCount] = {};  // NOLINT(readability-identifier-naming)
};

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::inline HALFULP_TARGET::f64::real {

namespace rules = gen::binary64;

template <bool Inwards>
void check_grid() {
  rules::check_grid(Inwards, [](double x) {
    const GridPoint<double> point = nearest_grid_point<Inwards>(x * 0.25, 4.0);
    return rules::OfGrid{point.count, point.bits == nearest_grid_point(point.count, 1.0).bits, is_set(is_odd(point))};
  });
}

template <int PeriodBits>
void check_period() {
  rules::check_period(PeriodBits, [](double count, bool negate) {
    const GridPoint<double> plain = nearest_grid_point(count, 1.0);
    const GridPoint<double> point = negate ? negated(plain) : plain;
    const uint64_t scaling = scaling_of<PeriodBits>(point);
    return rules::OfPeriod{point.count,
                           rows_in_period<PeriodBits>(point).starts[0],
                           scaling,
                           scaling_unless(is_negative(count), scaling),
                           power_of_two<PeriodBits>(point, -1.0),
                           inverse_power_of_two<PeriodBits>(point)};
  });
}

inline void check_whole_and_row() {
  rules::check_whole_and_row([](double x) {
    const WholeAndRow<double> parts = whole_and_row(x);
    return rules::NumberAndBits{parts.whole, parts.rows.starts[0]};
  });
}

template <const Datum& D>
void check_pieces() {
  rules::check_pieces(D, [](double x) {
    const Piece<double> piece = piece_at<D>(x);
    return rules::NumberAndBits{piece.r, piece.rows.starts[0]};
  });
}

inline void check_powers_of_eight() {
  rules::check_powers_of_eight([](double x) {
    const ReducedByPowersOfEight<double> reduced = reduce_by_powers_of_eight(x);
    return rules::NumberAndBits{reduced.significand, reduced.scaling};
  });
}

template <const Datum& D>
void check_reciprocals() {
  using binary64::kStandInReciprocals;
  rules::check_reciprocals(D, binary64::Stored<hash_of(kStandInReciprocals)>::kValues, [](double x) {
    const ReducedByReciprocal<double> reduced = reduce_by_reciprocal<kStandInReciprocals>(x);
    return rules::OfReciprocal{reduced.exponent, reduced.r, reduced.logarithm.hi, reduced.logarithm.lo, reduced.slope};
  });
}

inline void check_scaled_together() {
  rules::check_scaled_together([](double a, double b) {
    const ScaledSizes<double> sizes = scaled_together(a, b);
    return rules::OfSizes{is_set(cannot_scale_together(a, b)), sizes.large, sizes.small, is_set(sizes.first_is_small),
                          sizes.scaling};
  });
}

inline void check_products() {
  rules::check_products([](double a, double b, double product) { return product_error(a, b, product); });
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64::real
