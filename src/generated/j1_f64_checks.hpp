// Generated: every fingerprint is of the oracle's results. Do not edit.
#pragma once

#include "check/checks.hpp"

namespace halfulp::check::generated::j1_f64 {

inline constexpr double kHardCases[] = {
    +0x0.0000000000000p+0, -0x0.0000000000001p-1022, -0x1.fffffffffffffp+1023, -0x1.0000000000000p+0,
    -0x1.0000000000000p-1, -0x1.999999999999ap-1, -0x1.8000000000000p+1, -0x1.4000000000000p+3,
    -0x1.921fb54442d18p-1, +0x1.921fb54442d18p+1, +0x1.0000000000000p-1022, +0x1.0000000000000p-101,
    +0x1.0000000000000p-55, +0x1.0000000000000p-13, +0x1.0000000000000p+99, +0x1.0000000000000p+1023,
    +0x1.63108c75a1936p+9, -0x1.74910d52d3052p+9, -0x1.3c083126e978dp-896, -0x1.0000000000000p-7,
    -0x1.fffffffffffffp-5, -0x1.0000000000001p-4, -0x1.0000000000000p-1, -0x1.fffffffffffffp+0,
    -0x1.0000000000001p+1, +0x1.0000000000000p+3, +0x1.dffffffffffffp+4, +0x1.e000000000001p+4,
    +0x1.0000000000000p+5, +0x1.fffffffffffffp+29, +0x1.0000000000001p+30, +0x1.0000000000000p+100,
    +0x1.ea75575af6f08p+1, +0x1.c0ff5f3b47250p+2, +0x1.aa5baf310e5a3p+3, +0x1.39da8e7416ca4p+4,
    +0x1.9e7570dcea107p+4, +0x1.018476e6b2bf0p+5, +0x1.33cc523d5cb6ap+5, +0x1.661315d6b1340p+5,
    +0x1.985928f96d51fp+5, +0x1.ca9ec5a82324bp+5, +0x1.fce40efb1156ep+5, +0x1.17948db63675bp+6,
    +0x1.30b6fd061f601p+6, +0x1.49d95aa9b9f1dp+6, +0x1.62fbaa61e78f2p+6, +0x1.7c1deef16e383p+6,
};
inline constexpr uint64_t kFingerprints[] = {
    0x3d5929624a364635, 0x61a4c898753346ab, 0xaaf7e1bf744d5510, 0xa19d38a806e8c6a1};
inline constexpr Checks kChecks = {.version = 2, .fingerprints = kFingerprints, .hard_cases = kHardCases};

}  // namespace halfulp::check::generated::j1_f64
