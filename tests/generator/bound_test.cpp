// The derived error bounds hold, and planted faults raise them.
#include "bound/generate.hpp"

#include "functions/inverse_trigonometric/narrow.hpp"
#include "functions/power/narrow.hpp"
#include "functions/roots/narrow.hpp"
#include "support.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

// The shipped scalar kernel's parameters, which a test may change.
Parameters parameters_of(const detail::Fit& fit, const detail::Recipe& recipe) {
  Parameters parameters = tabulate(recipe);
  const detail::Polynomial& polynomial = fit.polynomials[0];
  parameters.terms[0] = polynomial.terms;
  parameters.coefficients[0].assign(polynomial.coefficients, polynomial.coefficients + polynomial.terms);
  return parameters;
}

struct Shipping {
  BoundedProblem problem;
  const detail::Fit& fit;
  Parameters outer = parameters_of(fit, problem.kernels[0].recipe);
  Parameters inner = fit.inner == nullptr ? Parameters{} : parameters_of(*fit.inner, *problem.kernels[0].inner->recipe);

  explicit Shipping(const char* name)
      : problem(*find_function_code(name), find_format("f32")),
        fit(*check::find_shipped(name, "f32")->data->scalar_fit) {}

  [[nodiscard]] Parameters parameters() const {
    Parameters whole = outer;
    if (fit.inner != nullptr) whole.inner = std::make_shared<InnerParameters>(inner);
    return whole;
  }
  // The derivation alone, with no sample to fall back on.
  [[nodiscard]] double bound() const {
    return derive_bound(problem.reference.primitive(), problem.models[0], parameters().view(), fit.guard, {});
  }
};

TEST(Bounds, CoverTheErrorsSeenAndGiveTheShippedGuard) {
  for (const char* name : {"pow", "atan2", "hypot"}) {
    const Shipping shipping(name);
    const FittedKernel fitted = bound_kernel(shipping.problem, 0, shipping.parameters(), {});
    EXPECT_EQ(fitted.parameters.guard, shipping.fit.guard) << name;
    EXPECT_LT(fitted.figures.largest_error, fitted.figures.bound.value_or(0)) << name;
    EXPECT_GT(fitted.figures.largest_error, fitted.figures.bound.value_or(0) / 8) << name;
  }
}

TEST(Bounds, AFaultInACoefficientStopsGeneration) {
  for (const char* name : {"pow", "atan2"}) {
    Shipping shipping(name);
    shipping.outer.coefficients[0][0] *= 1 + 0x1p-29;
    EXPECT_GT(shipping.bound(), shipping.fit.guard) << name;
    EXPECT_THROW(bound_kernel(shipping.problem, 0, shipping.parameters(), {}), LimitError);
  }
  Shipping shipping("pow");
  shipping.inner.coefficients[0][0] *= 1 + 0x1p-45;
  EXPECT_GT(shipping.bound(), shipping.fit.guard);
}

TEST(Bounds, AFaultInOneTableEntryOrConstantIsFound) {
  Shipping powers("pow");
  powers.outer.tables[0][77] *= 1 + 0x1p-40;
  EXPECT_GT(powers.bound(), powers.fit.guard);
  for (const size_t table : {0, 1}) {
    Shipping logs("pow");
    logs.inner.tables[table][201] *= 1 + 0x1p-44;
    EXPECT_GT(logs.bound(), logs.fit.guard);
  }
  Shipping angle("atan2");
  angle.outer.constants[1] *= 1.05;
  EXPECT_GT(angle.bound(), angle.fit.guard);
}

// The same real function as LengthKernel, with terms that cancel.
struct CancellingLength : detail::LengthKernel {
  template <class V>
  static Reduced<V> reduce(V a, V b, auto /*fit*/) {
    return {(a * a + 0x1p20 * (b * b)) - (0x1p20 - 1) * (b * b)};
  }
};
// Right while the arguments are large.
struct ShiftedLength : detail::LengthKernel {
  template <class V>
  static Reduced<V> reduce(V a, V b, auto /*fit*/) {
    return {a * a + b * b + 0x1p-200};
  }
};
// Wrong on one narrow band of slopes.
struct BandedLength : detail::LengthKernel {
  template <class V>
  static Reduced<V> reduce(V a, V b, auto /*fit*/) {
    const V sum = detail::mul_add(a, a, b * b);
    return {detail::where_less(a * 0.3, b, detail::where_less(b, a * 0.3000001, sum * 1.001, sum), sum)};
  }
};

TEST(Bounds, AFaultInAnOperationIsFound) {
  Shipping shipping("hypot");
  shipping.problem.models[0] = model_code<detail::LengthKernel>();
  EXPECT_LT(shipping.bound(), shipping.fit.guard);
  shipping.problem.models[0] = model_code<CancellingLength>();
  EXPECT_GT(shipping.bound(), shipping.fit.guard);
  shipping.problem.models[0] = model_code<BandedLength>();
  EXPECT_GT(shipping.bound(), shipping.fit.guard);
  shipping.problem.models[0] = model_code<ShiftedLength>();
  EXPECT_THROW(static_cast<void>(shipping.bound()), LimitError);
}

// A rule under another name leaves the function without that rule.
struct Spelt {
  using Kernels = detail::NarrowPath<detail::exp_function>::Kernels;
  static constexpr detail::Traits kTraits = {};
  static double edge(double x, auto /*fit*/) { return x; }
};
struct RightlySpelt : Spelt {
  static constexpr auto known = detail::kNothingKnown;
};
struct Misspelt : Spelt {
  static constexpr auto knwon = detail::kNothingKnown;
};
static_assert(detail::IsNarrowPath<RightlySpelt> && !detail::IsNarrowPath<Misspelt>);

}  // namespace
}  // namespace halfulp::gen
