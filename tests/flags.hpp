// The exception flags. Where the target has none, a test expects none.
#pragma once

#include <cfenv>

#if !defined(FE_INVALID)
#define FE_INVALID 0
#define FE_DIVBYZERO 0
#define FE_OVERFLOW 0
#define FE_UNDERFLOW 0
#define FE_INEXACT 0
#endif

namespace halfulp::test {

// Inexact is unspecified, and some systems' FE_ALL_EXCEPT has a flag for subnormal operands.
inline constexpr int kStatedFlags = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW;

}  // namespace halfulp::test
