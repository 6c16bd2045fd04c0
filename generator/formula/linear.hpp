// A formula as a sum of rational multiples of other formulas, with like terms collected. Zeros may change sign.
#pragma once

#include "formula/formula.hpp"

namespace halfulp::gen {

struct Linear {
  struct Term {
    mpq_class factor;
    Formula atom;
  };
  mpq_class constant = 0;
  // x comes first. A term that cancels stays, with the factor 0, if it may be undefined.
  std::vector<Term> terms = {};

  [[nodiscard]] bool is_zero() const { return constant == 0 && terms.empty(); }
  [[nodiscard]] Formula formula() const;
};

Linear linear_of(const Formula& formula);
Linear operator+(Linear a, const Linear& b);
Linear operator*(const mpq_class& scale, const Linear& a);
inline Linear operator-(const Linear& a, const Linear& b) { return a + -1 * b; }

// With each sum such as 0.2 x + 0.5 written as (2 x + 5) / 10, which doubles give exactly wherever it is a double.
Formula over_common_denominators(const Formula& formula);

}  // namespace halfulp::gen
