// halfulp generate log2p1 --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_binary_logarithms_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_0BD33F4193934A94
#define HALFULP_DATUM_0BD33F4193934A94
// 1/log(2)
template <>
struct Stored<0x0bd33f4193934a94> {
  static constexpr double kValues[] = {
    +0x1.71547652b82fep+0, +0x1.777d0ffda0d24p-56,
  };
};
#endif

#ifndef HALFULP_DATUM_D9EF5E76FFE669BE
#define HALFULP_DATUM_D9EF5E76FFE669BE
// log1p(x)/log(2) from x^2 on, over that power, within 1.75e-17
template <>
struct Stored<0xd9ef5e76ffe669be> {
  static constexpr double kValues[] = {
    -0x1.71547652b82fep-1, +0x1.ec709dc3a03fep-2, -0x1.7154765296fa0p-2, +0x1.2776c50ecbd43p-2,
    -0x1.ec71d70392eacp-3, +0x1.a618a781c8da3p-3,
  };
};
#endif

#ifndef HALFULP_DATUM_E0C2B85F9C32983F
#define HALFULP_DATUM_E0C2B85F9C32983F
// log2p1(x) from x^2 on, over that power, within 1.06e-17
template <>
struct Stored<0xe0c2b85f9c32983f> {
  static constexpr double kValues[] = {
    -0x1.71547652b82fep-1,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::log2p1_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.4000000000000p-50, +0x1.2000000000000p-83, +0x0.0000000000000p+0, +0x1.6000000000000p-51,
    +0x1.2000000000000p-103,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.6000000000000p-50, +0x1.2000000000000p-83, +0x0.0000000000000p+0, +0x1.8000000000000p-51,
    +0x1.2000000000000p-103,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x647b692b01ed8ea2, 0xeb5014d01285b297, 0x0488d0ee79198730, 0x868c526c8b81091b,
    0x53274af15a538bb7,
  };
};

}  // namespace halfulp::detail::generated::log2p1_f64
