// halfulp generate atan --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_arc_tangents_of_centres_f64.hpp"
#include "table_arc_tangents_f64.hpp"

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

#ifndef HALFULP_DATUM_4A88627DB5F61808
#define HALFULP_DATUM_4A88627DB5F61808
// atan(x) from x^3 on, over that power, within 4.06e-15
template <>
struct Stored<0x4a88627db5f61808> {
  static constexpr double kValues[] = {
    -0x1.555555555550dp-2, +0x1.99999981dce1cp-3, -0x1.24891960fee41p-3,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::atan_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.8000000000000p-62, +0x1.c000000000000p-66, +0x0.0000000000000p+0,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.8000000000000p-62, +0x1.2000000000000p-65, +0x0.0000000000000p+0,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xb4770f5ae53f7d5b, 0x5453f22a1fa9260a, 0x5d17f2308ab65009,
  };
};

}  // namespace halfulp::detail::generated::atan_f64
