// halfulp generate log10 --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_packed_decimal_logarithms_f64.hpp"
#include "table_decimal_logarithms_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_62A758EF5ABA4119
#define HALFULP_DATUM_62A758EF5ABA4119
// 1/log(10)
template <>
struct Stored<0x62a758ef5aba4119> {
  static constexpr double kValues[] = {
    +0x1.bcb7b1526e50ep-2, +0x1.95355baaafad3p-57,
  };
};
#endif

#ifndef HALFULP_DATUM_CD1B1ED8C5CBE287
#define HALFULP_DATUM_CD1B1ED8C5CBE287
// log10(2)
template <>
struct Stored<0xcd1b1ed8c5cbe287> {
  static constexpr double kValues[] = {
    +0x1.34413509f8000p-2, -0x1.80433b83b532ap-44,
  };
};
#endif

#ifndef HALFULP_DATUM_E2F59F03E13BDF6A
#define HALFULP_DATUM_E2F59F03E13BDF6A
// log1p(x)/log(10) from x^2 on, over that power, within 8.56e-16
template <>
struct Stored<0xe2f59f03e13bdf6a> {
  static constexpr double kValues[] = {
    -0x1.bcb7b1526e50ep-3, +0x1.287a7636e7840p-3, -0x1.bcb7b1524653ap-4, +0x1.63c6db1265a18p-4,
    -0x1.287b32cf51424p-4,
  };
};
#endif

#ifndef HALFULP_DATUM_E695D2FB8B0622D9
#define HALFULP_DATUM_E695D2FB8B0622D9
// log1p(x)/log(10) from x^2 on, over that power, within 7.68e-18
template <>
struct Stored<0xe695d2fb8b0622d9> {
  static constexpr double kValues[] = {
    -0x1.bcb7b1526e50ep-3, +0x1.287a7636f435fp-3, -0x1.bcb7b1524653ap-4, +0x1.63c62774edc24p-4,
    -0x1.287b32cf51424p-4, +0x1.fc412d3e376fcp-5,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::log10_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.6000000000000p-67, +0x1.8000000000000p-51, +0x1.e000000000000p-70,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.6000000000000p-67, +0x1.8000000000000p-51, +0x1.2000000000000p-69,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x1627a9bd6d0dcb10, 0xdd0650eb277c4306, 0x3c1fa90d92226cf1,
  };
};

}  // namespace halfulp::detail::generated::log10_f64
