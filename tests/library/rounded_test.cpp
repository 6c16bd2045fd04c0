// The functions with the mode as an argument.
#include <halfulp/halfulp.h>

#include "binary32.hpp"
#include "binary64.hpp"

namespace halfulp::test {
namespace {

// Each mode as the argument, with the caller to nearest and in another.
template <class Visit>
void for_each_mode_and_form(Visit visit) {
  for (const check::Forms forms : {check::kRoundedCalls, check::kRoundedArrays}) {
    for (const check::Mode mode : check::kAllModes) {
      for (const check::Mode callers : {check::kNearest, check::kAllModes[1 + mode % 3]}) {
        SCOPED_TRACE(std::string(check::kModeNames[mode]) + " from " + check::kModeNames[callers] +
                     (forms == check::kRoundedCalls ? ", calls" : ", arrays"));
        check::callers_mode = callers;
        visit(forms, mode);
      }
    }
  }
  check::callers_mode = check::kNearest;
}

// Of either sign: where rules for special, tiny, huge and exact results apply.
template <class T>
std::vector<T> telling_values() {
  using Limits = std::numeric_limits<T>;
  std::vector<T> values = {0,
                           Limits::denorm_min(),
                           Limits::min(),
                           T{0x1p-80},
                           T{0x1p-30},
                           0.25,
                           0.5,
                           1,
                           2,
                           3,
                           27,
                           104,
                           128,
                           150,
                           710,
                           746,
                           1000,
                           1075,
                           T{0x1p60},
                           Limits::max(),
                           Limits::infinity(),
                           Limits::quiet_NaN()};
  for (size_t i = values.size(); i-- > 0;) values.push_back(-values[i]);
  return values;
}

TEST(Rounded, Binary32HasTheOraclesResultsNearBoundaries) {
  for_each_mode_and_form([](check::Forms forms, check::Mode mode) {
    ASSERT_FALSE(check::shipped_functions(forms).empty());
    for (const check::Shipped& function : narrow_functions(forms))
      EXPECT_TRUE(function.matches_results(detail::kScalar, mode)) << function.name;
  });
}

TEST(Rounded, Binary64HasTheOraclesFingerprints) {
  for (const check::Shipped& function : binary64::functions(check::kRoundedCalls)) {
    for (const check::Mode mode : check::kAllModes)
      EXPECT_TRUE(function.matches_fingerprint(std::array{detail::kScalar}, mode, 0))
          << function.name << " " << check::kModeNames[mode];
  }
}

TEST(Rounded, Binary32HasTheBitsOfThePlainCallInThatMode) {
  const std::vector<float> values = telling_values<float>();
  for_each_mode_and_form([&](check::Forms forms, check::Mode mode) {
    for (const check::Shipped& function : narrow_functions(forms)) {
      const bool has_two = function.signature.arguments == 2;
      Patterns telling;
      for (size_t i = 0; i < values.size() * (has_two ? values.size() : 1); ++i)
        telling.push_back(bits(values[i % values.size()]));
      for (size_t i = 0; has_two && i < values.size() * values.size(); ++i)
        telling.push_back(bits(values[i / values.size()]));
      const Backend plain = {*check::find_shipped(function.name, "f32"), detail::kScalar};
      for (const Patterns& x : {telling, sample_for(function, 500)}) {
        const Patterns y = Backend{function, detail::kScalar}(x, mode);
        const Patterns expected = plain(x, mode);
        const size_t i = std::ranges::mismatch(y, expected).in1 - y.begin();
        EXPECT_EQ(i, y.size()) << function.name << " " << std::hex << x[i % plain.length_of(x)];
      }
    }
  });
}

TEST(Rounded, Binary64HasTheBitsOfThePlainCallInThatMode) {
  const std::vector<double> values = telling_values<double>();
  for_each_mode_and_form([&](check::Forms forms, check::Mode mode) {
    for (const check::Shipped& function : binary64::functions(forms)) {
      const binary64::Backend plain = {*check::find_shipped(function.name, "f64"), detail::kScalar};
      binary64::Inputs x = plain.sample(100);
      for (const double a : values) {
        for (const double b : std::span(values).first(function.signature.arguments == 2 ? values.size() : 1))
          x.push_back({a, b});
      }
      const binary64::Results y = binary64::Backend{function, detail::kScalar}(x, mode).y;
      const binary64::Results expected = plain(x, mode).y;
      const size_t i = std::ranges::mismatch(y, expected).in1 - y.begin();
      EXPECT_EQ(i, y.size()) << function.name << " " << x[i % x.size()][0] << " " << x[i % x.size()][1];
    }
  });
}

TEST(Rounded, TheCallersModeIsKept) {
  const check::ScopedMode scope(check::kDown);
  float x[] = {1};
  halfulp_exp_f32_array_rounded(x, x, 1, HALFULP_UP);
  EXPECT_EQ(x[0], halfulp_exp_f32_rounded(1, HALFULP_UP));
  EXPECT_EQ(halfulp_pow_f64_rounded(10, 400, HALFULP_NEAREST), HUGE_VAL);
  const volatile double tiny = 0x1p-60;
  EXPECT_TRUE(check::current_mode() == check::kDown && (1 - tiny < 1) == check::kHasModes);
}

TEST(Rounded, AValueOutsideTheEnumGivesNan) {
  for (const unsigned value : {4U, 256U, ~0U}) {
    const auto mode = static_cast<halfulp_mode>(value);
    EXPECT_TRUE(std::isnan(halfulp_exp_f32_rounded(1, mode)) && std::isnan(halfulp_pow_f64_rounded(1, 0, mode)));
    double y[] = {1, 2, 3, 4};
    halfulp_pow_f64_array_scalar_rounded(y, 2, y, 2, mode);
    halfulp_sincos_f64_rounded(1, y + 2, y + 3, mode);
    EXPECT_TRUE(std::ranges::all_of(y, [](double one) { return std::isnan(one); }));
    EXPECT_TRUE(std::isnan(halfulp_log_f64_rounded(0, mode)));
  }
}

}  // namespace
}  // namespace halfulp::test
