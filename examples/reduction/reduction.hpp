// log2 x = e + log2(1 + r), where x = 2^e (1 + r) and 1 + r is in [3/4, 3/2). Both programs use this one copy.
#pragma once

#include <bit>
#include <cstdint>
#include <limits>
#include <optional>

struct Log2 {
  struct Reduced {
    double r;
    double exponent;
  };

  static std::optional<double> special(double x) {
    constexpr double kInfinity = std::numeric_limits<double>::infinity();
    if (x < 0) return std::numeric_limits<double>::quiet_NaN();
    if (x == 0) return -kInfinity;
    if (x == kInfinity) return x;
    return std::nullopt;
  }

  // With no branch and no call, this runs on vectors.
  static Reduced reduce(double x) {
    const uint64_t above = std::bit_cast<uint64_t>(x) + (std::bit_cast<uint64_t>(1.0) - std::bit_cast<uint64_t>(0.75));
    const uint64_t fraction = above & ((uint64_t{1} << 52) - 1);
    return {std::bit_cast<double>(fraction + std::bit_cast<uint64_t>(0.75)) - 1,
            static_cast<double>(static_cast<int>(above >> 52) - 1023)};
  }

  static double compensate(const Reduced& reduced, double polynomial, double /*second*/) {
    return reduced.exponent + polynomial;
  }
};
