// halfulp generate sin --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_turns_f64.hpp"
#include "table_sines_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_233433784DBE8D38
#define HALFULP_DATUM_233433784DBE8D38
// cos(x) from x^4 on, over that power, within 2.31e-18
template <>
struct Stored<0x233433784dbe8d38> {
  static constexpr double kValues[] = {
    +0x1.5555555555555p-5, -0x1.6c16c16c16819p-10, +0x1.a019f07073abdp-16,
  };
};
#endif

#ifndef HALFULP_DATUM_56C996369AAC95C6
#define HALFULP_DATUM_56C996369AAC95C6
// sin(x) from x^3 on, over that power, within 9.25e-18
template <>
struct Stored<0x56c996369aac95c6> {
  static constexpr double kValues[] = {
    -0x1.5555555555555p-3, +0x1.1111111110c13p-7, -0x1.a019ec248a2e8p-13,
  };
};
#endif

#ifndef HALFULP_DATUM_81F9AE058E3C2076
#define HALFULP_DATUM_81F9AE058E3C2076
// pi/256
template <>
struct Stored<0x81f9ae058e3c2076> {
  static constexpr double kValues[] = {
    +0x1.921fb54442d18p-7, +0x1.1a62633145c07p-61,
  };
};
#endif

#ifndef HALFULP_DATUM_889B1973EF02EE5E
#define HALFULP_DATUM_889B1973EF02EE5E
// cos(x) from x^2 on, over that power, within 8.39e-20
template <>
struct Stored<0x889b1973ef02ee5e> {
  static constexpr double kValues[] = {
    -0x1.0000000000000p-1, +0x1.5555555554a1bp-5, -0x1.6c16a94115180p-10,
  };
};
#endif

#ifndef HALFULP_DATUM_AC75037284206CBC
#define HALFULP_DATUM_AC75037284206CBC
// 2*pi
template <>
struct Stored<0xac75037284206cbc> {
  static constexpr double kValues[] = {
    +0x1.921fb54442d18p+2, +0x1.1a62633145c07p-52,
  };
};
#endif

#ifndef HALFULP_DATUM_BEC110279AE92F03
#define HALFULP_DATUM_BEC110279AE92F03
// pi/256, less its nearest double
template <>
struct Stored<0xbec110279ae92f03> {
  static constexpr double kValues[] = {
    +0x1.1a62633145c07p-61, -0x1.f1976b7ed8fbcp-117,
  };
};
#endif

#ifndef HALFULP_DATUM_DCBB6C3EC8B1E38A
#define HALFULP_DATUM_DCBB6C3EC8B1E38A
// 256/pi
template <>
struct Stored<0xdcbb6c3ec8b1e38a> {
  static constexpr double kValues[] = {
    +0x1.45f306dc9c883p+6, -0x1.6b01ec5417056p-48,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::sin_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.e000000000000p-65, +0x1.e000000000000p-67, +0x0.0000000000000p+0, +0x1.2000000000000p-65,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.0000000000000p-64, +0x1.2000000000000p-66, +0x0.0000000000000p+0, +0x1.6000000000000p-65,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x426152fe87ad66a9, 0x031627a7c0340749, 0x5d17f2308ab65009, 0xd145109d8380a299,
  };
};

}  // namespace halfulp::detail::generated::sin_f64
