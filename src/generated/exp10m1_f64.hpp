// halfulp generate exp10m1 --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_powers_of_two_f64.hpp"

namespace halfulp::detail::binary64 {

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

#ifndef HALFULP_DATUM_787FF0DE8CC93C00
#define HALFULP_DATUM_787FF0DE8CC93C00
// log10(2)/512
template <>
struct Stored<0x787ff0de8cc93c00> {
  static constexpr double kValues[] = {
    +0x1.34413509f79ffp-11, -0x1.9dc1da994fd21p-68,
  };
};
#endif

#ifndef HALFULP_DATUM_A30FE49B0E4D807D
#define HALFULP_DATUM_A30FE49B0E4D807D
// log(10)
template <>
struct Stored<0xa30fe49b0e4d807d> {
  static constexpr double kValues[] = {
    +0x1.26bb1bbb55516p+1, -0x1.f48ad494ea3e9p-53,
  };
};
#endif

#ifndef HALFULP_DATUM_B4E4EECF515C6FEB
#define HALFULP_DATUM_B4E4EECF515C6FEB
// 512*log2(10)
template <>
struct Stored<0xb4e4eecf515c6feb> {
  static constexpr double kValues[] = {
    +0x1.a934f0979a371p+10, +0x1.7f2495fb7fa6dp-44,
  };
};
#endif

#ifndef HALFULP_DATUM_C4925AA4FFA5A43A
#define HALFULP_DATUM_C4925AA4FFA5A43A
// exp10m1(x) from x^2 on, over that power, within 2.11e-16
template <>
struct Stored<0xc4925aa4ffa5a43a> {
  static constexpr double kValues[] = {
    +0x1.53524c73cea69p+1,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::exp10m1_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.2000000000000p-49, +0x0.0000000000000p+0, +0x1.8000000000000p-103, +0x1.a000000000000p-71,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.6000000000000p-49, +0x0.0000000000000p+0, +0x1.c000000000000p-103, +0x1.e000000000000p-71,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xb51e44ad4b3aa7fd, 0x0488d0ee79198730, 0x168845310fc36332, 0x8b9ceac09e26b228,
  };
};

}  // namespace halfulp::detail::generated::exp10m1_f64
