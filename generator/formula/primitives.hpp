// The reference definition of each named function: MPFR for one value, Arb for a power series.
#pragma once

#include <span>
#include <string_view>

#include "formula/ball.hpp"

namespace halfulp::gen {

enum class Trend {
  kRising,
  kFalling,
  kEven,      // rises with |x|
  kGamma,     // has a pole at each integer from 0 down
  kLogGamma,  // likewise
  kSine,
  kCosine,
  kTangent,
};

struct Primitive {
  const char* name;
  int (*exact)(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding);
  Series (*series)(const Series& x);
  Trend trend;
  // There is no real value outside [lowest, highest].
  double lowest = -__builtin_inf();
  double highest = __builtin_inf();
  bool in_half_turns = false;

  [[nodiscard]] bool is_periodic() const { return trend >= Trend::kSine; }
  [[nodiscard]] bool has_many_turns() const { return trend >= Trend::kGamma; }
  // The stand-in for the value at x, which is not a NaN.
  [[nodiscard]] double at(double x) const;
};

std::span<const Primitive> all_primitives();
const Primitive* find_primitive(std::string_view name);

}  // namespace halfulp::gen
