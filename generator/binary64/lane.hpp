// A lane type that stands for every value that a binary64 kernel can compute, in any rounding mode, over a box of
// cases. Its operations run with the rounding mode upwards. See src/arithmetic/binary64/double_double.hpp for ideals
// and hints.
#pragma once

#include "arithmetic/binary64/double_double.hpp"

namespace halfulp::gen::binary64 {

struct Span {
  double low;
  double high;
};

struct Lane {
  static constexpr int kFinest = -1074;
  static constexpr int kCoarsest = 1100;  // the grain of 0

  double low = 0;
  double high = 0;
  double error = 0;       // at least the distance from the ideal
  int grain = kCoarsest;  // the value is a multiple of 2^grain
  bool is_power_of_two = false;

  Lane() = default;
  explicit Lane(double exact);
  Lane(Span span, double error, int grain);
  static Lane unbounded();

  [[nodiscard]] bool is_bounded() const;
  [[nodiscard]] bool is_zero() const { return low == 0 && high == 0; }
  // Of the magnitude.
  [[nodiscard]] double most() const;
  [[nodiscard]] double least() const;
};

// The top bit of a lane's bits. No other bit is followed.
struct LaneCondition {
  bool may_be_set = false;
  bool may_be_clear = true;

  friend LaneCondition operator|(LaneCondition a, LaneCondition b) {
    return {a.may_be_set || b.may_be_set, a.may_be_clear && b.may_be_clear};
  }
  friend LaneCondition operator&(LaneCondition a, LaneCondition b) {
    return {a.may_be_set && b.may_be_set, a.may_be_clear || b.may_be_clear};
  }
  friend LaneCondition operator^(LaneCondition a, LaneCondition b) {
    return {(a.may_be_set && b.may_be_clear) || (a.may_be_clear && b.may_be_set),
            (a.may_be_set && b.may_be_set) || (a.may_be_clear && b.may_be_clear)};
  }
  friend LaneCondition operator-(LaneCondition /*bits*/) { return {true, true}; }
};
inline constexpr LaneCondition kEitherWay = {true, true};

// At least the spacing of doubles up to this magnitude, and at least what flushing to zero loses.
double last_place(double magnitude);
// The result of rounding exact values, which are multiples of 2^grain, with an error that they already have.
Lane rounded(Span exact, double error, int grain);
Lane hull(const Lane& a, const Lane& b);

Lane operator-(const Lane& x);
Lane operator+(const Lane& a, const Lane& b);
Lane operator-(const Lane& a, const Lane& b);
Lane operator*(const Lane& a, const Lane& b);
Lane operator/(const Lane& a, const Lane& b);
inline Lane operator+(const Lane& a, double b) { return a + Lane(b); }
inline Lane operator-(const Lane& a, double b) { return a - Lane(b); }
inline Lane operator*(const Lane& a, double b) { return a * Lane(b); }
Lane rounded_once(const Lane& a, const Lane& b, const Lane& c);
// Whether mul_add rounds once on this thread. If not, the operations are those of a target without fused ones.
bool& fuses();
Lane fused(const Lane& a, const Lane& b, const Lane& c);
// What Dekker's product may lose beside a b, through parts that are subnormal or flushed.
double lost_in_halves(const Lane& a, const Lane& b);
Lane square_root(const Lane& x);
inline Lane opaque(Lane x) { return x; }
Lane magnitude(Lane x);
Lane smaller(Lane a, Lane b);
Lane larger(Lane a, Lane b);
Lane with_sign_of(Lane x, Lane sign);

LaneCondition as_bits(Lane x);
inline Lane as_real(LaneCondition /*bits*/) { return Lane::unbounded(); }
LaneCondition is_below(Lane a, Lane b);
LaneCondition is_outside(Lane x, double low, double high);
inline LaneCondition is_different(Lane /*a*/, Lane /*b*/) { return kEitherWay; }
Lane choose_where(LaneCondition condition, Lane yes, Lane no);
Lane negate_where(LaneCondition condition, Lane x);

using LaneDoubleDouble = detail::f64::DoubleDouble<Lane>;
Lane taken_as_exact(Lane x);
template <class Term>
Lane neglecting(Lane x, Term term) {
  const Lane left_out = term();
  x.error += left_out.most() + left_out.error;
  return x;
}
Lane exact_remainder(Lane a, Lane b, Lane c, Lane size, double units);
LaneDoubleDouble fast_two_sum(Lane a, Lane b);
LaneDoubleDouble two_sum(Lane a, Lane b);
LaneDoubleDouble fast_two_fma(Lane a, Lane b, Lane c);

}  // namespace halfulp::gen::binary64
