// The right results of a formula at single points: in any number of variables, and in any format. It shares no
// arithmetic with the library.
#pragma once

#include "formats/format.hpp"
#include "formula/real_function.hpp"

namespace halfulp::gen {

class ExpressionOracle {
 public:
  // Limits go with one variable.
  ExpressionOracle(Expression expression, bool takes_limits);

  struct Result {
    uint64_t bits;
    // It rounds to those.
    Enclosure value;
  };
  // None if it is undecided at kLastPrecision.
  [[nodiscard]] std::optional<Result> at(std::span<const double> x, const Format& format, Mode mode) const;

  [[nodiscard]] size_t arguments() const { return expression_.variables.size(); }
  // Null with several variables.
  [[nodiscard]] const RealFunction* of_one_variable() const { return function_ ? &*function_ : nullptr; }

 private:
  Expression expression_;
  Formula stable_;
  std::optional<RealFunction> function_;
};

}  // namespace halfulp::gen
