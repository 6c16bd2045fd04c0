// halfulp generate exp2 --format f64 --out src/generated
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

#ifndef HALFULP_DATUM_61489196601D0C0B
#define HALFULP_DATUM_61489196601D0C0B
// 512
template <>
struct Stored<0x61489196601d0c0b> {
  static constexpr double kValues[] = {
    +0x1.0000000000000p+9, +0x0.0000000000000p+0,
  };
};
#endif

#ifndef HALFULP_DATUM_6FA02D472670C3F7
#define HALFULP_DATUM_6FA02D472670C3F7
// 1/512
template <>
struct Stored<0x6fa02d472670c3f7> {
  static constexpr double kValues[] = {
    +0x1.0000000000000p-9, +0x0.0000000000000p+0,
  };
};
#endif

#ifndef HALFULP_DATUM_AF87ACDB364EAB70
#define HALFULP_DATUM_AF87ACDB364EAB70
// log(2)
template <>
struct Stored<0xaf87acdb364eab70> {
  static constexpr double kValues[] = {
    +0x1.62e42fefa39efp-1, +0x1.abc9e3b39803fp-56,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::exp2_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.6000000000000p-61, +0x1.a000000000000p-71, +0x0.0000000000000p+0, +0x1.a000000000000p-71,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.0000000000000p-60, +0x1.e000000000000p-71, +0x0.0000000000000p+0, +0x1.e000000000000p-71,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xde416708e0eea88d, 0xad8cd0fe261baeda, 0xed6600e9513ada54, 0x5450cf31beb47d16,
  };
};

}  // namespace halfulp::detail::generated::exp2_f64
