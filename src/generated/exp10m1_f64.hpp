// halfulp generate exp10m1 --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_powers_of_two_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_64AB823F4171D8F5
#define HALFULP_DATUM_64AB823F4171D8F5
// exp(x) from x^2 on, over that power, within 6.73e-20
template <>
struct Stored<0x64ab823f4171d8f5> {
  static constexpr double kValues[] = {
    +0x1.0000000000000p-1, +0x1.555555555554ep-3, +0x1.555555555554ep-5, +0x1.1111120c86e8ep-7,
    +0x1.6c16c299d75dfp-10,
  };
};
#endif

#ifndef HALFULP_DATUM_8B1619A0D4D2973E
#define HALFULP_DATUM_8B1619A0D4D2973E
// 256*log2(10)
template <>
struct Stored<0x8b1619a0d4d2973e> {
  static constexpr double kValues[] = {
    +0x1.a934f0979a371p+9, +0x1.7f2495fb7fa6dp-45,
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

#ifndef HALFULP_DATUM_D59CE6F4DB42E03F
#define HALFULP_DATUM_D59CE6F4DB42E03F
// log10(2)/256
template <>
struct Stored<0xd59ce6f4db42e03f> {
  static constexpr double kValues[] = {
    +0x1.34413509f79ffp-10, -0x1.9dc1da994fd21p-67,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::exp10m1_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.2000000000000p-49, +0x0.0000000000000p+0,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.4000000000000p-49, +0x0.0000000000000p+0,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x2b9d7e9df431da8e, 0x0488d0ee79198730,
  };
};

}  // namespace halfulp::detail::generated::exp10m1_f64
