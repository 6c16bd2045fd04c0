// halfulp generate tanh --format f64 --out src/generated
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

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::tanh_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.2000000000000p-50, +0x0.0000000000000p+0,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.6000000000000p-50, +0x0.0000000000000p+0,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xbe8ee03fa9f2487b, 0x5d17f2308ab65009,
  };
};

}  // namespace halfulp::detail::generated::tanh_f64
