// Generated: every fingerprint is of the oracle's results. Do not edit.
#pragma once

#include "check/checks.hpp"

namespace halfulp::check::generated::acos_f64 {

inline constexpr double kHardCases[] = {
    +0x1.1c71067bdb291p-11, -0x1.65762225cb397p-23, +0x1.4a7b1a6263314p-38, -0x1.5a0b1a81e24ddp-12,
    +0x1.1469898cc5170p-48, -0x1.7aee59d9ccebap-42, +0x1.7469898cc5170p-48, +0x1.8d0ef2a320cf8p-19,
    +0x1.3576c194808b4p-12, -0x1.839676733ae90p-48, -0x1.2e8632f109f34p-18, +0x1.852d1469898ccp-32,
    +0x1.ae34c4c6628b8p-47, +0x1.000000a48efb8p-18, +0x1.6b1ad8d313199p-33, +0x1.b8d313198a2e0p-49,
    +0x1.f3531c7807ceap-16, -0x1.fffffee59d9cdp-30, +0x1.bbc69898cc517p-44, +0x1.10e1797b627dap-19,
    +0x1.fa71b171a6262p-26, -0x1.9b172cece675dp-41, +0x1.dff2bd165ee7bp-19, +0x1.4966027234c36p-23,
    +0x1.f7671a6263314p-38, +0x1.469898cc51702p-52, -0x1.7c7768a772abdp-21, +0x1.51b68d313198ap-37,
    +0x1.a34c4c6628b81p-51, +0x1.1279acf31a5f2p-22, +0x1.4fa7469898cc5p-36, +0x1.c69898cc51702p-52,
    +0x1.03747c018d261p-21, -0x1.fb3b772cece67p-33, -0x1.e1cb3b399d748p-47, +0x1.5edc59eafed55p-15,
    +0x1.bd296a34c4c66p-31, -0x1.81cb3b399d748p-47, -0x1.23673ea64a6b0p-18, +0x1.000011a626331p-34,
    -0x1.4b9676733ae90p-48, +0x1.c2b21318be9eap-17, +0x1.c718aa34c4c66p-31, +0x1.eb8d313198a2ep-45,
    +0x1.f0f7aa9f7ad37p-14, -0x1.3e858db967673p-28, +0x1.36d1a62633146p-42, +0x1.b239821b4e5aep-10,
    +0x1.5a24fb91a6263p-26, -0x1.f9072cece675dp-41, +0x1.47023ba32f0cfp-13, +0x1.945c76469898dp-28,
    -0x1.685cb3b399d74p-43, -0x1.afc181bdcf0efp-15, +0x1.4e34c4c6628b8p-47, +0x1.8bc69898cc517p-44,
    -0x1.f384ee809405ep-13, +0x1.b15c79a34c4c6p-27, -0x1.ca0e59d9ccebap-42, +0x1.28594fac31868p-13,
    +0x1.606108a34c4c6p-27, -0x1.66272cece675dp-41, -0x1.2fd10fdcd3368p-9, +0x1.1f8dae71a6263p-26,
    -0x1.9b8e59d9ccebap-42, +0x1.5fe829a426cf3p-11, +0x1.cfb061b1a6262p-26, +0x1.58b8d313198a3p-41,
    -0x1.b37e6d340e4acp-9, +0x1.fffffff1a6262p-26, +0x1.119c69898cc51p-40, +0x1.8d313198a2e03p-53,
    +0x1.c7f804846988ap-24, +0x1.99551a6263314p-38, -0x1.72cece675d1fdp-53, -0x1.83a1f105cb38fp-23,
    -0x1.0072e59d9ccecp-38, +0x1.1a62633145c07p-54, +0x1.4c52d0e34c4c6p-27, -0x1.6e272cece675dp-41,
    +0x1.04bb2521923ecp-10, -0x1.a4d450dcb3b39p-27, +0x1.4531a62633146p-42, +0x1.c742bfb0d5bcep-13,
    +0x1.80863be34c4c6p-27, +0x1.8d313198a2e03p-53, +0x1.454f5639fa49dp-14, +0x1.76f79d1a62633p-30,
    +0x1.0b234c4c6628cp-43, -0x1.ffffffffffe1bp-12, +0x1.aca89618d312ep-25, -0x1.a439a163b83e6p-12,
    +0x1.2f3456e9a5546p-12, -0x1.c7c5b7fab876ap-20, +0x1.13dfe34c4c663p-35, -0x1.1cb3b399d747fp-51,
};
inline constexpr uint64_t kFingerprints[] = {
    0x45ab020f818bb147, 0x7b779624a8cd7818, 0xf5b6afafeef77235, 0xf5b6afafeef77235};
inline constexpr Checks kChecks = {.version = 2, .fingerprints = kFingerprints, .hard_cases = kHardCases};

}  // namespace halfulp::check::generated::acos_f64
