// Generated: every fingerprint is of the oracle's results. Do not edit.
#pragma once

#include "check/checks.hpp"

namespace halfulp::check::generated::log_f64 {

inline constexpr double kHardCases[] = {
    +0x1.732fc545d737fp+419, +0x1.732fc545d737fp+419, +0x1.732fc545d737fp+419, +0x1.9b571fa0120cbp-50,
    +0x1.9b571fa0120cbp-50, +0x1.1b42a11b4da2ap-16, +0x1.1b42a11b4da2ap-16, +0x1.1b42a11b4da2ap-16,
    +0x1.1b656e3571662p-33, +0x1.1b656e3571662p-33, +0x1.ac89ce7ffc48bp+776, +0x1.ac89ce7ffc48bp+776,
    +0x1.0000000000018p+0, +0x1.0000000000018p+0, +0x1.0000000000018p+0, +0x1.0000000000018p+0,
    +0x1.0000000000018p+0, +0x1.838a6d5395646p-51, +0x1.838a6d5395646p-51, +0x1.838a6d5395646p-51,
    +0x1.fffffffffff50p-1, +0x1.fffffffffff50p-1, +0x1.fffffffffff50p-1, +0x1.fffffffffff50p-1,
    +0x1.c721801f1a615p-11, +0x1.c721801f1a615p-11, +0x1.c721801f1a615p-11, +0x1.5badb20c12f6ep-52,
    +0x1.5badb20c12f6ep-52, +0x1.791a5e422dcf7p+707, +0x1.791a5e422dcf7p+707, +0x1.791a5e422dcf7p+707,
    +0x1.00000000000f0p+0, +0x1.00000000000f0p+0, +0x1.00000000000f0p+0, +0x1.00000000000f0p+0,
    +0x1.ead38aa38aebbp-27, +0x1.ead38aa38aebbp-27, +0x1.ead38aa38aebbp-27, +0x1.bd235400d75dfp-37,
    +0x1.bd235400d75dfp-37, +0x1.f64eb8bc32d9bp+265, +0x1.f64eb8bc32d9bp+265, +0x1.f64eb8bc32d9bp+265,
    +0x1.0000000000008p+0, +0x1.0000000000008p+0, +0x1.0000000000008p+0, +0x1.0000000000008p+0,
    +0x1.5619ed65d1d12p-27, +0x1.5619ed65d1d12p-27, +0x1.5619ed65d1d12p-27, +0x1.000000000001cp+0,
    +0x1.000000000001cp+0, +0x1.000000000001cp+0, +0x1.000000000001cp+0, +0x1.000000000001cp+0,
    +0x1.f284ab3dcd7b1p+984, +0x1.f284ab3dcd7b1p+984, +0x1.fffffffffffe0p-1, +0x1.fffffffffffe0p-1,
    +0x1.fffffffffffe0p-1, +0x1.fffffffffffe0p-1, +0x1.fffffffffffe0p-1, +0x1.52c49fea5f24ap-341,
    +0x1.52c49fea5f24ap-341, +0x1.52c49fea5f24ap-341, +0x1.52c49fea5f24ap-341, +0x1.52c49fea5f24ap-341,
    +0x1.628d2341cd56cp-360, +0x1.628d2341cd56cp-360, +0x1.628d2341cd56cp-360, +0x1.628d2341cd56cp-360,
    +0x1.000000000000cp+0, +0x1.000000000000cp+0, +0x1.000000000000cp+0, +0x1.000000000000cp+0,
    +0x1.000000000000cp+0, +0x1.380fd67fd53a3p-823, +0x1.380fd67fd53a3p-823, +0x1.380fd67fd53a3p-823,
    +0x1.380fd67fd53a3p-823, +0x1.380fd67fd53a3p-823, +0x1.000000000000cp+0, +0x1.000000000000cp+0,
    +0x1.000000000000cp+0, +0x1.000000000000cp+0, +0x1.000000000000cp+0, +0x1.2e7dfaa2f8bd0p-26,
    +0x1.2e7dfaa2f8bd0p-26, +0x1.dfffb16a68bc3p-409, +0x1.dfffb16a68bc3p-409, +0x1.dfffb16a68bc3p-409,
    +0x1.dfffb16a68bc3p-409, +0x1.dfffb16a68bc3p-409, +0x1.df959fa5260bbp-34, +0x1.df959fa5260bbp-34,
};
inline constexpr uint64_t kFingerprints[] = {
    0xe73be49a57afe15d, 0xf934ccae12469b4b, 0x0cd7aef9e7e3bd64, 0x3ac2e6a743f812aa};
inline constexpr Checks kChecks = {.version = 2, .fingerprints = kFingerprints, .hard_cases = kHardCases};

}  // namespace halfulp::check::generated::log_f64
