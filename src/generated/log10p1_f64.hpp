// halfulp generate log10p1 --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_decimal_logarithms_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_416BB437F891C41E
#define HALFULP_DATUM_416BB437F891C41E
// log10p1(x) from x^2 on, over that power, within 5.62e-18
template <>
struct Stored<0x416bb437f891c41e> {
  static constexpr double kValues[] = {
    -0x1.bcb7b1526e50ep-3,
  };
};
#endif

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

namespace halfulp::detail::generated::log10p1_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.8000000000000p-52, +0x1.0000000000000p-83, +0x0.0000000000000p+0, +0x1.c000000000000p-53,
    +0x1.2000000000000p-103,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.c000000000000p-52, +0x1.0000000000000p-83, +0x0.0000000000000p+0, +0x1.2000000000000p-52,
    +0x1.4000000000000p-103,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x4e2a84f3e62882ee, 0x0238ef1ac678dba6, 0x0488d0ee79198730, 0x0ac47801e9bd1f97,
    0x2a959066533c4d35,
  };
};

}  // namespace halfulp::detail::generated::log10p1_f64
