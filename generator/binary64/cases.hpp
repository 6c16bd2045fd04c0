// The inputs of a run of verify or audit in binary64: seeded ones, then listed ones, in tasks that shards can share.
#pragma once

#include "binary64/oracle.hpp"
#include "verify/verify.hpp"

namespace halfulp::gen::binary64 {

struct Selection {
  size_t arguments = 1;
  uint64_t samples = 0;
  uint64_t seed = 1;
  std::vector<Input> listed;

  [[nodiscard]] size_t tasks() const { return (samples + listed.size() + kSampleTaskSize - 1) / kSampleTaskSize; }
  [[nodiscard]] std::vector<Input> inputs_of(size_t task) const {
    std::vector<Input> inputs;
    const uint64_t end = std::min((task + 1) * kSampleTaskSize, samples + listed.size());
    for (uint64_t i = task * kSampleTaskSize; i < end; ++i) {
      inputs.push_back(i < samples ? check::binary64::sampled_input(arguments, seed, i) : listed[i - samples]);
    }
    return inputs;
  }
};

}  // namespace halfulp::gen::binary64
