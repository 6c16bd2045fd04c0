// The wide and the 16-bit formats. Expected values are exact, or from mpmath, or the oracle's fingerprints.
#include <halfulp/halfulp.hpp>

#include "check/composed_inputs.hpp"
#include "fenced_page.hpp"
#include "flush_to_zero.hpp"
#include "support.hpp"

namespace halfulp::test::further {
namespace {

using Words = std::vector<uint64_t>;

template <class Visit>
void for_each_unit(check::Forms forms, Visit visit) {
  for (const check::Shipped& function :
       functions_where(forms, [](const check::Listed& one) { return one.is_further(); })) {
    // Every back end of a wide format is a loop of calls.
    for (int isa = 0; isa < (function.is_wide() && function.name != "pow" ? 1 : detail::kIsaCount); ++isa) {
      if (!function.backends[isa]) continue;
      SCOPED_TRACE(function.name + " " + function.format + " " + detail::kIsaNames[isa]);
      visit(function, static_cast<detail::Isa>(isa));
    }
  }
}

std::vector<check::Input> sample_of(const check::Listed& function, size_t count) {
  std::vector<check::Input> x;
  while (x.size() < count) x.push_back(check::sampled_input(function, 9, x.size()));
  return x;
}

TEST(Further, EveryFunctionHasTheOraclesFingerprints) {
  for_each_unit(check::kPlain, [](const check::Shipped& function, detail::Isa isa) {
    ASSERT_EQ(function.chunks(), 1U);
    for (const check::Mode mode : check::kAllModes)
      EXPECT_TRUE(function.matches_fingerprint({&isa, 1}, mode, 0)) << mode;
  });
}

TEST(Further, TheModeAsAnArgumentGivesTheBitsOfThePlainCall) {
  for (const check::Forms forms : {check::kRoundedCalls, check::kRoundedArrays, check::kUnfusedRoundedCalls}) {
    for_each_unit(forms, [](const check::Shipped& function, detail::Isa isa) {
      const std::vector<check::Input> x = sample_of(function, function.is_wide() ? 10 : 200);
      for (const check::Mode mode : check::kAllModes) {
        check::callers_mode = check::kAllModes[(mode + 1) % 4];
        EXPECT_EQ(function.run(isa, mode, x), check::find_shipped(function.name, function.format)->run(isa, mode, x))
            << mode;
      }
    });
  }
  check::callers_mode = check::kNearest;
  const auto no_mode = static_cast<halfulp_mode>(4);
  EXPECT_EQ(halfulp_exp_f16_rounded({0x3c00}, no_mode).bits, 0x7e00);
  EXPECT_EQ(halfulp_cexp_f128_rounded({}, no_mode).im.high, uint64_t{0x7fff8} << 44);
}

TEST(Further, ArraysOfEveryLengthHaveTheBitsAndTheFlagsOfCalls) {
  for_each_unit(check::kPlain, [](const check::Shipped& function, detail::Isa isa) {
    const std::vector<check::Input> all = sample_of(function, isa == detail::kScalar ? 0 : 600);
    for (size_t n = 0; n < all.size(); n += n < 35 ? 1 : 251) {
      const auto outcome = [&](detail::Isa one) {
        std::feclearexcept(FE_ALL_EXCEPT);
        const Words y = function.run(one, check::kNearest, std::span(all).last(n));
        return std::pair(y, function.follows_mode ? std::fetestexcept(kStatedFlags & ~FE_UNDERFLOW) : 0);
      };
      ASSERT_EQ(outcome(isa), outcome(detail::kScalar)) << n;
    }
  });
}

// The last argument is a tie of the float result, which the definition decides from the input.
TEST(Further, AnArrayWorksInPlaceAndStaysWithinItsElements) {
  const FencedPage<binary16> page;
  for (size_t n = 1; n < 600; n += n < 70 ? 1 : 251) {
    for (binary16* x : {page.begin(), page.end() - n}) {
      // With a NaN, the direct kernel leaves the block to the general path.
      for (const uint16_t first : {0x3c00, 0x7e00}) {
        std::fill_n(x, n, binary16{first});
        x[n - 1] = {0x1f79};
        halfulp_exp_f16_array(x, x, n);
        ASSERT_EQ(x[n - 1].bits, 0x3c07) << n;
        ASSERT_TRUE(n == 1 || x[0].bits == (first == 0x3c00 ? 0x4170 : first)) << n;
      }
    }
  }
  halfulp_exp_f16_array(nullptr, nullptr, 0);
  binary16 x[] = {{0x3c00}};
  binary16 cosine[1];
  halfulp_sincos_f16_array(x, x, cosine, 1);
  EXPECT_TRUE(x[0].bits == 0x3abb && cosine[0].bits == 0x3853);
}

// (2^-63 (1 - 2^-8))^2 is just over 2^-126 (1 - 2^-7). So it is no normal float, but rounds up to a normal bfloat16.
TEST(Further, FlushingLeavesAResultThatRoundsToANormalNumber) {
  for (const Flushing flushing : kFlushings) {
    const check::ScopedMode scope(check::kUp);
    std::vector<bfloat16> x(9, {0x1fff});
    const auto squares = [&] {
      const bfloat16 first = halfulp_pow_bf16(x[0], {0x4000});
      halfulp_pow_bf16_array_scalar(x.data(), {0x4000}, x.data(), x.size());
      return std::pair<int, int>(first.bits, x.back().bits);
    };
    EXPECT_EQ(flushed(flushing, squares), std::pair(0x0080, 0x0080)) << flushing.name;
  }
}

Words words_of(binary128 x) { return {x.low, x.high}; }

TEST(Binary128, HugeAnglesExactPowersAndTies) {
  EXPECT_EQ(words_of(sin(binary128{0x18c21ab905450cc3, 0x73e6a3750647fcab})),
            (Words{0x41dd929a03bad4bd, 0x3ffd6d83fd6946e2}));  // of 1e4000
  const binary128 ten = {0, 0x4002400000000000};
  for (const halfulp_mode mode : {HALFULP_NEAREST, HALFULP_UP, HALFULP_DOWN})
    EXPECT_EQ(words_of(pow(ten, binary128{0, 0x4004800000000000}, mode)),
              (Words{0x2bad2ce16256fe82, 0x409e5e531a0a1c87}));
  // 5^49 has 114 bits.
  const binary128 forty_nine = {0, 0x4004880000000000};
  EXPECT_EQ(pow(ten, forty_nine).low, 0xf6987819baecbe22);
  EXPECT_EQ(pow(ten, forty_nine, HALFULP_UP).low, 0xf6987819baecbe23);
}

// With y = 3 2^-3001 and x = y^2 / 2, the real part of e^(x + i y) is 1 - y^4 / 12 + ...
TEST(Binary128, APartThatHugsABoundaryBeyondTheWidestBall) {
  const auto number = [](uint64_t fraction, int exponent) {
    return binary128{0, static_cast<uint64_t>(16383 + exponent) << 48 | fraction << 44};
  };
  const complex_binary128 z = {number(2, -6000), number(8, -3000)};
  EXPECT_EQ(words_of(exp(z, HALFULP_UP).re), words_of(number(0, 0)));
  EXPECT_EQ(words_of(exp(z, HALFULP_DOWN).re), (Words{~uint64_t{0}, 0x3ffeffffffffffff}));
}

#if defined(HALFULP_HAS_F80)
long double extended(uint64_t digits, uint16_t top) {
  const uint64_t words[] = {digits, top};
  long double x = 0;
  std::memcpy(&x, words, sizeof x);
  return x;
}

TEST(Extended, TheX87sOwnModeCountsAndItsPrecisionDoesNot) {
  EXPECT_EQ(halfulp::sin(0xd1ba8323fe558c61p13224L), 0x486f041bd3a2b9c5p-63L);  // of 1e4000
#if !defined(HALFULP_ISO)
  uint16_t before = 0;
  asm volatile("fnstcw %0" : "=m"(before));
  const uint16_t downwards_in_24_bits = (before & ~0xf00) | 0x400;
  asm volatile("fldcw %0" : : "m"(downwards_in_24_bits) : "memory");
  const long double results[] = {halfulp_exp_f80(1), halfulp_exp_f80_rounded(1, HALFULP_NEAREST)};
  asm volatile("fldcw %0" : : "m"(before) : "memory");
  EXPECT_TRUE(results[0] == 0xadf85458a2bb4a9ap-62L && results[1] == 0xadf85458a2bb4a9bp-62L);
#endif
}

TEST(Extended, APatternThatTheX87RefusesIsInvalid) {
  for (const uint16_t top : {0x3fff, 0x7fff}) {
    std::feclearexcept(FE_ALL_EXCEPT);
    EXPECT_TRUE(std::isnan(halfulp_pow_f80(extended(1, top), 0)));
    EXPECT_EQ(std::fetestexcept(kStatedFlags), FE_INVALID);
  }
  // It takes this one for the least normal number.
  EXPECT_EQ(halfulp_log2_f80(extended(uint64_t{1} << 63, 0)), -16382);
}

TEST(Extended, ASmallArgumentRaisesNoUnderflowOnTheWay) {
  std::feclearexcept(FE_ALL_EXCEPT);
  EXPECT_EQ(halfulp_erfc_f80(0x1.8p-97L), 1);
  EXPECT_EQ(std::fetestexcept(kStatedFlags), 0);
}

TEST(Extended, TheCppOverloads) {
  EXPECT_EQ(halfulp::rootn(125.0L, 3), 5);
  EXPECT_EQ(halfulp::exp(std::complex(1.0L, 0.0L)).real(), 0xadf85458a2bb4a9bp-62L);
  std::vector<long double> x = {8, 0.25};
  halfulp::log2(x, x);
  EXPECT_EQ(x, (std::vector<long double>{3, -2}));
}
#endif

}  // namespace
}  // namespace halfulp::test::further
