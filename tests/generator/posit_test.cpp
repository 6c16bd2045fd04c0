// posit32 conversions and arithmetic, against the Posit Standard's definition in rationals.
#include <gmpxx.h>

#include <atomic>
#include <cmath>
#include <cstring>
#include <halfulp/halfulp.hpp>

#include "formats/format.hpp"
#include "support.hpp"
#include "support/parallel.hpp"

namespace halfulp::test {
namespace {

// A positive posit of any width, read bit by bit. Missing exponent bits are zeros.
double defined_value(uint64_t pattern, int width) {
  int position = width - 2;
  const auto next = [&] { return position < 0 ? 0 : static_cast<int>(pattern >> position-- & 1); };
  const int leading = next();
  int run = 1;
  while (position >= 0 && next() == leading) ++run;
  int exponent = 2 * next();
  exponent += next();
  double significand = 1;
  for (int place = -1; place > -width; --place) significand += std::ldexp(next(), place);
  return std::ldexp(significand, 4 * (leading == 1 ? run - 1 : -run) + exponent);
}

uint32_t defined_rounding(const mpq_class& x) {
  if (x <= 0) return x == 0 ? 0 : 0U - defined_rounding(-x);
  uint32_t below = 0;
  for (uint32_t bit = 1U << 30; bit != 0; bit /= 2) {
    if (defined_value(below | bit, 32) <= x) below |= bit;
  }
  if (below == 0 || below == 0x7fffffff) return std::max(below, 1U);
  const double boundary = defined_value(2 * uint64_t{below} + 1, 33);
  return x > boundary || (x == boundary && below % 2 == 1) ? below + 1 : below;
}

TEST(PositDefinition, EveryBoundaryOfTheLongRegimesAndASampleOfTheRest) {
  Patterns lower;
  for (uint32_t i = 1; i < 3000; ++i) lower.insert(lower.end(), {i, 0x7fffffff - i});
  for (const uint32_t pattern : sample(3000)) lower.push_back(pattern % 0x7ffffffe + 1);
  std::vector<double> x;
  Patterns expected;
  for (const uint32_t pattern : lower) {
    ASSERT_EQ(halfulp_p32_to_double({pattern}), defined_value(pattern, 32));
    ASSERT_EQ(gen::find_format("p32").value(0U - pattern), -defined_value(pattern, 32));
    const double boundary = defined_value(2 * uint64_t{pattern} + 1, 33);
    x.insert(x.end(), {std::nextafter(boundary, 0), boundary, -boundary, std::nextafter(boundary, HUGE_VAL)});
    expected.insert(expected.end(), {pattern, pattern + pattern % 2, 0U - (pattern + pattern % 2), pattern + 1});
  }
  for (const check::Mode mode : check::kAllModes) {
    const check::ScopedMode scope(mode);
    std::vector<posit32> rounded(x.size());
    convert(x, rounded);
    for (size_t i = 0; i < x.size(); ++i) {
      ASSERT_EQ(rounded[i].bits(), expected[i]) << std::hexfloat << x[i];
      ASSERT_EQ(posit32(x[i]).bits(), expected[i]);
      ASSERT_EQ(gen::find_format("p32").round(x[i], mode), expected[i]);
    }
  }
}

TEST(PositDefinition, ArithmeticRoundsOnce) {
  const Patterns patterns = sample(3000, 2);
  std::vector<std::pair<posit32, posit32>> pairs;
  for (size_t i = 0; i + 1 < patterns.size(); ++i)
    pairs.emplace_back(posit32::from_bits(patterns[i]), posit32::from_bits(patterns[i + 1]));
  // (1 + a 2^-27)(1 + b 2^-27) with ab = 2^26 + 1 is 2^-54 above a tie, which a double product loses.
  pairs.emplace_back(posit32::from_bits(0x40000005), posit32::from_bits(0x40000000 + 13421773));
  pairs.emplace_back(posit32::from_bits(0x40000003), posit32::from_bits(0x40000000 + 22369621));
  for (const auto& [a, b] : pairs) {
    const mpq_class x = static_cast<double>(a);
    const mpq_class y = static_cast<double>(b);
    const Patterns expected = {defined_rounding(x + y), defined_rounding(x - y), defined_rounding(x * y),
                               defined_rounding(x / y)};
    for (const check::Mode mode : check::kAllModes) {
      const check::ScopedMode scope(mode);
      ASSERT_EQ((Patterns{(a + b).bits(), (a - b).bits(), (a * b).bits(), (a / b).bits()}), expected)
          << a << " and " << b;
    }
  }
}

TEST(Exhaustive, EveryPositSurvivesTheTripThroughDouble) {
  constexpr uint32_t kBlock = 2048;
  std::atomic<size_t> wrong = 0;
  gen::parallel_for(256, {}, "", [&](size_t chunk) {
    using Group = uint32_t __attribute__((vector_size(16), may_alias));
    alignas(64) std::array<halfulp_posit32, kBlock> x = {};
    alignas(64) std::array<halfulp_posit32, kBlock> back = {};
    alignas(64) std::array<double, kBlock> values = {};
    for (uint32_t i = 0; i < kBlock; ++i) x[i].bits = static_cast<uint32_t>(chunk << 24) + i;
    auto* groups = reinterpret_cast<Group*>(x.data());
    for (uint32_t block = 0; block < (1U << 24) / kBlock; ++block) {
      halfulp_p32_to_double_array(x.data(), values.data(), kBlock);
      halfulp_p32_from_double_array(values.data(), back.data(), kBlock);
      if (std::memcmp(x.data(), back.data(), sizeof x) != 0) ++wrong;
      for (uint32_t i = 0; i < kBlock / 4; ++i) groups[i] += kBlock;
    }
  });
  EXPECT_EQ(wrong, 0U);
}

}  // namespace
}  // namespace halfulp::test
