// The loop of the array functions. A kernel is one long chain of dependent operations, and a CPU does not look far
// enough ahead to overlap several. So three steps are in flight: one is written, one evaluated and one reduced.
#pragma once

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The steps that the fast path has left untouched, each by its first element.
struct LeftSteps {
  static constexpr size_t kEnough = 16;
  size_t count = 0;
  size_t starts[kEnough + 2];  // two more may be in flight
};

// Takes the steps from element `first` on, until `end`, a guarded step or enough left ones, and returns where it
// stopped. For the step at element i, a `Work` has
//   excludes(i)                 whether a lane is outside the fast range;
//   reduce(i)                   the range reduction;
//   finish(reduced)             the results as doubles;
//   needs_second_look(results)  whether a lane is guarded;
//   write(i, results).
// A step is written whole or not at all, so the output may be the input. With no call inside, the loop's constants
// stay in registers.
template <class Work>
HALFULP_INLINE size_t take_fast_steps(const Work work, size_t first, size_t end, LeftSteps& left) {
  size_t next = first;
  left.count = 0;
  const auto leave = [&](size_t i) HALFULP_INLINE_LAMBDA {
    left.starts[left.count++] = i;
    if (left.count == LeftSteps::kEnough) end = 0;
  };
  const auto skips_to_fast_step = [&]() HALFULP_INLINE_LAMBDA {
    if (seldom(next >= end)) return false;
    while (seldom(work.excludes(next))) {
      leave(next);
      if ((next += kStep) >= end) return false;
    }
    return true;
  };
  const auto take = [&]() HALFULP_INLINE_LAMBDA { return (next += kStep) - kStep; };

  if (!skips_to_fast_step()) return next;
  size_t finished_at = take();
  auto results = work.finish(work.reduce(finished_at));
  if (skips_to_fast_step()) {
    size_t reduced_at = take();
    auto reduced = work.reduce(reduced_at);
    for (;;) {
      if (seldom(work.needs_second_look(results))) {
        leave(finished_at);
        leave(reduced_at);
        return next;
      }
      work.write(finished_at, results);
      results = work.finish(reduced);
      finished_at = reduced_at;
      if (!skips_to_fast_step()) break;
      reduced_at = take();
      reduced = work.reduce(reduced_at);
    }
  }
  if (seldom(work.needs_second_look(results))) {
    leave(finished_at);
  } else {
    work.write(finished_at, results);
  }
  return next;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
