// halfulp generate j0 --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_bessel_j0_f64.hpp"

namespace halfulp::detail::binary64 {

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::j0_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.2000000000000p-65,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.4000000000000p-65,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x43f382fae436e22f,
  };
};

}  // namespace halfulp::detail::generated::j0_f64
