// halfulp generate exp2m1 --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_powers_of_two_f64.hpp"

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

namespace halfulp::detail::generated::exp2m1_f64 {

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
    0x7260afc7c0fa8741, 0x0488d0ee79198730,
  };
};

}  // namespace halfulp::detail::generated::exp2m1_f64
