// halfulp generate atan2 --format f64 --out src/generated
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

#ifndef HALFULP_DATUM_B2172D2F29090A1A
#define HALFULP_DATUM_B2172D2F29090A1A
// atan(x) from x^2 on, over that power, within 2.89e-19
template <>
struct Stored<0xb2172d2f29090a1a> {
  static constexpr double kValues[] = {
    +0x0.0000000000000p+0,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::atan2_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.a000000000000p-62, +0x1.2000000000000p-65, +0x0.0000000000000p+0, +0x0.0000000000000p+0,
    +0x1.4000000000000p-101,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.a000000000000p-62, +0x1.6000000000000p-65, +0x0.0000000000000p+0, +0x0.0000000000000p+0,
    +0x1.4000000000000p-101,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xbde4f5247c0429b7, 0x35436ea7c6e460f4, 0x2cad4747f403cf90, 0x209526485a05370c,
    0xd2b04bfd1ede45e0,
  };
};

}  // namespace halfulp::detail::generated::atan2_f64
