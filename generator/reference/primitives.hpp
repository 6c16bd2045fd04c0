// The reference record of each function of one argument: all that the generator knows about it.
#pragma once

#include <span>
#include <string_view>

#include "formula/ball.hpp"
#include "formula/formula.hpp"

namespace halfulp::gen {

enum class Trend {
  kRising,
  kFalling,
  kEven,      // rises with |x|
  kGamma,     // has a pole at each integer from 0 down
  kLogGamma,  // likewise
  kWave,      // turns again and again, with no period
  kSine,
  kCosine,
  kTangent,
};

enum class Jumps { kNowhere, kAtZero, kAtIntegers };

struct Primitive {
  const char* name;
  int (*exact)(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding);
  Series (*series)(const Series& x);
  // Optional: a quick value from the C library. It is trusted to 32 of its last places, and only saves time.
  long double (*screen)(long double x);
  // Optional: the function as a formula of others. See by_definition.
  const char* identity;
  Trend trend;
  // There is no real value outside [lowest, highest].
  double lowest = -__builtin_inf();
  double highest = __builtin_inf();
  bool in_half_turns = false;
  // A function with jumps is constant between them.
  Jumps jumps = Jumps::kNowhere;

  [[nodiscard]] bool is_periodic() const { return trend >= Trend::kSine; }
  [[nodiscard]] bool is_gamma() const { return trend == Trend::kGamma || trend == Trend::kLogGamma; }
  [[nodiscard]] bool has_many_turns() const { return trend >= Trend::kGamma; }
  // Whether it may be other than monotonic between two numbers of one sign. The gammas are monotonic from 2 up, and
  // from -1/4 to 1.
  [[nodiscard]] bool may_turn_between(double low, double high) const {
    return is_gamma() ? low < 2 && (low < -0.25 || high > 1) : has_many_turns();
  }
  // The stand-in for the value at x, which is not a NaN.
  [[nodiscard]] double at(double x) const;
};

std::span<const Primitive> all_primitives();
// Beside those that a formula can name, there are "<0" and "<=0", which are 1 or 0, and "+-1", which is 1 with the sign
// of its argument, even of a zero.
const Primitive* find_primitive(std::string_view name);

// A call in terms of other functions, or null for those that the rest come down to: exp, log, sin, cos, atan, erfcx,
// floor, the comparisons, the gammas, the Bessel functions and the inverses of erf. But for expm1, log1p and erf, it
// does not cancel. Zeros may differ in sign.
Formula by_definition(const Node& call);

}  // namespace halfulp::gen
