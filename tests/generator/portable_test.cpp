// The guard of the portable set.
#include "fit/portable.hpp"

#include <gtest/gtest.h>

#include "check/built.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

class PortableSet : public testing::Test {
 protected:
  // Over the binade of 1 or a part of it.
  [[nodiscard]] PortableGuard guard_of(const detail::Fit& fit) const {
    const Oracle oracle(problem_.reference);
    return portable_guard(problem_, fit, data_.call_spans, oracle, 0x3f800000 / oracle.task_size());
  }
  [[nodiscard]] PortableGuard guard_with_first_term_times(double factor) const {
    detail::Fit fit = *data_.scalar_fit;
    const detail::Polynomial shipped = fit.polynomials[0];
    std::vector<double> coefficients(shipped.coefficients, shipped.coefficients + shipped.terms);
    coefficients[0] *= factor;
    fit.polynomials[0].coefficients = coefficients.data();
    return guard_of(fit);
  }

  Problem problem_ = problem_for(*find_function_code("exp"), Reference::named("exp", find_format("f32")));
  const detail::FunctionData& data_ = *check::find_shipped("exp", "f32")->data;
};

TEST_F(PortableSet, TheShippedGuardSufficesAndAFaultWidensItOrStopsGeneration) {
  EXPECT_LE(guard_with_first_term_times(1).ulps, data_.portable_fit->guard);
  EXPECT_GT(guard_with_first_term_times(1 + 0x1p-40).ulps, data_.portable_fit->guard);
  EXPECT_THROW(static_cast<void>(guard_with_first_term_times(1 + 0x1p-30)), LimitError);
}

TEST_F(PortableSet, WithoutAPreciseFormItsHardCasesAreListed) {
  problem_.precisely = nullptr;
  const PortableGuard guard = guard_with_first_term_times(1 + 0x1p-40);
  ASSERT_FALSE(guard.hard_cases.value().empty());
  for (const auto [x, y] : *guard.hard_cases) EXPECT_EQ(y, problem_.reference.at(x));
}

}  // namespace
}  // namespace halfulp::gen
