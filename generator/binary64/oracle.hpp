// The right results and flags of a binary64 function, from MPFR. It shares no code with the library.
#pragma once

#include <optional>

#include "binary64/screens.hpp"
#include "check/doubles.hpp"
#include "formula/binary_primitives.hpp"
#include "formula/primitives.hpp"

namespace halfulp::gen::binary64 {

using check::Mode;
using check::binary64::Input;

// A result before its rounding.
struct Exact {
  // The size is digits 2^(exponent - 64), rounded to odd so that it rounds as the result does. The top digit is set
  // unless it is 0. The exponent is pulled in to within kFarExponent, which stands for infinity.
  static constexpr int kFarExponent = 2001;
  uint64_t digits = 0;
  int exponent = 0;
  bool negative = false;
  uint64_t nan_bits = 0;
  int flags = 0;  // invalid or divide-by-zero

  [[nodiscard]] bool reaches(int power_of_two) const { return digits != 0 && exponent > power_of_two; }
  [[nodiscard]] bool exceeds_every_double() const {
    return reaches(1024) || (reaches(1023) && digits > ~uint64_t{0} << 11);
  }
};

struct Expected {
  double value;
  int required;  // the flags that a scalar call raises; an array need not raise underflow
  int allowed;
};

Expected rounded(const Exact& exact, Mode mode);

class Oracle {
 public:
  // Of a function with one result.
  explicit Oracle(const std::string& name);

  [[nodiscard]] size_t arguments() const { return binary_ != nullptr ? 2 : 1; }
  // To the precision of y. Returns MPFR's ternary value.
  int evaluate(mpfr_ptr y, const Input& input, mpfr_rnd_t rounding = MPFR_RNDN) const;
  [[nodiscard]] Exact exact(const Input& input) const;
  // The screen's value, where it is 32 of its last places or more from every boundary. It only
  // saves time: a result that differs from it goes to exact().
  [[nodiscard]] std::optional<Exact> screened(const Input& input) const;
  // How many bits after the 54th are all alike. Infinite for a result that is a boundary, and 0 for none at all.
  [[nodiscard]] double hardness(const Input& input) const;

 private:
  const Primitive* unary_;
  const BinaryPrimitive* binary_;
  Screen screen_;
};

// As lgamma_r gives it: +1 at the poles, but at -0, and for NaN.
int sign_of_gamma(double x);

}  // namespace halfulp::gen::binary64
