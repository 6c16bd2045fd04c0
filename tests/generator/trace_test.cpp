// What the proofs make of small stages, with and without faults. scripts/plant-faults does that for the library's.
#include <gtest/gtest.h>

#include <random>

#include "binary64/derive.hpp"
#include "binary64/trace.hpp"
#include "binary64/traced_lane.hpp"
#include "check/catalogue.hpp"
#include "proof/hints.hpp"
#include "proof/identity.hpp"
#include "proof/thresholds.hpp"

namespace halfulp::gen::binary64 {
namespace {

namespace kernel = detail::f64;
using Lanes = kernel::traced::Real;

// Small stages on [1, 2], each beside its ideal.
struct RootStage {
  template <class V>
  static kernel::DoubleDouble<V> of(V x) {
    return kernel::root(x);
  }
  static void ideal(mpfr_ptr x) { mpfr_sqrt(x, x, MPFR_RNDN); }
};
struct QuotientStage {
  template <class V>
  static kernel::DoubleDouble<V> of(V x) {
    return kernel::quotient(V(3.0), x);
  }
  static void ideal(mpfr_ptr x) { mpfr_ui_div(x, 3, x, MPFR_RNDN); }
};
struct CubeStage {
  template <class V>
  static kernel::DoubleDouble<V> of(V x) {
    return kernel::product(x, kernel::two_product(x, x));
  }
  static void ideal(mpfr_ptr x) { mpfr_pow_ui(x, x, 3, MPFR_RNDN); }
};
// It loses the low part of the square, which leaves 53 bits.
struct CarelessCubeStage : CubeStage {
  template <class V>
  static kernel::DoubleDouble<V> of(V x) {
    return kernel::two_product(x, x * x);
  }
};
// Its terms are in the wrong order.
struct MisorderedStage {
  template <class V>
  static kernel::DoubleDouble<V> of(V x) {
    using kernel::fast_two_sum;
    return fast_two_sum(x * 0x1p-30, V(1.0));
  }
  static void ideal(mpfr_ptr x) {
    mpfr_div_2ui(x, x, 30, MPFR_RNDN);
    mpfr_add_ui(x, x, 1, MPFR_RNDN);
  }
};

// The stage that gives code(x) from `low` up to `high`.
TracedStage stage_of(auto code, double low = 1, double high = 2) {
  return kernel::traced::trace_with("", 1, [&](TracedStage& stage, Lanes x, Lanes /*same*/) {
    stage.excluded = is_outside(x, low, high).at;
    kernel::traced::record_estimate(stage, kernel::relative(code(x)));
  });
}
template <class Stage>
double bound_of() {
  return derive_bound(stage_of(Stage::template of<Lanes>)).bound;
}

template <class Stage>
void expect_a_tight_bound() {
  std::mt19937_64 random(1);
  double largest = 0;
  for (int i = 0; i < 4000; ++i) {
    const volatile double x = 1 + static_cast<double>(random() >> 12) * 0x1p-52;
    const kernel::DoubleDouble<double> y = [&] {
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
  EXPECT_THROW(derive_bound(stage_of(QuotientStage::of<Lanes>, 0)), LimitError);
}

TEST(Binary64Bound, CountsTheSecondRoundingOfUnfusedOperations) {
  EXPECT_GT(derive_bound(trace_path<false>("exp").stages[0]).bound,
            derive_bound(trace_path<true>("exp").stages[0]).bound);
}

TEST(Binary64Range, EndsWhereALowPartUnderflowsOrTheResultOverflows) {
  EXPECT_NO_THROW(prove_range(stage_of(CubeStage::of<Lanes>, 0x1p-200, 0x1p300)));
  EXPECT_THROW(prove_range(stage_of(CubeStage::of<Lanes>, 0x1p-320, 1)), LimitError);
  EXPECT_THROW(prove_range(stage_of(CubeStage::of<Lanes>, 1, 0x1p342)), LimitError);
}

TEST(Trace, ChangesWithADroppedLowPartOrAConstant) {
  const uint64_t hash = stage_of(CubeStage::of<Lanes>).hash();
  EXPECT_EQ(stage_of(CubeStage::of<Lanes>).hash(), hash);
  EXPECT_NE(stage_of(CarelessCubeStage::of<Lanes>).hash(), hash);
  EXPECT_NE(stage_of(CubeStage::of<Lanes>, 1, 2.5).hash(), hash);
}

TEST(Hints, OfAnExactRemainderMustCountEveryRounding) {
  const auto check = [](auto remainder) {
    check_hints(stage_of([&](Lanes n) {
      const Lanes d = n * (n + 3.0);
      const Lanes q = n * (Lanes(1) / d);
      return kernel::DoubleDouble<Lanes>{q, remainder(n, d, q)};
    }));
  };
  EXPECT_NO_THROW(check([](Lanes n, Lanes d, Lanes q) { return exact_remainder(-q, d, n, n, kernel::kTwoRoundings); }));
  for (const double too_few : {0.01, 1.0, 2.0})
    EXPECT_THROW(check([&](Lanes n, Lanes d, Lanes q) { return exact_remainder(-q, d, n, n, too_few); }), LimitError);
  // A wrong sign, divisor and size.
  EXPECT_THROW(check([](Lanes n, Lanes d, Lanes q) { return exact_remainder(q, d, n, n, 100); }), LimitError);
  EXPECT_THROW(check([](Lanes n, Lanes d, Lanes q) { return exact_remainder(-q, d + 1.0, n, n, 100); }), LimitError);
  EXPECT_THROW(check([](Lanes n, Lanes d, Lanes q) { return exact_remainder(-q, d, n, q, 100); }), LimitError);
}

TEST(Identity, HoldsForARootAndFailsForAnyTermMoreOrLess) {
  EXPECT_NO_THROW(prove_identity("sqrt", stage_of(RootStage::of<Lanes>)));
  EXPECT_THROW(prove_identity("cbrt", stage_of(RootStage::of<Lanes>)), LimitError);
  const auto with_low_part = [](auto low) {
    return stage_of([&](Lanes x) {
      const kernel::DoubleDouble<Lanes> root = kernel::root(x);
      return kernel::DoubleDouble<Lanes>{root.hi, low(root.lo)};
    });
  };
  EXPECT_THROW(prove_identity("sqrt", with_low_part([](Lanes lo) { return lo * 0.0; })), LimitError);
  EXPECT_THROW(prove_identity("sqrt", with_low_part([](Lanes lo) { return lo + 0x1p-1000; })), LimitError);
  EXPECT_THROW(prove_identity("sqrt", with_low_part([](Lanes lo) { return magnitude(lo); })), LimitError);
}

TEST(Thresholds, OfTinyArgumentsMustBeSmallEnoughAndLeanTheRightWay) {
  using kernel::Lean;
  using kernel::traced::trace_stage;
  proof::Cells sine("sin", find_library_format("f64"));
  EXPECT_NO_THROW(prove_thresholds(trace_stage<kernel::NearIdentity<-26, Lean::kInwards>>(""), sine));
  EXPECT_THROW(prove_thresholds(trace_stage<kernel::NearIdentity<-25, Lean::kInwards>>(""), sine), LimitError);
  EXPECT_THROW(prove_thresholds(trace_stage<kernel::NearIdentity<-40, Lean::kDownwards>>(""), sine), LimitError);
  EXPECT_THROW(prove_constant_beyond(0x1p1000, sine), LimitError);
}

// A trace does not hold the reductions' own code, so its hash would not show a change there.
TEST(Reductions, KeepToTheRulesOfTheModel) {
  std::map<void (*)(), std::string> checks;
  for (const check::Listed& function : check::catalogue()) {
    if (function.format != "f64") continue;
    for (const TracedPath& path : {trace_path<true>(function.name), trace_path<false>(function.name)}) {
      for (const TracedStage& stage : path.stages) {
        for (const auto& [name, check] : stage.reductions) checks[check] = name;
      }
    }
  }
  EXPECT_GT(checks.size(), 20U);
  for (const auto& [check, name] : checks) EXPECT_NO_THROW(check()) << name;
  EXPECT_THROW(check_powers_of_eight([](double x) { return NumberAndBits{x, 0}; }), LimitError);
}

}  // namespace
}  // namespace halfulp::gen::binary64
