// The lane vocabulary, on vectors of doubles and of floats.
#include "simd/target.hpp"
#include "support.hpp"

namespace halfulp::detail {
#define HALFULP_DECLARE(target, name) \
  inline namespace target {           \
  const char* name();                 \
  }
HALFULP_EACH_TARGET(HALFULP_DECLARE, first_wrong_word)

TEST(Lanes, EveryWordGivesWhatPlainArithmeticDoes) {
  const char* (*const probes[])() = {HALFULP_BY_ISA(&baseline::first_wrong_word, first_wrong_word)};
  for (int isa = 0; isa < kIsaCount; ++isa) {
    for (const check::Mode mode : check::kAllModes) {
      const check::ScopedMode scope(mode);
      EXPECT_STREQ(cpu_runs(static_cast<Isa>(isa)) ? probes[isa]() : nullptr, nullptr) << kIsaNames[isa];
    }
  }
}

}  // namespace halfulp::detail
