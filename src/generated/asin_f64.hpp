// halfulp generate asin --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_arc_sines_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_3D511330CA846B9F
#define HALFULP_DATUM_3D511330CA846B9F
// pi/2
template <>
struct Stored<0x3d511330ca846b9f> {
  static constexpr double kValues[] = {
    +0x1.921fb54442d18p+0, +0x1.1a62633145c07p-54,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::asin_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.4000000000000p-67, +0x0.0000000000000p+0, +0x0.0000000000000p+0,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.8000000000000p-67, +0x0.0000000000000p+0, +0x0.0000000000000p+0,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x8f4dfca6e9a3ce3e, 0x3bf660edd0a10bdd, 0xbd7c1b3eecb68574,
  };
};

}  // namespace halfulp::detail::generated::asin_f64
