// halfulp generate y0 --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_far_bessel_y0_f64.hpp"
#include "table_near_bessel_y0_f64.hpp"

namespace halfulp::detail::binary64 {

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::y0_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.8000000000000p-65, +0x1.0000000000000p-67,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.a000000000000p-65, +0x1.a000000000000p-67,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xd1f0e2aa48af6b6f, 0x6194c55e152e2168,
  };
};

}  // namespace halfulp::detail::generated::y0_f64
