// A user's loops as a kernel and an edge rule.
#pragma once

#include <halfulp/generator.hpp>
#include <mutex>

#include "fit/problem.hpp"

namespace halfulp::gen {

class UserKernel {
 public:
  UserKernel(const generator::Loops& loops, const std::vector<generator::Shape>& shapes);

  // These two refer to this object.
  [[nodiscard]] KernelModel model() const;
  [[nodiscard]] decltype(Problem::edge) edge_rule();
  // The edge rule gives any number for an input that is not special, and may be right by chance. After a survey, its
  // spans and these cover every such input.
  [[nodiscard]] detail::Spans ordinary_inputs() const { return ordinary_; }

 private:
  void run_chunk(const double* x, size_t first, size_t count, const detail::Fit& fit,
                 const KernelColumns& columns) const;

  const generator::Loops& loops_;
  detail::Recipe recipe_ = {.tuning = detail::Tuning::kThroughput};
  int polynomials_;
  std::mutex mutex_;
  detail::Spans ordinary_;
};

}  // namespace halfulp::gen
