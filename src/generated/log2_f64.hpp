// halfulp generate log2 --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_binary_logarithms_f64.hpp"
#include "table_packed_binary_logarithms_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_0319D26F0615CD2D
#define HALFULP_DATUM_0319D26F0615CD2D
// log1p(x)/log(2) from x^2 on, over that power, within 2.83e-15
template <>
struct Stored<0x0319d26f0615cd2d> {
  static constexpr double kValues[] = {
    -0x1.71547652b82fep-1, +0x1.ec709dc38b29dp-2, -0x1.7154765296fa0p-2, +0x1.27775a39943a3p-2,
    -0x1.ec71d70392eacp-3,
  };
};
#endif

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

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::log2_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.2000000000000p-65, +0x1.2000000000000p-49, +0x1.a000000000000p-68,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.2000000000000p-65, +0x1.2000000000000p-49, +0x1.e000000000000p-68,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x87b561c1a826ab33, 0x48cb2a7512f691ed, 0x1a423e0ad89926a3,
  };
};

}  // namespace halfulp::detail::generated::log2_f64
