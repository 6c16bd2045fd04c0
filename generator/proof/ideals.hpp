// The ideals of a stage's values, in symbols, along one way through its conditions.
#pragma once

#include "binary64/traced_stage.hpp"
#include "proof/algebra.hpp"

namespace halfulp::gen::binary64 {

// A condition is about rounded values, of which the symbols know nothing. So each may go either way, and only has to
// do the same wherever it comes up again.
class Ideals {
 public:
  // `signs` are those of the clamped arguments. `outcomes` has those of the conditions in the order in which they come
  // up. Any further ones are added to it, as false.
  Ideals(const TracedStage& stage, std::vector<int> signs, std::vector<bool>& outcomes, proof::Algebra& algebra);

  bool holds(Value condition);
  // Throws LimitError if a table or a polynomial is used otherwise than its hint says.
  proof::Expression of(Value at);
  proof::Expression power_of_two(const proof::Expression& exponent);

 private:
  bool outcome_of(Op test, Value a, Value b = 0);
  bool is_negative(Value at);
  bool is_less(Value a, Value b);
  proof::Expression size_of(Value at) { return is_negative(at) ? -of(at) : of(at); }
  proof::Expression symbol(const char* what, Value at, proof::Algebra::Kind kind = proof::Algebra::Kind::kAny);

  proof::Expression of_operation(Value at);
  std::vector<proof::Expression> results_of(Value at);
  proof::Expression periods_in(const Instruction& node);
  proof::Expression arc_tangent_addition(const proof::Expression& x, const proof::Expression& c);
  proof::Expression stirling_remainder(const proof::Expression& x, int terms);
  proof::Expression entry(const Datum& datum, Value rows, int column);
  proof::Expression taylor_coefficient(const Datum& datum, Value rows, int power);
  proof::Expression fitted(const Instruction& node);

  const TracedStage& stage_;
  std::vector<int> signs_;
  std::vector<bool>& outcomes_;
  proof::Algebra& algebra_;
  std::map<std::tuple<Op, Value, Value>, bool> decided_;
  std::map<Value, proof::Expression> known_;
};

}  // namespace halfulp::gen::binary64
