// The composed functions and the wide formats against the oracle, flags included, and that a wrong part is noticed.
#include "composed/subject.hpp"
#include "support.hpp"

namespace halfulp::gen::composed {
namespace {

Verification checked(const check::Shipped& function, size_t spacing) {
  const Subject subject(function, find_library_format(function.format));
  Selection selection = {.samples = 150, .seed = 3};
  const std::vector<Input> hard = subject.hard_inputs();
  for (size_t i = 0; i < hard.size(); i += spacing) selection.listed.push_back(hard[i]);
  VerifyOptions options = {{subject.format.modes().begin(), subject.format.modes().end()}, {}};
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    if (function.backends[isa]) options.isas.push_back(static_cast<detail::Isa>(isa));
  }
  return verify(subject, selection, function, options);
}

TEST(ComposedLibrary, ResultsAndFlagsAgreeWithTheOracle) {
  for (const check::Shipped& function : check::shipped_functions()) {
    if (!function.is_composed || function.is_wide()) continue;
    EXPECT_EQ(checked(function, 23).wrong, 0U) << function.name << " " << function.format;
  }
}

// Which cases are left out differs between the two formats.
TEST(WideLibrary, ResultsAndFlagsAgreeWithTheOracle) {
  for (const check::Shipped& function : check::shipped_functions()) {
    if (!function.is_wide()) continue;
    EXPECT_EQ(checked(function, function.is_composed ? function.width - 27 : 7).wrong, 0U)
        << function.name << " " << function.format;
  }
}

TEST(WideLibrary, AWrongBitInEitherWordIsNoticed) {
  for (const size_t word : {0, 1}) {
    check::Shipped faulty = *check::find_shipped("exp", "f128");
    const check::ArrayFunction right = faulty.backends[detail::kScalar];
    faulty.backends = {[&](const void* x, void* y, size_t n) {
      right(x, y, n);
      static_cast<uint64_t*>(y)[word] ^= n > 1 ? 1 : 0;
    }};
    EXPECT_EQ(checked(faulty, 100).wrong, check::kAllModes.size());
  }
}

TEST(ComposedLibrary, AWrongSignOfZeroInTheSecondPartIsNoticed) {
  check::Shipped faulty = *check::find_shipped("cexp", "f64");
  const check::ArrayFunction right = faulty.backends[detail::kScalar];
  faulty.backends = {[&](const void* x, void* y, size_t n) {
    right(x, y, n);
    for (uint64_t& bits : std::span(static_cast<uint64_t*>(y) + n, n)) bits = bits == bits_of(-0.0) ? 0 : bits;
  }};
  const Verification found = checked(faulty, 7);
  ASSERT_GT(found.wrong, 0U);
  EXPECT_EQ(found.first_wrong[0].expected, bits_of(-0.0));
}

}  // namespace
}  // namespace halfulp::gen::composed
