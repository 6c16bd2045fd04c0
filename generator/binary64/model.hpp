// The model's version of the data readers and the reductions of src/binary64. A reduction loses track of how its
// results depend on each other, so it makes them free variables of the case, which the derivation can split.
#pragma once

#include <array>
#include <cmath>
#include <map>

#include "binary64/data.hpp"
#include "binary64/lane.hpp"
#include "binary64/stage.hpp"

// The first and last row that a lane may read.
template <>
struct halfulp::detail::f64::Rows<halfulp::gen::binary64::Lane> {
  int first = 0;
  int last = 0;
};

namespace halfulp::gen::binary64 {

namespace kernel = detail::f64;
using LaneRows = kernel::Rows<Lane>;
using LaneSteps = kernel::Steps<Lane>;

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
LaneSteps steps_near(const Lane& product, bool inwards);
LaneRows rows_modulo(const Lane& count, int period);
Lane power_of_octaves(const Lane& count, int period_bits, const Lane& unit);
kernel::Reciprocated<Lane> reciprocated_by(const Datum& datum, const Lane& x);
kernel::Turns<Lane> turns_by(const Datum& datum, int period_bits, const Lane& x);
kernel::Piece<Lane> piece_in(const Datum& datum, const Lane& x);

template <const Datum& D>
LanePair read(const LaneRows& rows, int column = 0) {
  return {read_column(D, rows, column), read_column(D, rows, column + 1)};
}
template <const Datum& D>
LanePair pair_like(Lane /*lanes*/) {
  return {read_column(D, {}, 0), read_column(D, {}, 1)};
}
template <const Datum& D>
Lane coefficient_like(Lane /*lanes*/, int position) {
  return read_column(D, {}, position);
}
template <const Datum& D>
Lane fitted(Lane value, Lane x, const LaneRows& rows = {}) {
  return fitted_in(D, value, x, rows);
}

Lane known_at_most(Lane x, double limit);
template <bool Inwards = false>
LaneSteps nearest_steps(Lane x, Lane scale) {
  return steps_near(x * scale, Inwards);
}
inline LaneFlags is_odd(LaneSteps /*steps*/) { return kEitherFlag; }
Lane left_after(LaneSteps steps, Lane x, Lane step, Lane scale);
template <int PeriodBits>
LaneRows rows_in_period(LaneSteps steps) {
  return rows_modulo(steps.count, 1 << PeriodBits);
}
template <int PeriodBits>
LaneFlags octaves_in(LaneSteps /*steps*/) {
  return kEitherFlag;
}
template <int PeriodBits>
Lane power_of_two(LaneSteps steps, Lane unit) {
  return power_of_octaves(steps.count, PeriodBits, unit);
}
template <int PeriodBits>
Lane inverse_power_of_two(LaneSteps steps) {
  return power_of_octaves(-steps.count + ((1 << PeriodBits) - 1), PeriodBits, Lane(1));
}
template <const Datum& D, int PeriodBits>
kernel::Turns<Lane> turns_in(Lane x) {
  return turns_by(D, PeriodBits, x);
}
template <const Datum& D>
kernel::Reciprocated<Lane> reciprocated(Lane x) {
  return reciprocated_by(D, x);
}
template <const Datum& D>
kernel::Piece<Lane> piece_at(Lane x) {
  return piece_in(D, x);
}
inline LaneFlags have_no_sides(Lane /*a*/, Lane /*b*/) { return kEitherFlag; }
kernel::Sides<Lane> sides_of(Lane a, Lane b);
kernel::Cubed<Lane> cubed(Lane x);

}  // namespace halfulp::gen::binary64
