// Generated: every fingerprint is of the oracle's results. Do not edit.
#pragma once

#include "check/checks.hpp"

namespace halfulp::check::generated::exp_f64 {

inline constexpr double kHardCases[] = {
    +0x1.abb0179c994abp-12, -0x1.433d600066090p-33, +0x1.e6b788499e342p-14, +0x1.1509fffffda86p-38,
    +0x1.8d0ef2a307ac6p-19, +0x1.00bfffffffefep-43, +0x1.41c0934dcdbe9p-24, +0x1.5fffffffffffcp-50,
    +0x1.d86d7fffc982cp-35, +0x1.f3531c780568dp-16, +0x1.8e1ffffffeca7p-40, +0x1.844db93a829b4p-19,
    -0x1.22800000000a5p-44, +0x1.4966027428a3ap-23, +0x1.e1fffffffff8fp-46, +0x1.064b4a7e6839bp-26,
    +0x1.7fffffffffffep-51, +0x1.61845bfc2fa37p-30, -0x1.98b8fe16c5ef3p-12, +0x1.5e71c7ff10225p-32,
    +0x1.d2e1f658cd986p-13, -0x1.5cac000000ed7p-40, +0x1.29b6517971dd3p-25, +0x1.1fffffffffffdp-50,
    +0x1.d5aae1f944a8ep-30, +0x1.fffffffffffffp-53, +0x1.7699ffffeededp-36, +0x1.de07d8d0933ddp-16,
    +0x1.ff0bfffffc03dp-39, +0x1.9f2a5cc36b351p-22, +0x1.1fffffffffff6p-48, +0x1.0959cdf767a7ap-28,
    +0x1.0000000000000p-53, +0x1.a5465fffa957fp-34, +0x1.914fcedcce2edp-14, +0x1.7883fffffdd64p-39,
    +0x1.868eb3dbba09ap-9, +0x1.8a7fffffffed0p-44, -0x1.3aba00000182fp-39, +0x1.bfffffffffffap-50,
    -0x1.e891a203a46b9p-31, +0x1.ff85db84b84b4p-12, +0x1.05a0ffffef49ep-35, -0x1.bf8f58955fd0fp-16,
    +0x1.de3fffffff905p-42, +0x1.ffffffffffffbp-25, +0x1.6ffffffffffefp-48, +0x1.f0c0bffe1e0a4p-32,
    -0x1.5dab29f25f42ep-11, +0x1.c60d7fffe6d56p-36, -0x1.09168b0bbd3f7p-20, +0x1.0affffffffeeap-43,
    +0x1.fffffffffffabp-23, +0x1.3fbfffffffe71p-43, +0x1.9c4188941cfcdp-23, +0x1.0fffffffffff7p-48,
    +0x1.0000000000000p-37, +0x1.0000000000000p-75, +0x1.0000000000000p-102, +0x1.0000000000000p-128,
    +0x1.0000000000000p-154, +0x1.0000000000000p-180, +0x1.0000000000000p-207, +0x1.0000000000000p-233,
    +0x1.0000000000000p-260, +0x1.0000000000000p-285, +0x1.0000000000000p-312, +0x1.0000000000000p-338,
    +0x1.0000000000000p-365, +0x1.0000000000000p-390, +0x1.0000000000000p-417, +0x1.0000000000000p-443,
    +0x1.0000000000000p-470, +0x1.0000000000000p-496, +0x1.0000000000000p-522, +0x1.0000000000000p-548,
    +0x1.0000000000000p-575, +0x1.0000000000000p-601, +0x1.0000000000000p-627, +0x1.0000000000000p-653,
    +0x1.0000000000000p-680, +0x1.0000000000000p-706, +0x1.0000000000000p-733, +0x1.0000000000000p-758,
    +0x1.0000000000000p-785, +0x1.0000000000000p-811, +0x1.0000000000000p-838, +0x1.0000000000000p-864,
    +0x1.0000000000000p-890, +0x1.0000000000000p-917, +0x1.0000000000000p-943, +0x1.0000000000000p-970,
    +0x1.0000000000000p-995, +0x1.0000000000000p-1022, +0x0.0000004000000p-1022, +0x0.0000000000000p+0,
};
inline constexpr uint64_t kFingerprints[] = {
    0xc63be829bb9c0b0d, 0xc330d4e09db3f24b, 0x6c241b368e634eba, 0x6c241b368e634eba};
inline constexpr Checks kChecks = {.version = 2, .fingerprints = kFingerprints, .hard_cases = kHardCases};

}  // namespace halfulp::check::generated::exp_f64
