// What the tracing lane notices in a stage.
#include <gtest/gtest.h>

#include "binary64/traced_lane.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64::traced {
namespace {

TEST(Trace, ChangesWithADroppedLowPartOrAConstant) {
  const DoubleDouble<Real> a = {node<Real>("a"), node<Real>("a.lo")};
  const DoubleDouble<Real> b = {node<Real>("b"), node<Real>("b.lo")};
  EXPECT_EQ(product(a, b).lo.hash, product(a, b).lo.hash);
  EXPECT_NE(product(a, b).lo.hash, product(a.hi, b).lo.hash);
  EXPECT_NE(is_outside(a.hi, 0, 708).hash, is_outside(a.hi, 0, 708.5).hash);
}

TEST(Trace, RefusesAFalseHintOfAnExactRemainder) {
  const Real n = node<Real>("n");
  const Real d = node<Real>("d") * node<Real>("e");
  const Real q = n * (Real(1) / d);
  EXPECT_NO_THROW(exact_remainder(-q, d, n, n, kTwoRoundings));
  for (const double too_few : {0.01, 1.0, 2.0}) EXPECT_THROW(exact_remainder(-q, d, n, n, too_few), gen::LimitError);
  // A wrong sign, divisor and size.
  EXPECT_THROW(exact_remainder(q, d, n, n, 100), gen::LimitError);
  EXPECT_THROW(exact_remainder(-q, d + 1.0, n, n, 100), gen::LimitError);
  EXPECT_THROW(exact_remainder(-q, d, n, q, 100), gen::LimitError);
}

}  // namespace
}  // namespace halfulp::detail::inline HALFULP_TARGET::f64::traced
