// Generated: every fingerprint is of the oracle's results. Do not edit.
#pragma once

#include "check/checks.hpp"

namespace halfulp::check::generated::erfinv_f64 {

inline constexpr double kHardCases[] = {
    +0x0.0000000000000p+0, +0x0.0000000000001p-1022, -0x0.0000000000003p-1022, -0x1.fffffffffffffp+1023,
    +0x1.0000000000000p+0, +0x1.0000000000001p+0, -0x1.0000000000000p-1, +0x1.999999999999ap-1,
    +0x1.0000000000000p+1, -0x1.8000000000000p+1, -0x1.0000000000000p+2, +0x1.4000000000000p+4,
    -0x1.921fb54442d18p-1, -0x1.921fb54442d18p+0, +0x1.0f0cf064dd592p+73, +0x1.0000000000000p-1022,
    -0x1.0000000000000p-520, -0x1.0000000000000p-101, +0x1.0000000000000p-55, -0x1.0000000000000p-27,
    -0x1.0000000000000p-13, +0x1.0000000000000p+99, +0x1.0000000000000p+512, -0x1.0000000000000p+1023,
    +0x1.63108c75a1936p+9, +0x1.74910d52d3052p+9, -0x1.62e42fefa39efp+10, -0x1.3c083126e978dp-896,
    +0x1.0000000000000p-7, +0x1.0000000000001p-7, -0x1.fffffffffffffp-5, +0x1.0000000000001p-4,
    +0x1.fffffffffffffp-2, -0x1.0000000000000p-1, -0x1.0000000000001p-1, +0x1.0000000000000p+1,
    -0x1.0000000000001p+1, -0x1.fffffffffffffp+2, +0x1.0000000000001p+3, +0x1.dffffffffffffp+4,
    -0x1.e000000000000p+4, -0x1.e000000000001p+4, +0x1.0000000000000p+5, -0x1.0000000000001p+5,
    -0x1.fffffffffffffp+29, +0x1.0000000000001p+30, +0x1.fffffffffffffp+99, -0x1.0000000000000p+100,
};
inline constexpr uint64_t kFingerprints[] = {
    0xd829871052ffdace, 0x10394ee9d8dc79ab, 0x557ff9779438c0f8, 0x2f8e5de87ef42142};
inline constexpr Checks kChecks = {.version = 2, .fingerprints = kFingerprints, .hard_cases = kHardCases};

}  // namespace halfulp::check::generated::erfinv_f64
