// Generated: every fingerprint is of the oracle's results. Do not edit.
#pragma once

#include "check/checks.hpp"

namespace halfulp::check::generated::y0_f64 {

inline constexpr double kHardCases[] = {
    +0x0.0000000000000p+0, -0x0.0000000000001p-1022, -0x1.fffffffffffffp+1023, -0x1.0000000000000p+0,
    -0x1.0000000000000p-1, -0x1.999999999999ap-1, -0x1.8000000000000p+1, -0x1.4000000000000p+3,
    -0x1.921fb54442d18p-1, -0x1.921fb54442d18p+1, -0x1.0000000000000p-1022, -0x1.0000000000000p-101,
    -0x1.0000000000000p-55, +0x1.0000000000000p-13, +0x1.0000000000000p+99, +0x1.0000000000000p+1023,
    +0x1.63108c75a1936p+9, +0x1.62e42fefa39efp+10, +0x1.fffffffffffffp-8, +0x1.0000000000001p-7,
    +0x1.0000000000000p-4, +0x1.fffffffffffffp-2, +0x1.0000000000001p-1, +0x1.0000000000000p+1,
    +0x1.fffffffffffffp+2, -0x1.0000000000000p+3, -0x1.dffffffffffffp+4, -0x1.e000000000001p+4,
    -0x1.0000000000000p+5, -0x1.fffffffffffffp+29, -0x1.0000000000001p+30, -0x1.0000000000000p+100,
    +0x1.c982eb8d417ebp-1, +0x1.c581dc4e72103p+2, +0x1.ab8e1c4a1e74ap+3, +0x1.3a42cdf5febd7p+4,
    +0x1.9ec46f3e80146p+4, +0x1.01a4420e4abeep+5, +0x1.33e6ecf5cb220p+5, +0x1.6629f4e1e0321p+5,
    +0x1.986d378522b70p+5, +0x1.cab0a1968b221p+5, +0x1.fcf4276983012p+5, +0x1.179be0c18f0e0p+6,
    +0x1.30bdb56fde6bfp+6, +0x1.49df90015ce90p+6, +0x1.63016f360ca4cp+6, +0x1.7c23522286f6dp+6,
};
inline constexpr uint64_t kFingerprints[] = {
    0xc8798a74ed135b2b, 0x23db9d01f902aff0, 0xcc98eb76fa9b03c1, 0xf3b7f19530efaf7b};
inline constexpr Checks kChecks = {.version = 2, .fingerprints = kFingerprints, .hard_cases = kHardCases};

}  // namespace halfulp::check::generated::y0_f64
