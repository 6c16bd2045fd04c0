// Interval arithmetic with rounding errors. A Lane stands for every value that one operation of a stage can give, in
// any rounding mode, over a box of cases. These functions run with the rounding mode upwards. See
// src/arithmetic/binary64/double_double.hpp for ideals and hints.
#pragma once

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
  // Before its rounding, the value is 0 or at least 2^least_power in size. That shows whether it can underflow.
  int least_power = kCoarsest;
  bool is_power_of_two = false;

  Lane() = default;
  explicit Lane(double exact);
  Lane(Span span, double error, int grain, int least_power = 4 * kFinest);
  static Lane unbounded();

  [[nodiscard]] bool is_bounded() const;
  [[nodiscard]] bool is_zero() const { return low == 0 && high == 0; }
  [[nodiscard]] bool may_be_zero() const { return low <= 0 && high >= 0; }
  // Of the magnitude.
  [[nodiscard]] double most() const;
  [[nodiscard]] double least() const;
};

struct TwoLanes {
  Lane hi;
  Lane lo;
};

// At least the spacing of doubles up to this magnitude.
double last_place(double magnitude);
// The result of rounding exact values, which are multiples of 2^grain, with an error that they already have.
Lane rounded(Span exact, double error, int grain, int least_power = 4 * Lane::kFinest);
Lane hull(const Lane& a, const Lane& b);

Lane operator-(const Lane& x);
Lane operator+(const Lane& a, const Lane& b);
Lane operator-(const Lane& a, const Lane& b);
Lane operator*(const Lane& a, const Lane& b);
Lane operator/(const Lane& a, const Lane& b);
inline Lane operator+(const Lane& a, double b) { return a + Lane(b); }
inline Lane operator-(const Lane& a, double b) { return a - Lane(b); }
Lane rounded_once(const Lane& a, const Lane& b, const Lane& c);
Lane square_root(const Lane& x);
Lane magnitude(const Lane& x);
Lane smaller(const Lane& a, const Lane& b);
Lane larger(const Lane& a, const Lane& b);

Lane taken_as_exact(Lane x);
Lane neglecting(Lane x, const Lane& term);
// a b + c, where that is known to be at most `most` in size. Without FMA, Dekker's product makes it.
Lane remainder_within(double most, const Lane& a, const Lane& b, const Lane& c, bool is_fused);
TwoLanes fast_two_fma(const Lane& a, const Lane& b, const Lane& c);
TwoLanes two_sum(const Lane& a, const Lane& b);
TwoLanes split_product(const Lane& a, const Lane& b, int place, bool is_fused);

}  // namespace halfulp::gen::binary64
