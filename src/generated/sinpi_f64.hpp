// halfulp generate sinpi --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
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

#ifndef HALFULP_DATUM_9583B5DC855DF9DB
#define HALFULP_DATUM_9583B5DC855DF9DB
// sinpi(x) from x^2 on, over that power, within 4.48e-18
template <>
struct Stored<0x9583b5dc855df9db> {
  static constexpr double kValues[] = {
    +0x0.0000000000000p+0,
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

namespace halfulp::detail::generated::sinpi_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.e000000000000p-65, +0x1.e000000000000p-67, +0x0.0000000000000p+0, +0x1.e000000000000p-65,
    +0x1.4000000000000p-103,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.0000000000000p-64, +0x1.2000000000000p-66, +0x0.0000000000000p+0, +0x1.0000000000000p-64,
    +0x1.6000000000000p-103,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xc61413ddd55e1168, 0xcee3771c0788793d, 0x0488d0ee79198730, 0x166f5a4a410fd7fa,
    0x0338102bf9473aa2,
  };
};

}  // namespace halfulp::detail::generated::sinpi_f64
