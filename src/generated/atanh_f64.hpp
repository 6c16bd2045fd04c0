// halfulp generate atanh --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_logarithms_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_4604C5F80553E1FE
#define HALFULP_DATUM_4604C5F80553E1FE
// log1p(x) from x^2 on, over that power, within 5.10e-18
template <>
struct Stored<0x4604c5f80553e1fe> {
  static constexpr double kValues[] = {
    -0x1.0000000000000p-1, +0x1.5555555555555p-2, -0x1.ffffffffd1f5ep-3, +0x1.9999999959f0cp-3,
    -0x1.55562e7627eb9p-3, +0x1.24932a502670dp-3,
  };
};
#endif

#ifndef HALFULP_DATUM_72F64195982B7202
#define HALFULP_DATUM_72F64195982B7202
// log(2)
template <>
struct Stored<0x72f64195982b7202> {
  static constexpr double kValues[] = {
    +0x1.62e42fefa3800p-1, +0x1.ef35793c76730p-45,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::atanh_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.4000000000000p-51, +0x0.0000000000000p+0,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.4000000000000p-51, +0x0.0000000000000p+0,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xaccbd29bf37d1477, 0x3bf660edd0a10bdd,
  };
};

}  // namespace halfulp::detail::generated::atanh_f64
