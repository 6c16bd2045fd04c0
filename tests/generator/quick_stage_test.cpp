// The margin of a quick stage, on the task of the oracle that starts at 1.
#include "fit/quick_stage.hpp"

#include <gtest/gtest.h>

#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

class QuickStage : public testing::Test {
 protected:
  [[nodiscard]] float margin_of(const detail::QuickFit& fit) const {
    return least_margin(code_, fit, oracle_, 0x3f800000 / oracle_.task_size());
  }

  const QuickCode& code_ = *find_function_code("exp")->quick;
  Oracle oracle_{Reference::named("exp", find_format("f32"))};
};

TEST_F(QuickStage, NeedsAMarginThatFewResultsAreWithin) {
  const float margin = margin_of(quick_numbers(code_));
  EXPECT_GT(margin, 0x1p-40F);
  EXPECT_LT(margin, 0x1p-31F);
}

TEST_F(QuickStage, AFaultWidensItOrStopsGeneration) {
  detail::QuickFit fit = quick_numbers(code_);
  fit.series[1] *= 1.0005F;
  EXPECT_GT(margin_of(fit), 0x1p-29F);
  fit.series[0] = 8;
  EXPECT_THROW(static_cast<void>(margin_of(fit)), LimitError);
}

}  // namespace
}  // namespace halfulp::gen
