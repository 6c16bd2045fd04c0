// The special cases, range reductions and output compensations of the paper's appendix, for halfulp::generator.
// Each `special` also passes a NaN on, so that the finished function needs no test for one.
#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <halfulp/generator.hpp>
#include <limits>
#include <optional>

#include "paper_tables.h"

namespace paper {

using halfulp::generator::Shape;

// Both formats have overflowed, or saturated, long before these.
inline constexpr double kHuge = 0x1p200;
inline constexpr double kTiny = 0x1p-200;
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

inline uint64_t bits_of(double x) { return std::bit_cast<uint64_t>(x); }
inline double double_of(uint64_t bits) { return std::bit_cast<double>(bits); }
inline double negated_if_odd(double x, int n) { return double_of(bits_of(x) ^ static_cast<uint64_t>(n) << 63); }

template <const double* Logs, const double* LogTwo, const double* Octaves>
struct Base {
  static constexpr const double* kLogs = Logs;
  static constexpr const double* kLogTwo = LogTwo;
  static constexpr const double* kOctaves = Octaves;
};
using E = Base<kLogsE, kLogTwoE, kOctavesE>;
using Two = Base<kLogsTwo, kLogTwoTwo, kOctavesTwo>;
using Ten = Base<kLogsTen, kLogTwoTen, kOctavesTen>;

// The order in which a logarithm adds p = log_b(1 + r), log_b(F) and n log_b(2).
enum class LogSum {
  kExponentLast,   // (p + log F) + n log 2
  kExponentSplit,  // ((p + n low) + log F) + n high, where high + low = log 2
  kTableLast,      // (p + n log 2) + log F
};

// x = 2^n (F + f), where F is the first eight bits of the significand, and r = f / F is in [0, 1/128).
template <class B, LogSum Sum>
struct Log {
  static constexpr Shape kShapes[] = {{.lowest_power = 1}};
  // Just below 1, log(F) and -log(2) cancel.
  static constexpr double kCancellingSize = 0.5;

  struct Reduced {
    double r;
    double n;
    double log_of_point;
  };

  static std::optional<double> special(double x) {
    if (bits_of(x) - 1 < bits_of(kInfinity) - 1) [[likely]]
      return std::nullopt;
    return x == 0 ? -kInfinity : (x < 0 ? kNan : x);
  }

  static Reduced reduce(double x) {
    constexpr int kLowBits = 52 - 7;
    const uint64_t j = bits_of(x) >> kLowBits & 127;
    const double f = double_of((bits_of(x) & ((uint64_t{1} << kLowBits) - 1)) | bits_of(1.0)) - 1;
    return {f * kReciprocals[j], static_cast<double>(static_cast<int>(bits_of(x) >> 52) - 1023), B::kLogs[j]};
  }

  static double compensate(const Reduced& at, double p, double /*second*/) {
    const double high = B::kLogTwo[0];
    const double low = B::kLogTwo[1];
    if (Sum == LogSum::kExponentLast) return std::fma(at.n, high, p + at.log_of_point);
    if (Sum == LogSum::kExponentSplit) return std::fma(at.n, high, std::fma(at.n, low, p) + at.log_of_point);
    return std::fma(at.n, high, p) + at.log_of_point;
  }
};

// x = (n + j / Steps) log_b(2) + r, where r has the sign of x. b^x = 2^n 2^(j / Steps) (1 + p(r)).
template <class B, int Steps, bool Posit>
struct Exp {
  static constexpr Shape kShapes[] = {{.lowest_power = 0}};
  static constexpr double kCancellingSize = 0;

  struct Reduced {
    double r;
    double power;
  };

  static std::optional<double> special(double x) {
    const double steps = std::abs(x * (Steps * B::kOctaves[0]));
    if (steps > Steps * (Posit ? 0x1p-29 : 0x1p-25) && steps < Steps * (Posit ? 120 : 151)) [[likely]]
      return std::nullopt;
    return steps < 1 ? 1 : (x > 0 ? kHuge : (x < 0 ? kTiny : x));
  }

  static Reduced reduce(double x) {
    const auto steps = static_cast<int>(x * (Steps * B::kOctaves[0]));
    const auto octaves = static_cast<uint64_t>(steps >> std::countr_zero(unsigned{Steps}));
    return {std::fma(steps, -B::kLogTwo[0] / Steps, x),
            double_of(bits_of(kPowers[(steps & (Steps - 1)) * (128 / Steps)]) + (octaves << 52))};
  }

  static double compensate(const Reduced& at, double p, double /*second*/) { return std::fma(at.power, p, at.power); }
};

// f(a + r) = f'(a) odd(r) + f(a) even(r)
struct AdditionTheorem {
  static constexpr Shape kShapes[] = {{.lowest_power = 1, .step = 2}, {.lowest_power = 0, .step = 2}};
  static constexpr double kCancellingSize = 0;

  struct Reduced {
    double r;
    double value;
    double slope;
    double sign = 1;
  };

  // A sum that is zero is +0, before it takes its sign.
  static double compensate(const Reduced& at, double odd, double even) {
    return at.sign * std::fma(at.slope, odd, std::fma(at.value, even, 0.0));
  }
};

// |x| = K + J + r, with K = k log(2), J = j log(2) / 64 and r in [0, log(2) / 64).
template <bool Sine, bool Posit>
struct Hyperbolic : AdditionTheorem {
  static std::optional<double> special(double x) {
    if (std::abs(x) > (Posit ? 0x1p-14 : 0x1p-12) && std::abs(x) < 90) [[likely]]
      return std::nullopt;
    return std::abs(x) < 1 ? (Sine ? x : 1) : (std::isnan(x) ? x : std::copysign(kHuge, Sine ? x : 1));
  }

  static Reduced reduce(double x) {
    const auto steps = static_cast<int>(std::abs(x) * (64 * kOctavesE[0]));
    const int k = steps >> 6;
    const int j = steps & 63;
    const double sinh = std::fma(kSinhOfOctaves[k], kCoshOfSteps[j], kCoshOfOctaves[k] * kSinhOfSteps[j]);
    const double cosh = std::fma(kCoshOfOctaves[k], kCoshOfSteps[j], kSinhOfOctaves[k] * kSinhOfSteps[j]);
    const double r = std::fma(steps, -kLogTwoE[0] / 64, std::abs(x));
    return Sine ? Reduced{r, sinh, cosh, std::copysign(1.0, x)} : Reduced{r, cosh, sinh};
  }
};

// |x| = k + l, and l is mirrored into [0, 1/2]. That is n/512 + r for sinpi, and n/512 - r for cospi, so that the two
// terms of the compensation never cancel.
template <bool Sine>
struct HalfTurns : AdditionTheorem {
  static std::optional<double> special(double x) {
    if (std::abs(x) > (Sine ? 0x1p-24 : 0x1p-14) && std::abs(x) < 0x1p24) [[likely]]
      return std::nullopt;
    if (std::abs(x) < 1) return Sine ? kPi[0] * x : 1;
    return std::isfinite(x) ? (Sine ? std::copysign(0.0, x) : 1) : (std::isnan(x) ? x : kNan);
  }

  static Reduced reduce(double x) {
    constexpr double kStep = 1.0 / 512;
    const auto k = static_cast<int>(std::abs(x));
    const double beyond_half = std::abs(x) - k - 0.5;
    const double mirrored = 0.5 - std::abs(beyond_half);
    if (Sine) {
      const auto n = static_cast<int>(mirrored * 512);
      return {std::fma(n, -kStep, mirrored), negated_if_odd(kSines[n], k), negated_if_odd(kCosines[n], k),
              std::copysign(1.0, x)};
    }
    // Rounded up, except in the first step, where r is the angle itself and the slope is 0.
    const int n = (256 - static_cast<int>(std::abs(beyond_half) * 512)) * static_cast<int>(mirrored >= kStep);
    const int turns = k + static_cast<int>(beyond_half > 0);
    return {std::abs(std::fma(n, kStep, -mirrored)), negated_if_odd(kCosines[n], turns),
            negated_if_odd(kSines[n], turns)};
  }
};

}  // namespace paper
