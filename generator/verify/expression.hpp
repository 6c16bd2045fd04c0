// The comparison for a formula that cannot be swept: one of several variables, or of doubles.
#pragma once

#include <atomic>

#include "oracle/expression_oracle.hpp"
#include "verify/verify.hpp"

namespace halfulp::gen {

class ExpressionSubject : public AuditSubject {
 public:
  ExpressionSubject(const ExpressionOracle& oracle, const Format& its_format)
      : AuditSubject(its_format, oracle.arguments()), oracle_(oracle) {}

  // Zeros, ones, short numbers, their neighbours and the ends of the range, in each argument and in all at once.
  [[nodiscard]] std::vector<Input> hard_inputs() const override;
  [[nodiscard]] Tasks<Errors> auditor(const Selection& selection, const check::ArrayFunction& function,
                                      Mode mode) const override;

  // A random input whose arguments are spread evenly over [-10, 10], or over the window.
  [[nodiscard]] Input everyday_input(const Selection& selection, uint64_t index) const;
  // Of the inputs so far, those that the oracle could not decide. They count as right.
  [[nodiscard]] uint64_t undecided() const { return undecided_; }

 private:
  [[nodiscard]] Input sampled_input(const Selection& selection, uint64_t index) const;
  [[nodiscard]] Errors errors_at(const Input& input, uint64_t actual, Mode mode) const;

  ExpressionOracle oracle_;
  mutable std::atomic<uint64_t> undecided_ = 0;
};

}  // namespace halfulp::gen
