// halfulp generate acospi --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_arc_sines_in_half_turns_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_FB2FD147DDA0DF95
#define HALFULP_DATUM_FB2FD147DDA0DF95
// 1/2
template <>
struct Stored<0xfb2fd147dda0df95> {
  static constexpr double kValues[] = {
    +0x1.0000000000000p-1, +0x0.0000000000000p+0,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::acospi_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.4000000000000p-68, +0x0.0000000000000p+0, +0x0.0000000000000p+0,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.a000000000000p-68, +0x0.0000000000000p+0, +0x0.0000000000000p+0,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x8bd0371ee6d256f2, 0xe5e1602b765bd6b8, 0x96a82e28f5ce9878,
  };
};

}  // namespace halfulp::detail::generated::acospi_f64
