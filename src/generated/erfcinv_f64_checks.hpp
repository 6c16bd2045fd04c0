// Generated: every fingerprint is of the oracle's results. Do not edit.
#pragma once

#include "check/checks.hpp"

namespace halfulp::check::generated::erfcinv_f64 {

inline constexpr double kHardCases[] = {
    +0x0.0000000000000p+0, +0x0.0000000000001p-1022, -0x0.0000000000003p-1022, +0x1.fffffffffffffp-1,
    +0x1.0000000000000p+0, -0x1.0000000000001p+0, +0x1.3333333333333p-1, +0x1.999999999999ap-1,
    -0x1.0000000000000p+1, +0x1.0000000000000p+2, +0x1.4000000000000p+3, -0x1.4000000000000p+4,
    +0x1.921fb54442d18p+0, +0x1.921fb54442d18p+1, -0x1.0f0cf064dd592p+73, +0x1.0000000000000p-520,
    +0x1.0000000000000p-101, -0x1.0000000000000p-99, +0x1.0000000000000p-27, +0x1.0000000000000p-13,
    -0x1.0000000000000p+27, +0x1.0000000000000p+512, +0x1.0000000000000p+1023, -0x1.62e42fefa39efp+8,
    +0x1.74910d52d3052p+9, +0x1.62e42fefa39efp+10, -0x1.3c083126e978dp-896, +0x1.0000000000000p-7,
    +0x1.0000000000001p-7, -0x1.fffffffffffffp-5, +0x1.0000000000001p-4, +0x1.fffffffffffffp-2,
    -0x1.0000000000000p-1, +0x1.fffffffffffffp+0, +0x1.0000000000000p+1, -0x1.0000000000001p+1,
    +0x1.0000000000000p+3, +0x1.0000000000001p+3, -0x1.dffffffffffffp+4, +0x1.e000000000001p+4,
    +0x1.fffffffffffffp+4, -0x1.0000000000000p+5, +0x1.fffffffffffffp+29, +0x1.0000000000000p+30,
    -0x1.0000000000001p+30, +0x1.0000000000000p+100, +0x1.0000000000001p+100, +0x1.0000000000001p+0,
};
inline constexpr uint64_t kFingerprints[] = {
    0x9d7179c0a259e5a3, 0x431506bcf8b34ce2, 0xcac609761de60490, 0x75b9cadde93f4f27};
inline constexpr Checks kChecks = {.version = 2, .fingerprints = kFingerprints, .hard_cases = kHardCases};

}  // namespace halfulp::check::generated::erfcinv_f64
