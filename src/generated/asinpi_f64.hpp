// halfulp generate asinpi --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_arc_sines_in_half_turns_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_114E6BAD8878A5CC
#define HALFULP_DATUM_114E6BAD8878A5CC
// asinpi(x) from x^2 on, over that power, within 4.60e-20
template <>
struct Stored<0x114e6bad8878a5cc> {
  static constexpr double kValues[] = {
    +0x0.0000000000000p+0,
  };
};
#endif

#ifndef HALFULP_DATUM_6943F970751C9F40
#define HALFULP_DATUM_6943F970751C9F40
// 1/pi
template <>
struct Stored<0x6943f970751c9f40> {
  static constexpr double kValues[] = {
    +0x1.45f306dc9c883p-2, -0x1.6b01ec5417056p-56,
  };
};
#endif

#ifndef HALFULP_DATUM_FB2FD147DDA0DF95
#define HALFULP_DATUM_FB2FD147DDA0DF95
// 1/2
template <>
struct Stored<0xfb2fd147dda0df95> {
  static constexpr double kValues[] = {
    +0x1.0000000000000p-1, +0x0.0000000000000p+0,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::asinpi_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.2000000000000p-67, +0x0.0000000000000p+0, +0x0.0000000000000p+0, +0x1.c000000000000p-103,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.8000000000000p-67, +0x0.0000000000000p+0, +0x0.0000000000000p+0, +0x1.e000000000000p-103,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xaa0167352e01fdb7, 0x0488d0ee79198730, 0x61c190eeaff51fa8, 0x9a14cc0782f339d7,
  };
};

}  // namespace halfulp::detail::generated::asinpi_f64
