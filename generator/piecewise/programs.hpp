// The programs that may serve a run of inputs: the formula as it is there, with its choices made.
#pragma once

#include <memory>
#include <mutex>

#include "oracle/reference.hpp"
#include "program/program.hpp"

namespace halfulp::gen {

// For any number of threads. Equal formulas give the same program.
class Programs {
 public:
  explicit Programs(const Reference& reference) : reference_(reference) {}

  // The most promising first.
  std::vector<std::shared_ptr<const Program>> for_inputs(Interval inputs);

 private:
  const Reference& reference_;
  std::mutex mutex_;
  std::vector<std::pair<Formula, std::shared_ptr<const Program>>> known_;
};

}  // namespace halfulp::gen
