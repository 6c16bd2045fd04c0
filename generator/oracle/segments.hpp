// Cuts a run of consecutive inputs into segments, each with one rigorous and cheap description of the function.
#pragma once

#include <vector>

#include "batch/batch.hpp"
#include "oracle/reference.hpp"

namespace halfulp::gen {

// Inputs are evaluated this many at a time.
inline constexpr size_t kBlockSize = 1024;

// Every binary32 number from here down is a multiple of 2^-kReflectedBits.
inline constexpr double kReflectedBelow = -64;
inline constexpr int kReflectedBits = 17;

struct Segment {
  enum Kind {
    kEach,       // no description: ask the reference for every input
    kConstant,   // everything rounds like `constant`
    kLine,       // f is on `line` or beside it, within 2^-38, with no boundary between the two
    kTaylor,     // within `model`
    kColumns,    // a formula that is dense there: see columns.hpp
    kRotation,   // a periodic function, with inputs `step` apart and too far for a series
    kRepeating,  // every block of the segment has the same results
    kReflected,  // a gamma function among its poles; for lgamma, `model` is the smooth part
  };
  Kind kind = kEach;
  uint32_t first = 0;
  size_t count = 0;
  double constant = 0;
  RationalLine line = {};
  TaylorModel model = {};
  double step = 0;
};

// Throws LimitError: around x, a formula needs so many exact evaluations that a sweep would take hours.
[[noreturn]] void refuse_as_too_dense(double x);

// `count` is a power of two from kBatchMultiple up, and divides `first`. So it is with every segment.
std::vector<Segment> plan_segments(const Reference& reference, uint32_t first, size_t count);

}  // namespace halfulp::gen
