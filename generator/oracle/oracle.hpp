// Stand-ins for the results of all inputs, at about a nanosecond each. A block's description is evaluated in doubles,
// and the reference is asked only where that leaves a rounding boundary within reach.
#pragma once

#include <atomic>
#include <functional>
#include <map>
#include <mutex>
#include <span>

#include "oracle/segments.hpp"

namespace halfulp::gen {

struct Block {
  uint32_t first;
  size_t count;
  const double* x;
  // Each rounds as f(x) does in the reference's modes. Outside constant and dense stretches it is within 2^-38 of f(x).
  const double* y;
  // The positions at which y came from the reference.
  std::span<const uint16_t> asked;
};

class Oracle {
 public:
  // The reference is asked for every input within `slack_ulps` of a boundary, except along flat stretches.
  explicit Oracle(Reference reference, double slack_ulps = 0);

  // The inputs are cut into tasks of consecutive bit patterns, which threads may sweep at the same time.
  [[nodiscard]] size_t task_size() const;
  [[nodiscard]] size_t tasks() const { return reference_.format().inputs() / task_size(); }
  // Call in the default environment, and leave the mode as it was. Throws LimitError if an input is undecided, or
  // if so many inputs need the reference that a sweep would take hours.
  void sweep(size_t task, const std::function<void(const Block&)>& visit) const;

 private:
  // The angles of the inputs within a block, and of the blocks within a task.
  struct Angles {
    std::vector<double> sines;
    std::vector<double> cosines;
    std::vector<Phase> blocks;
  };
  class Sweep;

  const Angles& angles_for(double step) const;
  const std::vector<double>& repeating_block(const Segment& segment) const;

  Reference reference_;
  double slack_;
  mutable std::atomic<size_t> questions_ = 0;
  mutable std::mutex mutex_;
  mutable std::map<double, Angles> angles_;
  mutable std::map<std::pair<double, bool>, std::vector<double>> repeating_;
};

}  // namespace halfulp::gen
