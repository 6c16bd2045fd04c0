// Stating binary32 results and flags.
#pragma once

#include <cmath>
#include <sstream>

#include "support.hpp"

namespace halfulp::test {

inline constexpr float kInf = std::numeric_limits<float>::infinity();
inline constexpr float kNan = std::numeric_limits<float>::quiet_NaN();
inline constexpr float kMax = std::numeric_limits<float>::max();
inline constexpr float kTiniest = std::numeric_limits<float>::denorm_min();
inline constexpr int kSpecified = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;

struct Outcome {
  Patterns y;
  int flags;
};

inline Outcome run(const Backend& backend, const Patterns& x, check::Mode mode = check::kNearest) {
  std::feclearexcept(FE_ALL_EXCEPT);
  Patterns y = backend(x, mode);
  return {y, std::fetestexcept(kStatedFlags)};
}

// One argument, or two.
struct Arguments {
  Patterns x;

  // NOLINTNEXTLINE(google-explicit-constructor): a number stands for it.
  Arguments(float a) : x{bits(a)} {}
  Arguments(float a, float b) : x{bits(a), bits(b)} {}
};

// For each of the space-separated functions: alone, and in a run long enough for every loop of the arrays. The lists
// are in the order nearest, up, down, zero.
inline void expect_by_mode(const std::string& names, const Arguments& arguments, std::array<float, 4> y,
                           std::array<int, 4> flags = {}) {
  std::istringstream words(names);
  for (std::string name; words >> name;) {
    for_each_backend(name, "f32", [&](const Backend& backend) {
      ASSERT_EQ(backend.function.signature.arguments, arguments.x.size());
      for (const size_t count : {1, 112}) {
        for (const check::Mode mode : check::kAllModes) {
          const Outcome outcome = run(backend, rows_of(arguments.x, 1, count, [](size_t) { return 0; }), mode);
          ASSERT_EQ(std::pair(outcome.y, outcome.flags & kSpecified),
                    std::pair(Patterns(count, bits(y[mode])), flags[mode]))
              << std::hex << arguments.x.front() << " " << arguments.x.back() << " " << check::kModeNames[mode];
        }
      }
    });
  }
}

inline void expect_exact(const std::string& names, const Arguments& arguments, float y, int flags = 0) {
  expect_by_mode(names, arguments, {y, y, y, y}, {flags, flags, flags, flags});
}

inline void expect_overflow(const std::string& names, const Arguments& arguments, float sign = 1) {
  expect_by_mode(names, arguments, {sign * kInf, sign > 0 ? kInf : -kMax, sign > 0 ? kMax : -kInf, sign * kMax},
                 {FE_OVERFLOW, FE_OVERFLOW, FE_OVERFLOW, FE_OVERFLOW});
}

}  // namespace halfulp::test
