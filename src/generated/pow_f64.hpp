// halfulp generate pow --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_powers_of_two_f64.hpp"
#include "table_logarithms_f64.hpp"
#include "table_packed_logarithms_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_26B70D22DBEDEC03
#define HALFULP_DATUM_26B70D22DBEDEC03
// log1p(x) from x^3 on, over that power, within 2.30e-17
template <>
struct Stored<0x26b70d22dbedec03> {
  static constexpr double kValues[] = {
    +0x1.5555555555555p-2, -0x1.0000000000000p-2, +0x1.9999999970ad1p-3, -0x1.555555551c0a3p-3,
    +0x1.24930a254fc9fp-3, -0x1.0000caa73ac59p-3,
  };
};
#endif

#ifndef HALFULP_DATUM_29F455E784549C64
#define HALFULP_DATUM_29F455E784549C64
// exp(x) from x^2 on, over that power, within 5.55e-17
template <>
struct Stored<0x29f455e784549c64> {
  static constexpr double kValues[] = {
    +0x1.fffffffffffffp-2, +0x1.5555555555555p-3, +0x1.555555ad582d9p-5, +0x1.1111114fee86fp-7,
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

#ifndef HALFULP_DATUM_6B26DDAF79BAA49D
#define HALFULP_DATUM_6B26DDAF79BAA49D
// log(2)/512
template <>
struct Stored<0x6b26ddaf79baa49d> {
  static constexpr double kValues[] = {
    +0x1.62e42fefa39efp-10, +0x1.abc9e3b39803fp-65,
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

#ifndef HALFULP_DATUM_755C1D7D7274D48B
#define HALFULP_DATUM_755C1D7D7274D48B
// 512/log(2)
template <>
struct Stored<0x755c1d7d7274d48b> {
  static constexpr double kValues[] = {
    +0x1.71547652b82fep+9, +0x1.777d0ffda0d24p-47,
  };
};
#endif

#ifndef HALFULP_DATUM_C60A1A7A46CE256D
#define HALFULP_DATUM_C60A1A7A46CE256D
// log1p(x) from x^2 on, over that power, within 1.96e-15
template <>
struct Stored<0xc60a1a7a46ce256d> {
  static constexpr double kValues[] = {
    -0x1.0000000000000p-1, +0x1.5555555546b7bp-2, -0x1.ffffffffd1f5ep-3, +0x1.999a68637916cp-3,
    -0x1.55562e7627eb9p-3,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::pow_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.6000000000000p-61, +0x1.a000000000000p-103, +0x1.c000000000000p-70, +0x1.c000000000000p-70,
    +0x0.0000000000000p+0, +0x1.8000000000000p-65,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.c000000000000p-61, +0x1.2000000000000p-102, +0x1.0000000000000p-69, +0x1.0000000000000p-69,
    +0x0.0000000000000p+0, +0x1.2000000000000p-64,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x50d639bf7ca2e5dc, 0xe9912f19fdfe2167, 0x57b163b259562b99, 0x117097ac47b7cb32,
    0x160b627556b00058, 0x4711b46484ae2ce6,
  };
};

}  // namespace halfulp::detail::generated::pow_f64
