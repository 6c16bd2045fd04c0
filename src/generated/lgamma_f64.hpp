// halfulp generate lgamma --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_logarithms_f64.hpp"
#include "table_log_factorials_f64.hpp"
#include "table_sines_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_1E864D79FF18AA44
#define HALFULP_DATUM_1E864D79FF18AA44
// 256
template <>
struct Stored<0x1e864d79ff18aa44> {
  static constexpr double kValues[] = {
    +0x1.0000000000000p+8, +0x0.0000000000000p+0,
  };
};
#endif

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

#ifndef HALFULP_DATUM_383C317E4877AEF6
#define HALFULP_DATUM_383C317E4877AEF6
// 1/1260
template <>
struct Stored<0x383c317e4877aef6> {
  static constexpr double kValues[] = {
    +0x1.a01a01a01a01ap-11, +0x1.a01a01a01a01ap-71,
  };
};
#endif

#ifndef HALFULP_DATUM_4604C5F80553E1FE
#define HALFULP_DATUM_4604C5F80553E1FE
// log1p(x) from x^2 on, over that power, within 5.10e-18
template <>
struct Stored<0x4604c5f80553e1fe> {
  static constexpr double kValues[] = {
    -0x1.0000000000000p-1, +0x1.5555555555555p-2, -0x1.ffffffffd1f5ep-3, +0x1.9999999959f0cp-3,
    -0x1.55562e7627eb9p-3, +0x1.24932a502670dp-3,
  };
};
#endif

#ifndef HALFULP_DATUM_510C130D3AC453A8
#define HALFULP_DATUM_510C130D3AC453A8
// 1/12
template <>
struct Stored<0x510c130d3ac453a8> {
  static constexpr double kValues[] = {
    +0x1.5555555555555p-4, +0x1.5555555555555p-58,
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

#ifndef HALFULP_DATUM_6338B89748BB1435
#define HALFULP_DATUM_6338B89748BB1435
// (log(2*pi)+1)/2
template <>
struct Stored<0x6338b89748bb1435> {
  static constexpr double kValues[] = {
    +0x1.6b3f8e4325f5ap+0, +0x1.4d252f2400510p-54,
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

#ifndef HALFULP_DATUM_6F3433416D182538
#define HALFULP_DATUM_6F3433416D182538
// 1/256
template <>
struct Stored<0x6f3433416d182538> {
  static constexpr double kValues[] = {
    +0x1.0000000000000p-8, +0x0.0000000000000p+0,
  };
};
#endif

#ifndef HALFULP_DATUM_72F64195982B7202
#define HALFULP_DATUM_72F64195982B7202
// log(2)
template <>
struct Stored<0x72f64195982b7202> {
  static constexpr double kValues[] = {
    +0x1.62e42fefa3800p-1, +0x1.ef35793c76730p-45,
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

#ifndef HALFULP_DATUM_ACEAEB4439F53D3B
#define HALFULP_DATUM_ACEAEB4439F53D3B
// -1/360
template <>
struct Stored<0xaceaeb4439f53d3b> {
  static constexpr double kValues[] = {
    -0x1.6c16c16c16c17p-9, +0x1.f49f49f49f49fp-64,
  };
};
#endif

#ifndef HALFULP_DATUM_D02E2CD5116E5AFF
#define HALFULP_DATUM_D02E2CD5116E5AFF
// (log(2*pi)-1)/2
template <>
struct Stored<0xd02e2cd5116e5aff> {
  static constexpr double kValues[] = {
    +0x1.acfe390c97d69p-2, +0x1.3494bc9001442p-56,
  };
};
#endif

#ifndef HALFULP_DATUM_E1D984CFED473E74
#define HALFULP_DATUM_E1D984CFED473E74
// pi
template <>
struct Stored<0xe1d984cfed473e74> {
  static constexpr double kValues[] = {
    +0x1.921fb54442d18p+1, +0x1.1a62633145c07p-53,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::lgamma_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.c000000000000p-66, +0x1.2000000000000p-65, +0x1.8000000000000p-66, +0x1.a000000000000p-70,
    +0x1.2000000000000p-66, +0x1.6000000000000p-68, +0x1.4000000000000p-77,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.6000000000000p-65, +0x1.6000000000000p-65, +0x1.a000000000000p-66, +0x1.2000000000000p-69,
    +0x1.6000000000000p-68, +0x1.a000000000000p-68, +0x1.a000000000000p-77,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x3c2617ecd74aebba, 0x13808eb74edbdc2c, 0x6d6b5c802734e4ab, 0x7c516a93fa9b945b,
    0x5a08149693ac461a, 0x77095075901f9148, 0xaaee00758ab58456,
  };
};

}  // namespace halfulp::detail::generated::lgamma_f64
