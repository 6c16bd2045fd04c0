// A formula in ball arithmetic on doubles, input by input. This serves where no series does: where the formula
// oscillates or jumps from one input to the next, and where its value is exactly a tie.
#pragma once

#include "batch/formula_loops.hpp"
#include "formats/format.hpp"
#include "formula/real_function.hpp"

namespace halfulp::gen {

// Whether it turns or jumps too often over so many inputs for series to pay.
bool is_dense(const Formula& formula, Interval inputs, size_t count);
// Whether it has the four operations, whole powers, choices and jumps, and nothing else.
bool is_piecewise_rational(const Formula& formula);

class Columns {
 public:
  // The inputs have one sign, and are within a factor of two.
  Columns(const RealFunction& function, Interval inputs);

  // Stand-ins, with radii as FormulaLoops::finish gives them. The count is a multiple of kBatchMultiple.
  void evaluate(const double* x, size_t count, double slack, double* y, double* radius) const;

  using Evaluator = std::function<void(const double* x, size_t count, BallColumn& result)>;

 private:
  Evaluator value_;
  // Null if the zeros of `value_` have the right signs.
  Evaluator zeros_;
  bool takes_limits_;
};

}  // namespace halfulp::gen
