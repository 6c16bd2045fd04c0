// halfulp generate hypot --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"

namespace halfulp::detail::binary64 {

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::hypot_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.4000000000000p-99, +0x0.0000000000000p+0,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.4000000000000p-99, +0x0.0000000000000p+0,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xc8480685b8bf67ec, 0xba7bee266c0bff54,
  };
};

}  // namespace halfulp::detail::generated::hypot_f64
