// The oracle and the library, against plain MPFR.
#include "oracle/oracle.hpp"

#include <cmath>

#include "oracle/pair_reference.hpp"
#include "reference/primitives.hpp"
#include "support.hpp"

namespace halfulp::test {
namespace {

using gen::find_format;
using gen::Reference;

// MPFR's own emulation of binary32, with no stand-in. x holds the arguments.
uint32_t plain_mpfr(const std::string& name, const Patterns& x, check::Mode mode) {
  const mpfr_rnd_t rounding = std::array{MPFR_RNDN, MPFR_RNDU, MPFR_RNDD, MPFR_RNDZ}[mode];
  gen::Real first(24);
  gen::Real last(24);
  gen::Real result(24);
  mpfr_set_flt(first, std::bit_cast<float>(x.front()), MPFR_RNDN);
  mpfr_set_flt(last, std::bit_cast<float>(x.back()), MPFR_RNDN);
  int ternary = x.size() == 1 ? gen::find_primitive(name)->exact(result, first, rounding)
                              : gen::find_binary_primitive(name)->exact(result, first, last, rounding);
  const std::pair range(mpfr_get_emin(), mpfr_get_emax());
  mpfr_set_emin(-148);
  mpfr_set_emax(128);
  ternary = mpfr_check_range(result, ternary, rounding);
  mpfr_subnormalize(result, ternary, rounding);
  mpfr_set_emin(range.first);
  mpfr_set_emax(range.second);
  const auto nan = std::ranges::find_if(x, [](uint32_t one) { return one << 1 > 0xff000000; });
  const bool signals = std::ranges::any_of(x, [](uint32_t one) { return (one ^ 1U << 22) << 1 > 0xff800000; });
  if (!signals && mpfr_nan_p(result) == 0) return bits(mpfr_get_flt(result, rounding));
  return nan == x.end() ? 0x7fc00000 : *nan | 1U << 22;
}

uint32_t expected_result(const check::Shipped& function, const Patterns& x, check::Mode mode) {
  if (function.format == "f32") return plain_mpfr(function.name, x, mode);
  const gen::Format& format = find_format(function.format);
  if (x.size() == 2) return format.round(gen::PairReference(function.name, format).at(x[0], x[1]), mode);
  const double value = format.value(x[0]);
  return format.round(std::isnan(value) ? value : gen::find_primitive(function.name)->at(value), mode);
}

TEST(Library, MatchesMpfrOnASampleAndTheNearBoundaryInputs) {
  for (const check::Shipped& function : narrow_functions()) {
    if (function.is_joint()) continue;
    for (const Patterns& x : {sample_for(function, 1500, 3), hard_patterns(function)}) {
      const size_t n = x.size() / function.signature.arguments;
      for (const check::Mode mode : find_format(function.format).modes()) {
        Patterns expected;
        for (size_t i = 0; i < n; ++i) expected.push_back(expected_result(function, rows_from(x, n, i), mode));
        for_each_backend(function.name, function.format, [&](const Backend& backend) {
          const Patterns y = backend(x, mode);
          for (size_t i = 0; i < n; ++i)
            ASSERT_EQ(y[i], expected[i]) << std::hex << x[i] << " " << check::kModeNames[mode];
        });
      }
    }
  }
}

TEST(Oracle, PairsInBulkMatchMpfr) {
  constexpr size_t kCount = 4096;
  for_each_backend("", "", [](const Backend& backend) {
    if (backend.function.signature.arguments != 2 || backend.isa != detail::kScalar) return;
    const gen::Format& format = find_format(backend.function.format);
    const Patterns x = sample_for(backend.function, kCount, 4);
    std::vector<double> y(kCount);
    const gen::PairReference reference(backend.function.name, format);
    for (size_t first = 0; first < kCount; first += 1024)
      reference.at_each(rows_from(x, kCount, first, 1024).data(), 1024, &y[first]);
    for (size_t i = 0; i < kCount; ++i) {
      for (const check::Mode mode : format.modes())
        ASSERT_EQ(format.round(y[i], mode), expected_result(backend.function, rows_from(x, kCount, i), mode)) << i;
    }
  });
}

// The tasks hold zero, subnormals, tiny and exact results, overflow, underflow, long periods, infinities and NaNs.
TEST(Oracle, BlocksMatchMpfr) {
  const std::array<float, 13> places = {0, 1e-20F, -1e-4F, 1, -1, 9, 88.7F, -103, 1000, 40000, -5e6F, 1e30F, INFINITY};
  for (const check::Shipped& function : narrow_functions()) {
    if (function.is_joint() || function.signature.arguments != 1) continue;
    const gen::Format& format = find_format(function.format);
    const gen::Oracle oracle(Reference::named(function.name, format));
    for (const float place : places) {
      oracle.sweep(format.round(place, check::kNearest) / oracle.task_size(), [&](const gen::Block& block) {
        if (block.first / block.count % 16 != 0) return;
        std::vector<size_t> positions = {0, 1 + block.first / block.count % 997};
        if (!block.asked.empty()) positions.push_back(block.asked.back());
        for (const size_t i : positions) {
          for (const check::Mode mode : format.modes()) {
            ASSERT_EQ(format.round(block.y[i], mode),
                      expected_result(function, {static_cast<uint32_t>(block.first + i)}, mode))
                << function.name << " " << function.format << " " << std::hex << block.first + i;
          }
        }
      });
    }
  }
}

TEST(Oracle, AsksTheReferenceForFewInputs) {
  const gen::Oracle oracle(Reference::named("exp", find_format("f32")));
  size_t asked = 0;
  oracle.sweep(bits(3.0F) / oracle.task_size(), [&](const gen::Block& block) { asked += block.asked.size(); });
  EXPECT_LT(asked, oracle.task_size() / 10000);
}

TEST(Formats, SoftwareRoundingMatchesTheHardware) {
  const gen::Format& f32 = find_format("f32");
  std::mt19937_64 random(4);
  for (int i = 0; i < 20000; ++i) {
    const uint64_t digits = random() >> 11 >> (i % 2 * 28) << (i % 2 * 28);
    const volatile double y =
        std::ldexp(static_cast<double>(digits), static_cast<int>(random() % 300) - 215) * (i % 3 == 0 ? -1 : 1);
    for (const check::Mode mode : check::kAllModes) {
      const check::ScopedMode scope(mode);
      ASSERT_EQ(f32.round(y, mode), bits(static_cast<float>(y))) << std::hexfloat << y;
    }
  }
}

TEST(Formats, RoundingIntervalsAreExactlyWhatRoundsAlike) {
  const gen::Format& f32 = find_format("f32");
  EXPECT_EQ(f32.rounding_interval(1, check::kNearest).low, 1 - 0x1p-25);
  EXPECT_EQ(f32.rounding_interval(1, check::kNearest).high, 1 + 0x1p-24);
  EXPECT_EQ(f32.rounding_interval(1, check::kUp).high, 1);
  std::mt19937_64 random(5);
  for (const gen::Format& format : gen::all_formats()) {
    for (int i = 0; i < 2000; ++i) {
      const double y =
          std::ldexp(static_cast<double>(random() >> (11 + i % 50) | 1), static_cast<int>(random() % 330) - 200) *
          (i % 2 == 0 ? -1 : 1);
      for (const check::Mode mode : format.modes()) {
        const auto [low, high] = format.rounding_interval(y, mode);
        const uint32_t result = format.round(y, mode);
        ASSERT_TRUE(low <= y && y <= high && format.round(low, mode) == result && format.round(high, mode) == result)
            << format.name << y;
        for (const double beyond : {std::nextafter(low, -HUGE_VAL), std::nextafter(high, HUGE_VAL)}) {
          ASSERT_TRUE(std::isinf(beyond) || format.round(beyond, mode) != result) << format.name << " " << y;
        }
      }
    }
  }
}

}  // namespace
}  // namespace halfulp::test
