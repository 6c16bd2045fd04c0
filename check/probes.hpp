// The insides of the binary64 functions, from their own code and the shipped data, in the current rounding mode.
#pragma once

#include <optional>
#include <span>

#include "check/points.hpp"

namespace halfulp::check {

// What a stage that has a bound made of an input: (hi + lo) 2^exponent, within `margin` 2^exponent of the result.
struct Estimated {
  int stage;  // from 1
  Point clamped;
  double hi;
  double lo;
  double margin;
  int exponent;
};

struct Trace {
  std::vector<Estimated> estimates;
  int settled_by_stage = 0;  // if none did, a special case or a ball
  int ball_bits = 0;
};

inline constexpr std::array kBallBits = {128, 256, 512};

struct Probe {
  Trace (*trace)(Point point);
  // Whether the precise path is meant for the input. Special values and tiny arguments have their own rules.
  bool (*suits_balls)(Point point);
  // The result, if a ball of so many bits decides it.
  std::optional<double> (*by_ball)(Point point, int bits);
  // Of each stage, as its generated file has it.
  std::span<const uint64_t> traces;
  std::span<const double> bounds;
};

// In the library halfulp_probes. Null for a function that has no stages of its own.
template <bool Fused = true>
const Probe* find_probe(const Listed& function);
template <>
const Probe* find_probe<true>(const Listed& function);
template <>
const Probe* find_probe<false>(const Listed& function);

}  // namespace halfulp::check
