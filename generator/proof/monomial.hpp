// A value as a product of powers of other values and of rounding errors. That is enough to check the hint of an exact
// remainder: a b + c is small because a b and -c are the same product, but for a few roundings.
#pragma once

#include <cmath>
#include <cstdint>
#include <map>

namespace halfulp::gen::binary64 {

// A rounding that does not underflow multiplies its value by a factor that is, like its inverse, within 2^-52 of 1.
class Monomial {
 public:
  // The number 1.
  Monomial() = default;
  // A value about which nothing is known. Equal names are for equal values.
  static Monomial named(uint64_t name) { return factor(false, name); }
  static Monomial rounding(uint64_t name) { return factor(true, name); }

  [[nodiscard]] Monomial times(const Monomial& other, double power = 1) const {
    Monomial product = *this;
    product.half_turns_ += power * other.half_turns_;
    for (const auto& [factor, exponent] : other.exponents_) {
      if ((product.exponents_[factor] += power * exponent) == 0) product.exponents_.erase(factor);
    }
    return product;
  }
  [[nodiscard]] Monomial negated() const {
    Monomial opposite = *this;
    opposite.half_turns_ += 1;
    return opposite;
  }

  // At least |this - 1| over 2^-52, or infinity unless it is a product of roundings alone.
  [[nodiscard]] double units_from_one() const {
    double count = 0;
    for (const auto& [factor, exponent] : exponents_) count += factor.first ? std::abs(exponent) : HUGE_VAL;
    if (std::fmod(half_turns_, 2) != 0) return HUGE_VAL;
    // (1 + u)^n - 1 exceeds n u, for n > 1.
    return count <= 1 ? count : count * (1 + count * 0x1p-50);
  }

 private:
  static Monomial factor(bool is_rounding, uint64_t name) {
    Monomial one;
    one.exponents_[{is_rounding, name}] = 1;
    return one;
  }

  std::map<std::pair<bool, uint64_t>, double> exponents_;
  double half_turns_ = 0;  // the exponent of -1
};

}  // namespace halfulp::gen::binary64
