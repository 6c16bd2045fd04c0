// The bounds of binary64 stages, and whether the checks notice planted faults.
#include <gtest/gtest.h>

#include <cmath>
#include <sstream>

#include "binary64/hard_cases.hpp"
#include "binary64/trace.hpp"
#include "check/built.hpp"
#include "support/errors.hpp"
#include "verify/verify.hpp"

namespace halfulp::gen::binary64 {
namespace {

using check::find_probe;
using check::Probe;
using check::Shipped;

const Shipped& shipped_exp() { return *check::find_shipped("exp", "f64"); }

Verification checked(const Shipped& function, const Probe* probe, uint64_t samples, std::vector<Input> listed = {}) {
  const Selection selection = {.samples = samples, .seed = 11, .listed = std::move(listed)};
  VerifyOptions options = {{check::kAllModes.begin(), check::kAllModes.end()}, {}, {}, {}, probe, 2};
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    if (function.backends[isa]) options.isas.push_back(static_cast<detail::Isa>(isa));
  }
  return verify(*Subject::of(function, find_library_format("f64")), selection, function, options);
}

TEST(Binary64Library, ResultsFlagsBallsAndBoundsAgreeWithTheOracle) {
  for (const Shipped& function : check::shipped_functions()) {
    if (function.format != "f64" || function.is_composed) continue;
    const Verification found = checked(function, find_probe(function), 4000);
    EXPECT_EQ(found.wrong, 0U) << function.name;
    if (function.is_joint()) continue;
    EXPECT_GT(found.insides.for_balls, 100U) << function.name;
    EXPECT_EQ(found.insides.undecided.back(), 0U) << function.name;
    EXPECT_GT(found.insides.largest_share.at(1), 0.01) << function.name;
  }
}

TEST(Binary64Library, AgreesWithTheOracleWithoutFma) {
  for (const Shipped& function : check::shipped_functions(check::kUnfusedCalls)) {
    if (function.format != "f64" || function.is_composed) continue;
    const Verification found = checked(function, find_probe<false>(function), 1000);
    EXPECT_EQ(found.wrong, 0U) << function.name;
    if (function.is_joint()) continue;
    EXPECT_GT(found.insides.largest_share.at(1), 0.01) << function.name;
  }
}

TEST(Binary64Library, EveryBoundWasDerivedForTheCodeOfItsStage) {
  for (const Shipped& function : check::shipped_functions()) {
    const Probe* probe = find_probe(function);
    if (probe == nullptr) continue;
    EXPECT_EQ(traces_of(function.name), std::vector(probe->traces.begin(), probe->traces.end()))
        << "a stage has changed; run: halfulp generate " << function.name << " --format f64 --out src/generated";
  }
}

// Balls take hundreds of nanoseconds.
TEST(Binary64Library, OrdinaryFamiliesAreRightAndSeldomNeedBalls) {
  constexpr int kMembers = 200;
  const std::vector<std::pair<std::string, Point (*)(int)>> families = {
      {"sin tan", [](int k) { return Point{k * M_PI}; }},
      {"cos tan", [](int k) { return Point{(1000001 * k + 0.5) * M_PI}; }},
      {"sinpi cospi tanpi", [](int k) { return Point{1.7e9 + k / 1001.0}; }},
      {"erf sinpi tanpi asinpi atanpi exp2m1 exp10m1 log2p1 log10p1",
       [](int k) { return Point{std::ldexp(-1e-100 * k, -3 * k - 130)}; }},
      {"log log2 log10 rsqrt cbrt lgamma", [](int k) { return Point{k * 1e-315}; }},
      {"rsqrt lgamma", [](int k) { return Point{k * 1e305}; }},
      {"lgamma", [](int k) { return Point{-1e10 + k / 1001.0}; }},
      {"exp", [](int k) { return Point{-708 - k / 5.1}; }},
      {"exp expm1 sinh cosh", [](int k) { return Point{708 + k / 51.0}; }},
      {"erfc", [](int k) { return Point{26.5 + k / 201.0}; }},
      {"pow",
       [](int k) {
         return Point{1 + k * 0x1p-52, 0.5};
       }},
      {"pow",
       [](int k) {
         return Point{-0.3, 560.0 + k};
       }},
      {"atan2 atan2pi", [](int k) {
         return Point{k * -1e-150, std::ldexp(1.1, 3 * k)};
       }}};
  for (const auto& [names, member] : families) {
    std::istringstream words(names);
    for (std::string name; words >> name;) {
      const Shipped* built = check::find_shipped(name, "f64");
      if (built == nullptr) continue;  // a build may have a few functions only
      const Shipped& function = *built;
      std::vector<Input> inputs;
      int by_balls = 0;
      for (int k = 1; k <= kMembers; ++k) {
        inputs.push_back({bits_of(member(k)[0]), bits_of(member(k)[1])});
        by_balls += find_probe(function)->trace(member(k)).ball_bits != 0 ? 1 : 0;
      }
      EXPECT_LE(by_balls, kMembers / 25) << name << " of " << member(1)[0];
      EXPECT_EQ(checked(function, find_probe(function), 0, inputs).wrong, 0U) << name << " of " << member(1)[0];
    }
  }
}

TEST(Binary64Library, BuiltHardCasesAreHard) {
  const PointOracle oracle("exp");
  const std::vector<Point> inputs = near_boundary_inputs(oracle);
  EXPECT_GT(std::ranges::count_if(inputs, [&](const Point& x) { return oracle.hardness(x) > 30; }), 500);
}

TEST(Binary64Library, SomeSlopesAreAsNearABoundaryAsQuotientsCanBe) {
  const PointOracle oracle("atan2");
  const auto is_that_near = [&](const Point& x) { return x[1] > 0x1p52 && std::abs(oracle.hardness(x) - 53) < 4; };
  EXPECT_GT(std::ranges::count_if(edge_inputs("atan2", oracle), is_that_near), 500);
}

class Binary64Fault : public testing::Test {
 protected:
  // exp, whose scalar result at 1 goes through `spoil`.
  static Verification with_result(double (*spoil)(double)) {
    Shipped faulty = shipped_exp();
    faulty.backends[detail::kScalar] = [right = faulty.backends[detail::kScalar], spoil](const void* in, void* out,
                                                                                         size_t n) {
      right(in, out, n);
      const auto* x = static_cast<const double*>(in);
      auto* y = static_cast<double*>(out);
      for (size_t i = 0; i < n; ++i) y[i] = x[i] == 1 ? spoil(y[i]) : y[i];
    };
    return checked(faulty, nullptr, 0, {{bits_of(0.5)}, {bits_of(1)}, {bits_of(2)}});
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
  Probe faulty = *find_probe(shipped_exp());
  faulty.trace = [](Point x) {
    check::Trace trace = find_probe(shipped_exp())->trace(x);
    for (check::Estimated& estimate : trace.estimates) estimate.margin /= 64;
    return trace;
  };
  expect_only(checked(shipped_exp(), &faulty, 1000), Wrong::kBound);
  faulty = *find_probe(shipped_exp());
  faulty.by_ball = [](Point x, int bits) {
    return find_probe(shipped_exp())->by_ball({bits == 512 ? -x[0] : x[0]}, bits);
  };
  expect_only(checked(shipped_exp(), &faulty, 0, {{bits_of(1)}}), Wrong::kBall);
}

}  // namespace
}  // namespace halfulp::gen::binary64
