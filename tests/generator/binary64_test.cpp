// The bounds of binary64 stages, and whether the checks notice planted faults.
#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "binary64/derive.hpp"
#include "binary64/functions.hpp"
#include "binary64/hard_cases.hpp"
#include "binary64/verification.hpp"
#include "support/errors.hpp"

namespace halfulp::gen::binary64 {
namespace {

using check::binary64::find_probe;
using check::binary64::find_shipped;
using check::binary64::Probe;
using check::binary64::Shipped;

// Small stages on [1, 2], each beside its ideal.
struct RootStage {
  template <class V>
  static kernel::Pair<V> of(V x) {
    return kernel::root(x);
  }
  static void ideal(mpfr_ptr x) { mpfr_sqrt(x, x, MPFR_RNDN); }
};
struct QuotientStage {
  template <class V>
  static kernel::Pair<V> of(V x) {
    return kernel::quotient(V(3.0), x);
  }
  static void ideal(mpfr_ptr x) { mpfr_ui_div(x, 3, x, MPFR_RNDN); }
};
struct CubeStage {
  template <class V>
  static kernel::Pair<V> of(V x) {
    return kernel::product(x, kernel::exact_product(x, x));
  }
  static void ideal(mpfr_ptr x) { mpfr_pow_ui(x, x, 3, MPFR_RNDN); }
};
// It loses the low part of the square, which leaves 53 bits.
struct CarelessCubeStage : CubeStage {
  template <class V>
  static kernel::Pair<V> of(V x) {
    return kernel::exact_product(x, x * x);
  }
};
// Its terms are in the wrong order.
struct MisorderedStage {
  template <class V>
  static kernel::Pair<V> of(V x) {
    using kernel::ordered_sum;
    return ordered_sum(x * 0x1p-30, V(1.0));
  }
  static void ideal(mpfr_ptr x) {
    mpfr_div_2ui(x, x, 30, MPFR_RNDN);
    mpfr_add_ui(x, x, 1, MPFR_RNDN);
  }
};

template <class Stage>
double bound_of() {
  return derive_bound([] {
           return bound_for(kernel::relative(Stage::of(Pass::current().variable({1, 2}, Lane::kFinest))));
         })
      .bound;
}

template <class Stage>
void expect_a_tight_bound() {
  std::mt19937_64 random(1);
  double largest = 0;
  for (int i = 0; i < 4000; ++i) {
    const volatile double x = 1 + static_cast<double>(random() >> 12) * 0x1p-52;
    const kernel::Pair<double> y = [&] {
      const check::ScopedMode scope(check::kAllModes[i % 4]);
      return Stage::of(x);
    }();
    Real error(300);
    mpfr_set_d(error, x, MPFR_RNDN);
    Stage::ideal(error);
    mpfr_sub_d(error, error, y.hi, MPFR_RNDN);
    mpfr_sub_d(error, error, y.lo, MPFR_RNDN);
    largest = std::max(largest, std::abs(mpfr_get_d(error, MPFR_RNDN) / y.hi));
  }
  EXPECT_LE(largest, bound_of<Stage>());
  EXPECT_GE(largest, bound_of<Stage>() / 100);
}

TEST(Binary64Bound, OfPairArithmeticHoldsAndIsTight) {
  expect_a_tight_bound<RootStage>();
  expect_a_tight_bound<QuotientStage>();
  expect_a_tight_bound<CubeStage>();
}

TEST(Binary64Bound, GrowsWithAFaultInTheStage) {
  expect_a_tight_bound<CarelessCubeStage>();
  expect_a_tight_bound<MisorderedStage>();
  EXPECT_GT(bound_of<CarelessCubeStage>(), bound_of<CubeStage>() * 0x1p40);
  EXPECT_THROW(
      derive_bound([] {
        return bound_for(kernel::relative(QuotientStage::of(Pass::current().variable({-1, 1}, Lane::kFinest))));
      }),
      LimitError);
}

TEST(Binary64Bound, CountsTheSecondRoundingOfUnfusedOperations) {
  const StageModel stage = stages_of("exp").front().model;
  EXPECT_GT(derive_bound(stage, false).bound, derive_bound(stage).bound);
}

Verification checked(const Shipped& function, const Probe* probe, uint64_t samples, std::vector<Input> listed = {}) {
  const Selection selection = {function.signature.arguments, samples, 11, std::move(listed)};
  VerifyOptions options = {{check::kAllModes.begin(), check::kAllModes.end()}, {}};
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    if (function.backends[isa]) options.isas.push_back(static_cast<detail::Isa>(isa));
  }
  return verify({function, probe, 2}, selection, options);
}

TEST(Binary64Library, ResultsFlagsBallsAndBoundsAgreeWithTheOracle) {
  for (const Shipped& function : check::binary64::shipped_functions()) {
    const Verification found = checked(function, find_probe(function.name), 4000);
    EXPECT_EQ(found.wrong, 0U) << function.name;
    if (function.is_joint()) continue;
    EXPECT_GT(found.insides.for_balls, 100U) << function.name;
    EXPECT_EQ(found.insides.undecided.back(), 0U) << function.name;
    EXPECT_GT(found.insides.largest_share.at(1), 0.01) << function.name;
  }
}

TEST(Binary64Library, BuiltHardCasesAreHard) {
  const Oracle oracle("exp");
  const std::vector<Input> inputs = near_boundary_inputs(oracle);
  EXPECT_GT(std::ranges::count_if(inputs, [&](const Input& x) { return oracle.hardness(x) > 30; }), 500);
}

class Binary64Fault : public testing::Test {
 protected:
  void SetUp() override {
    if (find_shipped("exp") == nullptr) GTEST_SKIP() << "exp is not built";
  }

  // exp, whose scalar result at 1 goes through `spoil`.
  static Verification with_result(double (*spoil)(double)) {
    Shipped faulty = *find_shipped("exp");
    faulty.backends[detail::kScalar] = [right = faulty.backends[detail::kScalar], spoil](const double* x, double* y,
                                                                                         size_t n) {
      right(x, y, n);
      for (size_t i = 0; i < n; ++i) y[i] = x[i] == 1 ? spoil(y[i]) : y[i];
    };
    return checked(faulty, nullptr, 0, {{0.5}, {1}, {2}});
  }
  static void expect_only(const Verification& found, Wrong::Kind kind) {
    ASSERT_GT(found.wrong, 0U);
    for (const Wrong& wrong : found.first_wrong) EXPECT_EQ(wrong.kind, kind);
  }
};

TEST_F(Binary64Fault, InAResultOrAFlag) {
  EXPECT_EQ(with_result([](double y) { return y; }).wrong, 0U);
  expect_only(with_result([](double y) { return std::nextafter(y, 0.0); }), Wrong::kResult);
  expect_only(with_result([](double y) { return std::feraiseexcept(FE_UNDERFLOW), y; }), Wrong::kFlags);
}

TEST_F(Binary64Fault, InABoundOrInTheWidestBall) {
  Probe faulty = *find_probe("exp");
  faulty.trace = [](Input x) {
    check::binary64::Trace trace = find_probe("exp")->trace(x);
    for (check::binary64::Estimated& estimate : trace.estimates) estimate.margin /= 64;
    return trace;
  };
  expect_only(checked(*find_shipped("exp"), &faulty, 1000), Wrong::kBound);
  faulty = *find_probe("exp");
  faulty.by_ball = [](Input x, int bits) { return find_probe("exp")->by_ball({bits == 512 ? -x[0] : x[0]}, bits); };
  expect_only(checked(*find_shipped("exp"), &faulty, 0, {{1}}), Wrong::kBall);
}

}  // namespace
}  // namespace halfulp::gen::binary64
