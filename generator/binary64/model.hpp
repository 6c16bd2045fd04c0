// The model's version of the data readers and the reductions of src/arithmetic/binary64. A reduction loses track of how
// its results depend on each other, so it makes them free variables of the case, which the derivation can split.
#pragma once

#include <array>
#include <cmath>
#include <map>

#include "binary64/data.hpp"
#include "binary64/lane.hpp"
#include "functions/binary64.hpp"

// The first and last row that a lane may read.
template <>
struct halfulp::detail::f64::Rows<halfulp::gen::binary64::Lane> {
  int first = 0;
  int last = 0;
};

namespace halfulp::gen::binary64 {

namespace kernel = detail::f64;
using LaneRows = kernel::Rows<Lane>;
using LaneGridPoint = kernel::GridPoint<Lane>;

// The limits on the free variables, in the order in which a kernel meets them.
struct Case {
  static constexpr size_t kMostVariables = 12;
  std::array<Span, kMostVariables> limits;

  Case() { limits.fill({-HUGE_VAL, HUGE_VAL}); }
};

// One pass of a kernel over a case, on this thread, with the rounding mode upwards while it lives.
class Pass {
 public:
  struct Variable {
    Span span;
    bool is_whole;
  };
  using Data = std::map<const Datum*, const Worked*>;

  Pass(const Case& limits, Data& data);
  Pass(const Pass&) = delete;
  Pass& operator=(const Pass&) = delete;
  ~Pass();
  static Pass& current();

  // The next variable, which is known to be within the span and a multiple of 2^grain.
  Lane variable(Span span, int grain, bool is_whole = false);
  // The next variable, a whole number that follows from others. It is only worth splitting between neighbours.
  Lane count_within(Span span);
  // The next variable, where a limit is broken and so nothing is known of it.
  Lane unknown_variable();
  // Whether amount <= limit. If not, the case has no bound, and the excess tells the search how far it is from one.
  bool keeps_to(double amount, double limit);
  const Worked& numbers_of(const Datum& datum);

  std::array<Variable, Case::kMostVariables> variables = {};
  size_t count = 0;
  bool is_impossible = false;
  double excess = 0;

 private:
  const Case& case_;
  Data& data_;
  int mode_;
};

Lane read_column(const Datum& datum, const LaneRows& rows, int column);
Lane fitted_in(const Datum& datum, Lane value, const Lane& x, const LaneRows& rows);
LaneGridPoint grid_point_near(const Lane& product, bool inwards);
LaneRows rows_modulo(const Lane& count, int period);
Lane power_of_two_at(const Lane& count, int period_bits, const Lane& unit);
kernel::ReducedByReciprocal<Lane> reduced_by_table(const Datum& datum, const Lane& x);
kernel::ReducedAngle<Lane> angle_reduced_by(const Datum& datum, int period_bits, const Lane& x);
kernel::Piece<Lane> piece_in(const Datum& datum, const Lane& x);

template <const Datum& D>
LaneDoubleDouble read(const LaneRows& rows, int column = 0) {
  return {read_column(D, rows, column), read_column(D, rows, column + 1)};
}
template <const Datum& D>
LaneDoubleDouble constant_lanes(Lane /*lanes*/) {
  return {read_column(D, {}, 0), read_column(D, {}, 1)};
}
template <const Datum& D>
Lane coefficient_lanes(Lane /*lanes*/, int position) {
  return read_column(D, {}, position);
}
template <const Datum& D>
Lane fitted(Lane value, Lane x, const LaneRows& rows = {}) {
  return fitted_in(D, value, x, rows);
}

Lane known_at_most(Lane x, double limit);
template <bool Inwards = false>
LaneGridPoint nearest_grid_point(Lane x, Lane scale) {
  return grid_point_near(x * scale, Inwards);
}
inline LaneCondition is_odd(LaneGridPoint /*point*/) { return kEitherWay; }
Lane remainder_after(LaneGridPoint point, Lane x, Lane spacing, Lane scale);
template <int PeriodBits>
LaneRows rows_in_period(LaneGridPoint point) {
  return rows_modulo(point.count, 1 << PeriodBits);
}
template <int PeriodBits>
LaneCondition scaling_of(LaneGridPoint /*point*/) {
  return kEitherWay;
}
template <int PeriodBits>
Lane power_of_two(LaneGridPoint point, Lane unit) {
  return power_of_two_at(point.count, PeriodBits, unit);
}
template <int PeriodBits>
Lane inverse_power_of_two(LaneGridPoint point) {
  return power_of_two_at(-point.count + ((1 << PeriodBits) - 1), PeriodBits, Lane(1));
}
template <const Datum& D, int PeriodBits>
kernel::ReducedAngle<Lane> reduce_payne_hanek(Lane x) {
  return angle_reduced_by(D, PeriodBits, x);
}
template <const Datum& D>
kernel::ReducedByReciprocal<Lane> reduce_by_reciprocal(Lane x) {
  return reduced_by_table(D, x);
}
template <const Datum& D>
kernel::Piece<Lane> piece_at(Lane x) {
  return piece_in(D, x);
}
inline LaneCondition cannot_scale_together(Lane /*a*/, Lane /*b*/) { return kEitherWay; }
kernel::ScaledSizes<Lane> scaled_together(Lane a, Lane b);
kernel::ReducedByPowersOfEight<Lane> reduce_by_powers_of_eight(Lane x);

}  // namespace halfulp::gen::binary64
