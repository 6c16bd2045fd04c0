// Generated: every fingerprint is of the oracle's results. Do not edit.
#pragma once

#include "check/checks.hpp"

namespace halfulp::check::generated::j0_f64 {

inline constexpr double kHardCases[] = {
    +0x0.0000000000000p+0, -0x0.0000000000001p-1022, -0x1.fffffffffffffp+1023, -0x1.0000000000000p+0,
    -0x1.0000000000000p-1, -0x1.999999999999ap-1, -0x1.8000000000000p+1, -0x1.4000000000000p+3,
    -0x1.921fb54442d18p-1, -0x1.921fb54442d18p+1, -0x1.0000000000000p-1022, -0x1.0000000000000p-101,
    -0x1.0000000000000p-55, +0x1.0000000000000p-13, +0x1.0000000000000p+99, +0x1.0000000000000p+1023,
    +0x1.63108c75a1936p+9, +0x1.62e42fefa39efp+10, +0x1.fffffffffffffp-8, +0x1.0000000000001p-7,
    +0x1.0000000000000p-4, +0x1.fffffffffffffp-2, +0x1.0000000000001p-1, +0x1.0000000000000p+1,
    +0x1.fffffffffffffp+2, -0x1.0000000000000p+3, -0x1.dffffffffffffp+4, -0x1.e000000000001p+4,
    -0x1.0000000000000p+5, -0x1.fffffffffffffp+29, -0x1.0000000000001p+30, -0x1.0000000000000p+100,
    +0x1.33d152e971b40p+1, +0x1.14eb56cccdecap+3, +0x1.ddca13ef271d2p+3, +0x1.5362dd173f793p+4,
    +0x1.b7e54a5fd5f12p+4, +0x1.0e34e13a66fe6p+5, +0x1.4077a7ed62939p+5, +0x1.72bac0f81080fp+5,
    +0x1.a4fe0ee444c7ap+5, +0x1.d74180c9e41f6p+5, +0x1.04c28621f11e5p+6, +0x1.1de4554a1c2dcp+6,
    +0x1.37062b9535d16p+6, +0x1.50280769a2195p+6, +0x1.6949e79fb1f0bp+6, +0x1.826bcb5c9b623p+6,
};
inline constexpr uint64_t kFingerprints[] = {
    0x4ac452bdd720f1f1, 0x955469c9355e56f7, 0x2850025958435df9, 0x2fa958ed609e2dfd};
inline constexpr Checks kChecks = {.version = 2, .fingerprints = kFingerprints, .hard_cases = kHardCases};

}  // namespace halfulp::check::generated::j0_f64
