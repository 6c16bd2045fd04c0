// The checks can fail.
#include "verify/verify.hpp"

#include "fit/problem.hpp"
#include "oracle/segments.hpp"
#include "support.hpp"
#include "verify/audit.hpp"

namespace halfulp::gen {
namespace {

using Tamper = std::function<void(const uint32_t* x, uint32_t* y, size_t n)>;

// The shipped function, with its results changed afterwards.
check::Shipped tampered(const char* name, const Tamper& tamper) {
  check::Shipped function = *check::find_shipped(name, "f32");
  function.backends[detail::kScalar] = [tamper, real = function.backends[detail::active_isa()]](const uint32_t* x,
                                                                                                uint32_t* y, size_t n) {
    const test::Patterns inputs(x, x + n);
    real(x, y, n);
    tamper(inputs.data(), y, n);
  };
  return function;
}

// The one shard that holds x.
Verification check_around(float x, const check::Shipped& function, bool quick = false) {
  const size_t shards = quick ? 256 : 16384;
  const VerifyOptions options = {
      {check::kNearest}, {detail::kScalar}, {test::bits(x) / ((uint64_t{1} << 32) / shards) + 1, shards}};
  const std::string name = function.name == "sincos" ? "sin" : function.name;
  return (quick ? verify_quickly : verify)(Reference::named(name, find_format("f32")), function, options);
}

// exp's scalar kernel with one coefficient scaled.
check::Shipped exp_with_coefficient_times(double factor) {
  return tampered("exp", [factor](const uint32_t* x, uint32_t* y, size_t n) {
    detail::Fit fit = *check::find_shipped("exp", "f32")->data->scalar_fit;
    std::vector<double> coefficients(fit.polynomials[0].coefficients,
                                     fit.polynomials[0].coefficients + fit.polynomials[0].terms);
    coefficients[1] *= factor;
    fit.polynomials[0].coefficients = coefficients.data();
    double values[kBlockSize];
    find_format("f32").decode_block(x[0], n, values);
    find_function_code("exp")->scalar_kernel.run(values, n, fit, {values});
    find_format("f32").round_block(values, n, check::kNearest, y);
  });
}

TEST(Verify, PassesTheShippedFunction) {
  for (const bool quick : {false, true}) {
    const Verification found = check_around(3, tampered("exp", [](auto...) {}), quick);
    EXPECT_EQ(found.wrong, 0U);
    EXPECT_EQ(found.inputs, quick ? 1U << 24 : 1U << 18);
  }
}

TEST(Verify, CatchesAPerturbedCoefficient) {
  EXPECT_GT(check_around(3, exp_with_coefficient_times(1 + 0x1p-26)).wrong,
            check_around(3, exp_with_coefficient_times(1)).wrong + 5);
}

void flip_zero(const uint32_t* /*x*/, uint32_t* y, size_t /*n*/) { y[0] = y[0] == 0 ? 0x80000000 : y[0]; }

TEST(Verify, CatchesAWrongSignOfZero) {
  for (const bool quick : {false, true}) {
    const Verification found = check_around(1, tampered("log", flip_zero), quick);
    ASSERT_EQ(found.wrong, 1U);
    EXPECT_EQ(found.first_wrong[0].input, test::bits(1));
  }
}

TEST(Verify, CatchesOneWrongLane) {
  const uint32_t victim = test::bits(3) + 13;
  const auto one_lane = [&](const uint32_t* x, uint32_t* y, size_t /*n*/) { y[13] += x[13] == victim ? 1 : 0; };
  for (const bool quick : {false, true}) {
    const Verification found = check_around(3, tampered("exp", one_lane), quick);
    ASSERT_EQ(found.wrong, 1U);
    EXPECT_EQ(found.first_wrong[0].input, victim);
  }
}

TEST(Verify, CatchesAWrongResultInEitherOutputOfSincos) {
  const uint32_t victim = test::bits(3) + 13;
  for (const bool quick : {false, true}) {
    for (const size_t output : {0, 1}) {
      const auto one = [&](const uint32_t* x, uint32_t* y, size_t n) { y[output * n + 13] += x[13] == victim ? 1 : 0; };
      const Verification found = check_around(3, tampered("sincos", one), quick);
      ASSERT_EQ(found.wrong, 1U);
      EXPECT_EQ(found.first_wrong[0].input, victim);
    }
  }
}

TEST(Verify, QuicklyCatchesAWrongBackEndBesideARightOne) {
  check::Shipped function = tampered("log", flip_zero);
  function.backends[detail::kNeon] = check::find_shipped("log", "f32")->backends[detail::active_isa()];
  for (const std::vector<detail::Isa>& isas :
       {std::vector{detail::kScalar, detail::kNeon}, std::vector{detail::kNeon, detail::kScalar}}) {
    const VerifyOptions options = {{check::kNearest}, isas, {(test::bits(1) >> 24) + 1, check::kChunks}};
    const Verification found = verify_quickly(Reference::named("log", find_format("f32")), function, options);
    ASSERT_EQ(found.wrong, 1U);
    EXPECT_EQ(found.first_wrong[0].isa, detail::kScalar);
  }
}

TEST(Verify, CatchesASpuriousFlag) {
  const Verification found = check_around(3, tampered("exp", [](auto...) { std::feraiseexcept(FE_OVERFLOW); }));
  ASSERT_GT(found.wrong, 0U);
  EXPECT_TRUE(found.first_wrong[0].flags);
}

TEST(Audit, CountsZeroSignsApartAndFindsTheLargestError) {
  const uint32_t victim = test::bits(1) + 70001;
  const check::Shipped function = tampered("log", [&](const uint32_t* x, uint32_t* y, size_t n) {
    flip_zero(x, y, n);
    if (victim - x[0] < n) y[victim - x[0]] += 3;
  });
  Reference reference = Reference::named("log", find_format("f32"));
  reference.restrict_to(find_format("f32").modes().first(1));
  const Errors errors =
      audit(reference, function.backends[detail::kScalar], {(test::bits(1) >> 18) + 1, 16384}, {}).total;
  EXPECT_EQ(errors.wrong, 2U);
  EXPECT_EQ(errors.wrong_zero_signs, 1U);
  EXPECT_EQ(errors.worst_input, victim);
  EXPECT_NEAR(errors.largest_ulps, 3, 0.5);
}

}  // namespace
}  // namespace halfulp::gen
