// halfulp generate erfc --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_scaled_error_complement_f64.hpp"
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

#ifndef HALFULP_DATUM_976455B951C49C64
#define HALFULP_DATUM_976455B951C49C64
// exp(x) from x^2 on, over that power, within 6.11e-16
template <>
struct Stored<0x976455b951c49c64> {
  static constexpr double kValues[] = {
    +0x1.ffffffffffff5p-2, +0x1.555555555554ep-3, +0x1.555556b560b6cp-5, +0x1.1111120c86e8ep-7,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::erfc_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.c000000000000p-68, +0x0.0000000000000p+0,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.4000000000000p-67, +0x0.0000000000000p+0,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xb0790187640fdb9e, 0x473f2b239a8c9be4,
  };
};

}  // namespace halfulp::detail::generated::erfc_f64
