// Generated: every fingerprint is of the oracle's results. Do not edit.
#pragma once

#include "check/checks.hpp"

namespace halfulp::check::generated::lgamma_f64 {

inline constexpr double kHardCases[] = {
    +0x1.110a12f0d7314p-36, +0x1.110a12f0d7314p-36, -0x1.577c98f4e455dp-49, -0x1.577c98f4e455dp-49,
    -0x1.f2f4fe83e8860p-221, -0x1.f2f4fe83e8860p-221, -0x1.f2f4fe83e8860p-221, -0x1.f2f4fe83e8860p-221,
    -0x1.c00c78536ae9bp-217, -0x1.c00c78536ae9bp-217, -0x1.c00c78536ae9bp-217, -0x1.cf9b7e9a85a6cp-54,
    -0x1.cf9b7e9a85a6cp-54, +0x1.e7757c07dc4f7p-27, +0x1.e7757c07dc4f7p-27, +0x1.e7757c07dc4f7p-27,
    +0x1.099d23fa7e254p-51, +0x1.099d23fa7e254p-51, -0x1.24563d5b83f90p-421, -0x1.24563d5b83f90p-421,
    -0x1.24563d5b83f90p-421, -0x1.24563d5b83f90p-421, +0x1.c12f0e04a075ep-32, +0x1.c12f0e04a075ep-32,
    -0x1.5822c9af03165p-972, -0x1.5822c9af03165p-972, -0x1.5822c9af03165p-972, +0x1.5a24fb9c572e8p-26,
    +0x1.5a24fb9c572e8p-26, -0x1.36d06c80634f8p-31, -0x1.36d06c80634f8p-31, -0x1.94920a81be78bp-855,
    -0x1.94920a81be78bp-855, -0x1.94920a81be78bp-855, +0x1.58bb550bceb8bp-30, +0x1.58bb550bceb8bp-30,
    -0x1.a88bb7fe1aeffp-884, -0x1.a88bb7fe1aeffp-884, -0x1.a88bb7fe1aeffp-884, -0x1.a88bb7fe1aeffp-884,
    -0x1.8b5cf22ed5d1cp-865, -0x1.8b5cf22ed5d1cp-865, -0x1.8b5cf22ed5d1cp-865, -0x1.d66a372c5202dp-864,
    -0x1.d66a372c5202dp-864, -0x1.d66a372c5202dp-864, -0x1.d66a372c5202dp-864, -0x1.edbb670dd71c3p-512,
    -0x1.edbb670dd71c3p-512, -0x1.edbb670dd71c3p-512, +0x1.5c01c9c70a258p-42, +0x1.5c01c9c70a258p-42,
    +0x1.5c01c9c70a258p-42, +0x1.5c01c9c70a258p-42, +0x1.00000003bc1bbp+0, +0x1.00000003bc1bbp+0,
    +0x1.00000003bc1bbp+0, -0x1.978a6fc95e29cp-30, -0x1.978a6fc95e29cp-30, +0x1.4ad43d21b0020p-39,
    +0x1.4ad43d21b0020p-39, -0x1.45dab5fec82c8p-854, -0x1.45dab5fec82c8p-854, -0x1.45dab5fec82c8p-854,
    -0x1.2813906448f36p-47, -0x1.2813906448f36p-47, +0x1.52c49fea5f24ap-341, +0x1.52c49fea5f24ap-341,
    +0x1.52c49fea5f24ap-341, +0x1.52c49fea5f24ap-341, -0x1.64f2c033dacecp-966, -0x1.64f2c033dacecp-966,
    -0x1.64f2c033dacecp-966, +0x1.628d2341cd56cp-360, +0x1.628d2341cd56cp-360, +0x1.628d2341cd56cp-360,
    +0x1.628d2341cd56cp-360, +0x1.380fd67fd53a3p-823, +0x1.380fd67fd53a3p-823, +0x1.380fd67fd53a3p-823,
    -0x1.989ab88f019c6p-27, -0x1.989ab88f019c6p-27, +0x1.dfffb16a68bc3p-409, +0x1.dfffb16a68bc3p-409,
    +0x1.dfffb16a68bc3p-409, +0x1.dfffb16a68bc3p-409, +0x1.fff88f90b29d5p-39, +0x1.fff88f90b29d5p-39,
    +0x1.0000000000000p-49, +0x1.2bb9000000000p+16, +0x1.2bb9000000000p+16, -0x1.4f80000000000p+7,
    -0x1.4f80000000000p+7, +0x1.de84000000000p+18, +0x1.de84000000000p+18, +0x1.8180000000000p+9,
};
inline constexpr uint64_t kFingerprints[] = {
    0x9da6ff39891473a7, 0x88a7fef82aa1c60d, 0x6c59e98a47d3c841, 0xe87ea43353f2d59e};
inline constexpr Checks kChecks = {.version = 2, .fingerprints = kFingerprints, .hard_cases = kHardCases};

}  // namespace halfulp::check::generated::lgamma_f64
