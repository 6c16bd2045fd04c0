// Numbers that are known exactly: a rational, times a square root, times a power of pi.
#pragma once

#include <gmpxx.h>

#include <optional>

namespace halfulp::gen {

struct Primitive;

struct ClosedForm {
  mpq_class factor;
  mpz_class radicand = 1;  // 1, or no square
  int pi_power = 0;

  [[nodiscard]] bool is_rational() const { return radicand == 1 && pi_power == 0; }
  [[nodiscard]] size_t bits() const;
};

// These give none where the result has no such form.
std::optional<ClosedForm> closed_sum(const ClosedForm& a, const ClosedForm& b);
ClosedForm closed_product(const ClosedForm& a, const ClosedForm& b);
ClosedForm closed_reciprocal(const ClosedForm& nonzero);
std::optional<ClosedForm> closed_root(const ClosedForm& positive);

struct ClosedValue {
  std::optional<ClosedForm> value;
  bool is_pole = false;
};
// Of the trigonometric functions and their inverses, at multiples of 30 and 45 degrees. By Niven's theorem, no other
// rational multiple of pi has a sine or a tangent of this form.
ClosedValue closed_trigonometric(const Primitive& function, const ClosedForm& x);

}  // namespace halfulp::gen
