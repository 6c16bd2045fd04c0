// The 16-bit formats against the oracle, and the fits of their direct kernels.
#include "direct/fit.hpp"
#include "functions/direct_fits.hpp"
#include "support.hpp"
#include "verify/verify.hpp"

namespace halfulp::gen::direct {
namespace {

uint64_t wrong_of(const check::Shipped& function, const Selection& selection, std::span<const Mode> modes) {
  VerifyOptions options = {{modes.begin(), modes.end()}, {}};
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    if (function.backends[isa]) options.isas.push_back(static_cast<detail::Isa>(isa));
  }
  return verify(*Subject::of(function, find_format(function.format)), selection, function, options).wrong;
}

TEST(SixteenBits, TheDirectKernelsAreRightOnEveryInput) {
  ASSERT_EQ(all_code().size(), std::size(detail::generated::kDirectFits));
  for (const Code& code : all_code()) {
    if (const check::Shipped* function = check::find_shipped(code.function, code.format)) {
      EXPECT_EQ(wrong_of(*function, {.swept = 0}, std::array{check::kNearest}), 0U)
          << code.function << " " << code.format;
    }
  }
}

TEST(SixteenBits, PairsAgreeWithTheOracle) {
  for (const check::Shipped& function : check::shipped_functions()) {
    if (function.width != 16 || function.is_composed || function.signature.arguments != 2) continue;
    EXPECT_EQ(wrong_of(function, {.samples = 20000}, find_format(function.format).modes()), 0U)
        << function.name << " " << function.format;
  }
}

TEST(SixteenBits, RoundingTwiceIsNoticed) {
  const Format& half = find_format("f16");
  check::Shipped faulty = *check::find_shipped("exp", "f16");
  faulty.has_flags = false;
  faulty.backends = {[&](const void* x, void* y, size_t n) {
    for (size_t i = 0; i < n; ++i) {
      const float wide = halfulp_exp_f32(static_cast<float>(half.value(static_cast<const uint32_t*>(x)[i])));
      static_cast<uint32_t*>(y)[i] = half.round(wide, check::kNearest);
    }
  }};
  const uint64_t wrong = wrong_of(faulty, {.swept = 0}, std::array{check::kNearest});
  EXPECT_TRUE(wrong > 0 && wrong < 10) << wrong;
}

TEST(SixteenBits, AFitIsMadeAgainBitForBit) {
  const detail::DirectFit fit = fit_of(all_code().front());
  const detail::DirectFit& shipped = detail::generated::kDirectFits[0];
  EXPECT_EQ(fit.terms, shipped.terms);
  EXPECT_TRUE(std::ranges::equal(fit.coefficients, shipped.coefficients));
}

}  // namespace
}  // namespace halfulp::gen::direct
