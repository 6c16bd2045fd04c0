// The oracle's results for a run of inputs, which is a binade or its like.
#pragma once

#include <functional>

#include "oracle/oracle.hpp"

namespace halfulp::gen {

// Whether a formula, whose result at x is y, has no value there though it may have one nearby.
bool is_gap(const Reference& reference, double x, double y);

class Run {
 public:
  // A thread has one at a time.
  Run(const Reference& reference, const Oracle& oracle, uint32_t first, size_t count);

  // The results of some of its inputs.
  [[nodiscard]] std::span<const uint32_t> expected(uint32_t first, size_t count) const;
  // The one result of all of them, if that is known without a sweep.
  [[nodiscard]] std::optional<uint32_t> constant() const { return constant_; }
  [[nodiscard]] std::span<const uint32_t> near_boundary(uint32_t first, size_t count) const;
  // A few finite inputs with no result, at which a formula may have a limit.
  [[nodiscard]] const std::vector<double>& gaps() const { return gaps_; }

  // Up to `most` inputs at which `evaluate`, which turns inputs into results, is wrong.
  using Evaluate = std::function<void(double* values, size_t count)>;
  [[nodiscard]] std::vector<uint32_t> mistakes(const Evaluate& evaluate, uint32_t first, size_t count,
                                               size_t most) const;

 private:
  const Format& format_;
  uint32_t first_;
  size_t count_;
  std::optional<uint32_t> constant_;
  mutable std::span<uint32_t> expected_;
  std::vector<uint32_t> near_boundary_;
  std::vector<double> gaps_;
};

}  // namespace halfulp::gen
