// Checks a build of a binary64 function against the oracle: its results and flags, the precise path alone at each
// width, and each stage's error against its bound.
#pragma once

#include <map>

#include "binary64/cases.hpp"
#include "check/probes.hpp"

namespace halfulp::gen::binary64 {

struct Wrong {
  enum Kind { kResult, kFlags, kBall, kBound };
  Input input;
  Mode mode;
  detail::Isa isa;
  Kind kind;
  // Results, flags, or the margin and the error of a stage.
  double expected;
  double actual;
};

// Of the inputs whose insides were looked at, each in one mode.
struct Insides {
  uint64_t inputs = 0;
  uint64_t for_balls = 0;
  std::array<uint64_t, check::binary64::kBallBits.size()> undecided = {};
  // By stage: the largest error as a share of the bound.
  std::map<int, double> largest_share;
};

struct Verification {
  uint64_t inputs = 0;
  uint64_t wrong = 0;
  std::vector<Wrong> first_wrong;
  Insides insides;

  void add(const Wrong& one);
  void add(const Verification& other);
};

struct Subject {
  const check::binary64::Shipped& function;
  const check::binary64::Probe* probe;
  // The insides are looked at for every listed input, and for one in so many of the others.
  size_t probe_interval;
};

Verification verify(const Subject& subject, const Selection& selection, const VerifyOptions& options);

}  // namespace halfulp::gen::binary64
