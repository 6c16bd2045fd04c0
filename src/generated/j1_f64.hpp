// halfulp generate j1 --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_bessel_j1_f64.hpp"

namespace halfulp::detail::binary64 {

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::j1_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.4000000000000p-67,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.0000000000000p-66,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x3f25b4408ec32aa0,
  };
};

}  // namespace halfulp::detail::generated::j1_f64
