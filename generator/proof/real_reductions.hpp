// Hands the real code of each reduction, on doubles, to its check.
#pragma once

#include "arithmetic/binary64/exponents.hpp"
#include "proof/reductions.hpp"

namespace halfulp::detail::binary64 {

// The generator has no generated files, so a table that it fills stands in for theirs.
template <Datum::Shape S>
inline constexpr Datum kStandIn = {.shape = S, .formula = "stand-in"};
template <uint64_t Hash>
requires(Hash == hash_of(kStandIn<Datum::kReciprocals>) ||
         Hash == hash_of(kStandIn<Datum::kPackedReciprocals>)) struct Stored<Hash> {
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
                           inverse_power_of_two<PeriodBits>(point),
                           periods_in<PeriodBits>(point)};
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
    return rules::OfPiece{piece.r, piece.rows.starts[0], piece.centre};
  });
}

inline void check_powers_of_eight() {
  rules::check_powers_of_eight([](double x) {
    const ReducedByPowersOfEight<double> reduced = reduce_by_powers_of_eight(x);
    return rules::NumberAndBits{reduced.significand, reduced.scaling};
  });
}

template <int Step>
void check_split_exponent() {
  rules::check_split_exponent(Step, [](double x) {
    const SplitExponent<double> parts = split_exponent<Step>(x);
    return rules::NumberAndBits{parts.significand, as_bits(parts.exponent)};
  });
}

inline void check_scaling_for() {
  rules::check_scaling_for([](double exponent) { return scaling_for(exponent); });
}

template <const Datum& D>
void check_reciprocals() {
  using binary64::kStandIn;
  rules::check_reciprocals(D, binary64::Stored<hash_of(kStandIn<D.shape>)>::kValues, [](double x) {
    const ReducedByReciprocal<double> reduced = reduce_by_reciprocal<kStandIn<D.shape>>(x);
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
