// halfulp generate rsqrt --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"

namespace halfulp::detail::binary64 {

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::rsqrt_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.8000000000000p-99, +0x1.4000000000000p-99,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.8000000000000p-99, +0x1.4000000000000p-99,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x224086c610aca663, 0x3e36cc62affa5367,
  };
};

}  // namespace halfulp::detail::generated::rsqrt_f64
