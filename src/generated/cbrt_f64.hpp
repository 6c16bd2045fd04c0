// halfulp generate cbrt --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_cube_roots_of_centres_f64.hpp"
#include "table_cube_roots_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_5F658BE76E495425
#define HALFULP_DATUM_5F658BE76E495425
// exp(log(1+x)/3) from x^1 on, over that power, within 7.10e-17
template <>
struct Stored<0x5f658be76e495425> {
  static constexpr double kValues[] = {
    +0x1.5555555555555p-2, -0x1.c71c71c71a306p-4, +0x1.f9add3c0c3b2ep-5, -0x1.511ecf05cb9eap-5,
    +0x1.ee71934249e75p-6,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::cbrt_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.0000000000000p-60, +0x1.2000000000000p-65, +0x0.0000000000000p+0, +0x1.2000000000000p-65,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.6000000000000p-60, +0x1.8000000000000p-65, +0x0.0000000000000p+0, +0x1.8000000000000p-65,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0x85f4fcf574d977da, 0xd313376b4f04ea82, 0x0488d0ee79198730, 0xb10427f7810cf4d8,
  };
};

}  // namespace halfulp::detail::generated::cbrt_f64
