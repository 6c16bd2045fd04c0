// A formula over an interval of x, or at one point, in interval arithmetic. Rational values are tracked exactly.
#pragma once

#include "formula/ball.hpp"
#include "formula/formula.hpp"

namespace halfulp::gen {

// The signs that a value may have.
struct Signs {
  bool plus = true;
  bool minus = true;
};

struct Enclosure {
  enum State {
    kReal,       // everywhere, and within [low, high]
    kUndefined,  // everywhere: outside a domain, or at a pole
    kUnknown,    // a narrower interval or a higher precision may tell
  };
  State state = kUnknown;
  Ball low = {};
  Ball high = {};
  std::optional<mpq_class> exact = std::nullopt;
  // Wherever the value is zero, by the rules of IEEE 754 for the operations as typed.
  Signs zero_signs = {};

  // Stand-ins for the two ends, each with the sign that a zero there may have.
  [[nodiscard]] double low_stand_in() const;
  [[nodiscard]] double high_stand_in() const;
};

// Above this precision, calls are also tried for an exact result.
inline constexpr slong kFirstPrecision = 128;

Enclosure enclose(const Formula& formula, double x_low, double x_high, slong precision);

// The double nearest to the formula's value. Throws InputError if there is none.
double nearest_double(const Formula& formula, double x);

// The formula's series at `x`. Its coefficients are not finite where the formula may not be analytic.
Series expand(const Formula& formula, const Series& x);

}  // namespace halfulp::gen
