// What verify and audit find, in any format.
#pragma once

#include <map>

#include "check/probes.hpp"
#include "check/shipped.hpp"
#include "formats/format.hpp"

namespace halfulp::gen {

using check::Input;
// The bit patterns that a call gives.
using Results = std::array<Pattern, check::kMostResults>;

inline constexpr size_t kWrongResultsShown = 10;

struct Wrong {
  enum Kind { kResult, kFlags, kBall, kBound };
  Input input;
  Mode mode;
  detail::Isa isa;
  Kind kind;
  // Results, flags, or the bits of a stage's margin and of its error.
  Pattern expected;
  Pattern actual;
};

// Of the inputs that a probe followed, each in one mode.
struct Insides {
  uint64_t inputs = 0;
  uint64_t for_balls = 0;
  std::array<uint64_t, check::kBallBits.size()> undecided = {};
  // By stage: the largest error as a share of the bound.
  std::map<int, double> largest_share;
};

struct Verification {
  uint64_t inputs = 0;
  // Wrong results and wrong flags, once per mode and back end.
  uint64_t wrong = 0;
  std::vector<Wrong> first_wrong;
  Insides insides;

  void add(const Wrong& one);
  void add(const Verification& other);
};

// Of a wrong result that has a NaN or an infinity on one side only.
inline constexpr uint64_t kNoDistance = ~uint64_t{0};
// How many steps of the format a result is from the right one. That is 0 for a wrong sign of zero, and none if it is
// right. Any NaN matches any NaN. It stops just short of kNoDistance.
std::optional<uint64_t> ulps_off(const Format& format, Pattern expected, Pattern actual);

struct Miss {
  Input input;
  Pattern expected;
  Pattern actual;
  uint64_t ulps;  // from ulps_off

  auto operator<=>(const Miss&) const = default;  // NOLINT(modernize-use-nullptr): it sees a 0 in the expansion
};

struct Errors {
  uint64_t inputs = 0;
  uint64_t wrong = 0;
  // Both are part of `wrong`. The second kind has a NaN or an infinity on one side only, and so no error in ulps.
  uint64_t wrong_zero_signs = 0;
  uint64_t wrong_specials = 0;
  // The other wrong results. Element k counts those that are from 2^k to 2^(k + 1) - 1 ulps off.
  std::vector<uint64_t> histogram = {};
  // In units of the gap between the two values of the format around the exact result.
  double largest_ulps = 0;
  std::optional<Input> worst_input = std::nullopt;
  // Those of the lowest patterns, and those that are furthest off.
  std::vector<Miss> first_wrong = {};
  std::vector<Miss> worst_wrong = {};

  void add(const Miss& miss);
  void add(const Errors& other);
};

struct Audit {
  Errors total;
  // Equal runs of the tasks.
  std::vector<Errors> stretches;
};

// An SVG picture of the share of wrong results and the largest error along every value of an argument.
std::string plot_errors(const Audit& audit, const Format& format, const std::string& title);

}  // namespace halfulp::gen
