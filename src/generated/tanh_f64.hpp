// halfulp generate tanh --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_powers_of_two_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_0133A0F1113BC282
#define HALFULP_DATUM_0133A0F1113BC282
// 256/log(2)
template <>
struct Stored<0x0133a0f1113bc282> {
  static constexpr double kValues[] = {
    +0x1.71547652b82fep+8, +0x1.777d0ffda0d24p-48,
  };
};
#endif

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

#ifndef HALFULP_DATUM_64CC388C4F54A81A
#define HALFULP_DATUM_64CC388C4F54A81A
// log(2)/256
template <>
struct Stored<0x64cc388c4f54a81a> {
  static constexpr double kValues[] = {
    +0x1.62e42fefa39efp-9, +0x1.abc9e3b39803fp-64,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::tanh_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.8000000000000p-50, +0x0.0000000000000p+0,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.0000000000000p-49, +0x0.0000000000000p+0,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xa3b26b1d0308e329, 0x5d17f2308ab65009,
  };
};

}  // namespace halfulp::detail::generated::tanh_f64
