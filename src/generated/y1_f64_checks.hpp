// Generated: every fingerprint is of the oracle's results. Do not edit.
#pragma once

#include "check/checks.hpp"

namespace halfulp::check::generated::y1_f64 {

inline constexpr double kHardCases[] = {
    +0x0.0000000000000p+0, -0x0.0000000000001p-1022, -0x1.fffffffffffffp+1023, -0x1.0000000000000p+0,
    -0x1.0000000000000p-1, -0x1.999999999999ap-1, -0x1.8000000000000p+1, -0x1.4000000000000p+3,
    -0x1.921fb54442d18p-1, -0x1.921fb54442d18p+1, -0x1.0000000000000p-1022, -0x1.0000000000000p-101,
    -0x1.0000000000000p-55, +0x1.0000000000000p-13, +0x1.0000000000000p+99, +0x1.0000000000000p+1023,
    +0x1.63108c75a1936p+9, +0x1.62e42fefa39efp+10, +0x1.fffffffffffffp-8, +0x1.0000000000001p-7,
    +0x1.0000000000000p-4, +0x1.fffffffffffffp-2, +0x1.0000000000001p-1, +0x1.0000000000000p+1,
    +0x1.fffffffffffffp+2, -0x1.0000000000000p+3, -0x1.dffffffffffffp+4, -0x1.e000000000001p+4,
    -0x1.0000000000000p+5, -0x1.fffffffffffffp+29, -0x1.0000000000001p+30, -0x1.0000000000000p+100,
    +0x1.193bed4dff243p+1, +0x1.13127ae6169b5p+3, +0x1.dcb7d88de848bp+3, +0x1.53025492188cep+4,
    +0x1.b79acee8cfb7dp+4, +0x1.0e16907f8fb55p+5, +0x1.405e18393afb5p+5, +0x1.72a4a85cc317dp+5,
    +0x1.a4ea9997b5eaap+5, +0x1.d7301ec2bf16ep+5, +0x1.04baab8e42f8ep+6, +0x1.1ddd2b7398636p+6,
    +0x1.36ff95ec55ce6p+6, +0x1.5021efc69f1e4p+6, +0x1.69443c7a4f5a0p+6, +0x1.82667e9847304p+6,
};
inline constexpr uint64_t kFingerprints[] = {
    0xed554a3629c0c336, 0xcc767597c1dff1f8, 0x748aaf9d4ff45c8f, 0x1a4a9045bf6e9566};
inline constexpr Checks kChecks = {.version = 2, .fingerprints = kFingerprints, .hard_cases = kHardCases};

}  // namespace halfulp::check::generated::y1_f64
