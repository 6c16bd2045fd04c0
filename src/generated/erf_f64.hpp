// halfulp generate erf --format f64 --out src/generated
// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.
#pragma once

#include "arithmetic/datum.hpp"
#include "table_cheap_error_function_f64.hpp"
#include "table_error_function_f64.hpp"

namespace halfulp::detail::binary64 {

#ifndef HALFULP_DATUM_37746FEC316BBC3C
#define HALFULP_DATUM_37746FEC316BBC3C
// 2/sqrt(pi)
template <>
struct Stored<0x37746fec316bbc3c> {
  static constexpr double kValues[] = {
    +0x1.20dd750429b6dp+0, +0x1.1ae3a914fed80p-56,
  };
};
#endif

#ifndef HALFULP_DATUM_50DF9FD8675135C9
#define HALFULP_DATUM_50DF9FD8675135C9
// erf(x) from x^2 on, over that power, within 3.26e-19
template <>
struct Stored<0x50df9fd8675135c9> {
  static constexpr double kValues[] = {
    +0x0.0000000000000p+0,
  };
};
#endif

}  // namespace halfulp::detail::binary64

namespace halfulp::detail::generated::erf_f64 {

struct Function {
  static constexpr int kVersion = 3;
  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.
  static constexpr double kBounds[] = {
    +0x1.2000000000000p-62, +0x1.e000000000000p-52, +0x0.0000000000000p+0, +0x1.a000000000000p-103,
  };
  static constexpr double kUnfusedBounds[] = {
    +0x1.2000000000000p-62, +0x1.6000000000000p-51, +0x0.0000000000000p+0, +0x1.a000000000000p-103,
  };
  // For each stage, a hash of the operations that its bounds are for.
  static constexpr uint64_t kTraces[] = {
    0xe5b608c158178b75, 0xa699c23708d63f06, 0x0488d0ee79198730, 0x26b565db8aff3a3e,
  };
};

}  // namespace halfulp::detail::generated::erf_f64
