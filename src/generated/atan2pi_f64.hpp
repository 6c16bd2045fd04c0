// halfulp generate atan2pi --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_arc_tangents_of_centres_in_half_turns_f64.hpp"
#include "table_arc_tangents_in_half_turns_f64.hpp"

namespace halfulp::detail::binary64 {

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

#ifndef HALFULP_DATUM_634CCCB03B014FB5
#define HALFULP_DATUM_634CCCB03B014FB5
// atanpi(x) from x^2 on, over that power, within 9.20e-20
template <>
struct Stored<0x634cccb03b014fb5> {
  static constexpr double kValues[] = {
    +0x0.0000000000000p+0,
  };
};
#endif

#ifndef HALFULP_DATUM_6943F970751C9F40
#define HALFULP_DATUM_6943F970751C9F40
// 1/pi
template <>
struct Stored<0x6943f970751c9f40> {
  static constexpr double kValues[] = {
    +0x1.45f306dc9c883p-2, -0x1.6b01ec5417056p-56,
  };
};
#endif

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

namespace halfulp::detail::generated::atan2pi_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.a000000000000p-62, +0x1.6000000000000p-65, +0x0.0000000000000p+0, +0x0.0000000000000p+0,
    +0x1.4000000000000p-100,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.a000000000000p-62, +0x1.e000000000000p-65, +0x0.0000000000000p+0, +0x0.0000000000000p+0,
    +0x1.a000000000000p-100,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x800e450e59e72bf4, 0x53cf52bf2562f90f, 0x1c228f29ff4b8684, 0x758c10c216e68e34,
    0xefe12b8028e54321,
  };
};

}  // namespace halfulp::detail::generated::atan2pi_f64
