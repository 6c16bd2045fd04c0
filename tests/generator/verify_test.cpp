// The checks can fail.
#include "verify/verify.hpp"

#include <cmath>

#include "fit/problem.hpp"
#include "oracle/segments.hpp"
#include "support.hpp"

namespace halfulp::gen {
namespace {

using Tamper = std::function<void(const uint32_t* x, uint32_t* y, size_t n)>;

// The shipped function, with its results changed afterwards.
check::Shipped tampered(const char* name, const Tamper& tamper) {
  check::Shipped function = *check::find_shipped(name, "f32");
  function.backends[detail::kScalar] = [tamper, real = function.backends[detail::kScalar],
                                        arguments = function.signature.arguments](const void* x, void* y, size_t n) {
    const test::Patterns inputs(static_cast<const uint32_t*>(x), static_cast<const uint32_t*>(x) + arguments * n);
    real(x, y, n);
    tamper(inputs.data(), static_cast<uint32_t*>(y), n);
  };
  return function;
}

auto subject_of(const check::Shipped& function) { return Subject::of(function, find_format("f32")); }

// The one shard that holds x.
Verification check_around(float x, const check::Shipped& function, bool quick = false, Mode mode = check::kNearest) {
  const size_t shards = quick ? 256 : 16384;
  const VerifyOptions options = {
      {mode}, {detail::kScalar}, {test::bits(x) / ((uint64_t{1} << 32) / shards) + 1, shards}};
  return quick ? verify_quickly(*subject_of(function), function, options)
               : verify(*subject_of(function), {.swept = 0}, function, options);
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
    EXPECT_EQ(found.first_wrong[0].input[0], test::bits(1));
  }
}

TEST(Verify, CatchesOneWrongLane) {
  const uint32_t victim = test::bits(3) + 13;
  const auto one_lane = [&](const uint32_t* x, uint32_t* y, size_t n) {
    if (n > 13) y[13] += x[13] == victim ? 1 : 0;
  };
  for (const bool quick : {false, true}) {
    const Verification found = check_around(3, tampered("exp", one_lane), quick);
    ASSERT_EQ(found.wrong, 1U);
    EXPECT_EQ(found.first_wrong[0].input[0], victim);
  }
}

TEST(Verify, CatchesAWrongResultInEitherOutputOfSincos) {
  const uint32_t victim = test::bits(3) + 13;
  for (const bool quick : {false, true}) {
    for (const size_t output : {0, 1}) {
      const auto one = [&](const uint32_t* x, uint32_t* y, size_t n) {
        if (n > 13) y[output * n + 13] += x[13] == victim ? 1 : 0;
      };
      const Verification found = check_around(3, tampered("sincos", one), quick);
      ASSERT_EQ(found.wrong, 1U);
      EXPECT_EQ(found.first_wrong[0].input[0], victim);
    }
  }
}

TEST(Verify, QuicklyCatchesAWrongBackEndBesideARightOne) {
  check::Shipped function = tampered("log", flip_zero);
  function.backends[detail::kNeon] = check::find_shipped("log", "f32")->backends[detail::active_isa()];
  for (const std::vector<detail::Isa>& isas :
       {std::vector{detail::kScalar, detail::kNeon}, std::vector{detail::kNeon, detail::kScalar}}) {
    const VerifyOptions options = {{check::kNearest}, isas, {(test::bits(1) >> 24) + 1, check::kChunks}};
    const Verification found = verify_quickly(*subject_of(function), function, options);
    ASSERT_EQ(found.wrong, 1U);
    EXPECT_EQ(found.first_wrong[0].isa, detail::kScalar);
  }
}

TEST(Verify, CatchesASpuriousFlag) {
  const Verification found = check_around(3, tampered("exp", [](auto...) { std::feraiseexcept(FE_OVERFLOW); }));
  ASSERT_GT(found.wrong, 0U);
  EXPECT_EQ(found.first_wrong[0].kind, Wrong::kFlags);
}

// Each planted flag is one that the same block has to raise anyway, or to raise for other inputs.
TEST(Verify, CatchesAFlagAtOneInputBesideAThreshold) {
  struct Fault {
    const char* name;
    float x;
    int flag;
    Mode mode;
  };
  for (const Fault& fault : {Fault{"exp2", std::nextafter(128.0F, 0.0F), FE_OVERFLOW, check::kDown},
                             {"exp", 0x1.62e42ep6F, FE_OVERFLOW, check::kNearest},
                             {"exp", -86, FE_UNDERFLOW, check::kUp},
                             {"log", -0.0F, FE_INVALID, check::kNearest}}) {
    const check::Shipped function = tampered(fault.name, [&](const uint32_t* x, uint32_t*, size_t n) {
      if (std::find(x, x + n, test::bits(fault.x)) != x + n) std::feraiseexcept(fault.flag);
    });
    const Verification found = check_around(fault.x, function, false, fault.mode);
    ASSERT_EQ(found.wrong, 1U) << fault.name << " " << fault.x;
    EXPECT_TRUE(found.first_wrong[0].kind == Wrong::kFlags && found.first_wrong[0].input[0] == test::bits(fault.x));
  }
}

TEST(Verify, CatchesAMissingFlagAtTheFirstInputThatNeedsIt) {
  constexpr float kFirstOverflow = 0x1.62e430p6F;
  const check::Shipped function = tampered("exp", [&](const uint32_t* x, uint32_t*, size_t n) {
    if (std::all_of(x, x + n, [&](uint32_t one) { return one <= test::bits(kFirstOverflow); }))
      std::feclearexcept(FE_OVERFLOW);
  });
  for (const bool quick : {false, true}) {
    const Verification found = check_around(kFirstOverflow, function, quick);
    ASSERT_GE(found.wrong, 1U);
    EXPECT_EQ(found.first_wrong[0].input[0], test::bits(kFirstOverflow));
  }
}

TEST(Verify, CatchesAWrongSignOfGamma) {
  const auto positive = [](const uint32_t*, uint32_t* y, size_t n) { std::fill_n(y + n, n, 1); };
  EXPECT_EQ(check_around(-0.5F, tampered("lgamma_r", positive)).wrong, 1U << 18);
}

// Random pairs would never find it: the tie 4097^2, rounded away from zero.
TEST(Verify, ItsOwnHardCasesCatchAWrongTieOfTwoArguments) {
  const check::Shipped function = tampered("pow", [](const uint32_t* x, uint32_t* y, size_t n) {
    for (size_t i = 0; i < n; ++i) y[i] += x[i] == test::bits(4097) && x[n + i] == test::bits(2) ? 1 : 0;
  });
  const auto subject = subject_of(function);
  std::vector<Input> hard = subject->hard_inputs();
  EXPECT_GT(hard.size(), 1000000U);
  std::erase_if(hard, [](Input input) { return input[0] != test::bits(4097); });
  const Verification found =
      verify(*subject, {.samples = 5000, .listed = hard}, function, {{check::kNearest}, {detail::kScalar}});
  ASSERT_EQ(found.wrong, 1U);
  EXPECT_EQ(found.first_wrong[0].input, (Input{test::bits(4097), test::bits(2)}));
}

TEST(Audit, CountsZeroSignsApartAndFindsTheLargestError) {
  const uint32_t victim = test::bits(1) + 70001;
  const check::Shipped function = tampered("log", [&](const uint32_t* x, uint32_t* y, size_t n) {
    flip_zero(x, y, n);
    if (victim - x[0] < n) y[victim - x[0]] += 3;
  });
  const Errors errors =
      audit(subject_of(function)->auditor({.swept = 0}, function.backends[detail::kScalar], check::kNearest),
            {(test::bits(1) >> 18) + 1, 16384}, {})
          .total;
  EXPECT_EQ(errors.wrong, 2U);
  EXPECT_EQ(errors.wrong_zero_signs, 1U);
  EXPECT_EQ(errors.worst_input, Input{victim});
  EXPECT_NEAR(errors.largest_ulps, 3, 0.5);
}

}  // namespace
}  // namespace halfulp::gen
