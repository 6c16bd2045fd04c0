// One run of the model: its free variables, its requirements, and its rules for the data and the reductions of
// src/arithmetic/binary64. proof/reductions.cpp holds the real code to these rules.
#pragma once

#include "binary64/model.hpp"

namespace halfulp::gen::binary64 {

// The rounding mode is upwards while it lives. A row is a Lane of whole numbers, and so is a scaling.
class Pass {
 public:
  Pass(const Case& limits, Goal goal);
  Pass(const Pass&) = delete;
  Pass& operator=(const Pass&) = delete;
  ~Pass();

  // The next variable, which is known to be within the span and a multiple of 2^grain.
  Lane variable(Span span, int grain, bool is_whole = false);
  // Whether amount <= limit. If not, the case has no bound, and the excess tells the search how far it is from one.
  bool require(double amount, double limit, const char* doubt);
  // That x 2^scaling is normal, and so is x.
  void require_normal(const Lane& x, const Lane& scaling, const char* doubt);

  Lane read(const Worked& worked, const Lane& rows, int column);
  Lane fitted(const Worked& worked, Lane value, const Lane& x, const Lane& rows);
  Lane grid_point(const Lane& product, bool inwards);
  Lane remainder_after(const Lane& count, const Lane& x, const Lane& spacing, const Lane& scale, bool is_fused);
  Lane remainder_of_sum(const Lane& count, const Lane& a, const Lane& b, double spacing);
  Lane row_in_period(const Lane& count, int period_bits);
  static Lane scaling(const Lane& count, int period_bits);
  Lane scaled(const Lane& x, const Lane& scaling);
  // The results are in the order of the real function's.
  std::array<Lane, 2> whole_and_row(const Lane& x);
  std::array<Lane, 4> by_reciprocal(const Worked& worked, const Lane& x);
  std::array<Lane, 3> piece(const Worked& worked, const Lane& x);
  std::array<Lane, 4> scaled_together();
  std::array<Lane, 2> by_powers_of_eight(const Lane& x);
  std::array<Lane, 2> split_exponent(const Lane& x, int step);
  Lane as_variable(const Lane& x);

  Outcome outcome;
  bool is_impossible = false;
  double excess = 0;

 private:
  // A whole number that follows from other variables. It is mostly worth splitting only between neighbours.
  Lane count_within(Span span);
  // Where a requirement is broken, and so nothing is known.
  Lane unknown_variable();

  const Case& case_;
  Goal goal_;
  int mode_;
  std::array<Variable, Case::kMostVariables> counts_ = {};
};

}  // namespace halfulp::gen::binary64
