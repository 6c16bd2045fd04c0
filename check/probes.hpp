// The insides of the binary64 functions, from their own code and the shipped data, in the current rounding mode.
#pragma once

#include <optional>

#include "check/doubles.hpp"

namespace halfulp::check::binary64 {

// What a stage that has a bound made of an input: (hi + lo) 2^octaves, within `margin` 2^octaves of the result.
struct Estimated {
  int stage;  // from 1
  Input clamped;
  double hi;
  double lo;
  double margin;
  int octaves;
};

struct Trace {
  std::vector<Estimated> estimates;
  int settled_by_stage = 0;  // if none did, a special case or a ball
  int ball_bits = 0;
};

inline constexpr std::array kBallBits = {128, 256, 512};

struct Probe {
  Trace (*trace)(Input input);
  // Whether the precise path is meant for the input. Special values and tiny arguments have their own rules.
  bool (*suits_balls)(Input input);
  // The result, if a ball of so many bits decides it.
  std::optional<double> (*by_ball)(Input input, int bits);
};

// In the library halfulp_probes. Null for a joint function, or for one that is not built.
const Probe* find_probe(std::string_view name);

}  // namespace halfulp::check::binary64
