// Interval arithmetic that keeps closed forms exactly, and knows the signs of zeros.
#pragma once

#include "formula/ball.hpp"
#include "formula/closed_form.hpp"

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
  // An end is infinite where a value is too large for any exponent, as exp(exp(10^30)) is.
  Ball low = {};
  Ball high = {};
  std::optional<ClosedForm> closed = std::nullopt;
  // Wherever the value is zero, by the rules of IEEE 754 for the operations as typed.
  Signs zero_signs = {};

  [[nodiscard]] bool is_real() const { return state == kReal; }
  // The value, if it is known to be rational.
  [[nodiscard]] const mpq_class* exact() const { return closed && closed->is_rational() ? &closed->factor : nullptr; }
  [[nodiscard]] bool is_zero() const { return closed && closed->factor == 0; }
  // 1 or -1 if it is real and of that sign throughout, and else 0.
  [[nodiscard]] int sign() const;
  [[nodiscard]] Ball as_ball(slong precision) const;
  // Stand-ins for the two ends, each with the sign that a zero there may have.
  [[nodiscard]] double low_stand_in() const;
  [[nodiscard]] double high_stand_in() const;
};

// Above this precision, calls are also tried for an exact result.
inline constexpr slong kFirstPrecision = 128;

// Every operand must be real.
class Intervals {
 public:
  explicit Intervals(slong precision) : precision_(precision) {}

  [[nodiscard]] Enclosure hull(std::initializer_list<Ball> balls) const;
  [[nodiscard]] Enclosure rational(const mpq_class& value, Signs zero_signs = {true, false}) const;
  [[nodiscard]] Enclosure pi() const;
  [[nodiscard]] Enclosure e() const;

  static Enclosure negate(const Enclosure& a);
  [[nodiscard]] Enclosure add(const Enclosure& a, const Enclosure& b) const;
  [[nodiscard]] Enclosure multiply(const Enclosure& a, const Enclosure& b) const;
  [[nodiscard]] Enclosure divide(const Enclosure& a, const Enclosure& b) const;
  [[nodiscard]] Enclosure power(const Enclosure& a, const Enclosure& b) const;
  // -0 is below +0, as in IEEE 754's maximum.
  [[nodiscard]] Enclosure maximum(const Enclosure& a, const Enclosure& b) const;
  [[nodiscard]] Enclosure apply(const Primitive& function, const Enclosure& a) const;

 private:
  using Binary = void (*)(arb_ptr, arb_srcptr, arb_srcptr, slong);

  [[nodiscard]] Enclosure with_form(Enclosure a, const std::optional<ClosedForm>& form) const;
  [[nodiscard]] Ball compute(Binary operation, const Ball& a, const Ball& b) const;
  [[nodiscard]] Enclosure corners(Binary operation, const Enclosure& a, const Enclosure& b) const;
  [[nodiscard]] Ball power_of_end(const Ball& end, const mpz_class& n) const;
  [[nodiscard]] Enclosure integer_power(const Enclosure& a, const mpz_class& n) const;
  [[nodiscard]] bool may_be_integer(const Enclosure& a) const;
  [[nodiscard]] Enclosure apply(std::string_view name, const Enclosure& a) const;
  [[nodiscard]] Enclosure step(const Primitive& function, const Enclosure& a) const;
  [[nodiscard]] std::optional<Enclosure> try_exact(const Primitive& function, const mpq_class& x,
                                                   bool negative_zero) const;
  [[nodiscard]] Enclosure approximately(const Primitive& function, const Enclosure& a) const;

  slong precision_;
};

}  // namespace halfulp::gen
