// The inputs of a run of verify or audit in binary64: seeded ones, then listed ones, in tasks that shards can share.
#pragma once

#include <cmath>

#include "binary64/oracle.hpp"
#include "check/pairs.hpp"
#include "verify/verify.hpp"

namespace halfulp::gen::binary64 {

struct Selection {
  size_t arguments = 1;
  uint64_t samples = 0;
  uint64_t seed = 1;
  std::vector<Input> listed;
  // Of the seeded inputs' arguments.
  std::optional<Interval> window = std::nullopt;

  // An argument outside the window gives way to one inside, which is in turn uniform by value and by bits.
  [[nodiscard]] Input sampled(uint64_t index) const {
    Input input = check::binary64::sampled_input(arguments, seed, index);
    for (size_t k = 0; k < arguments && window; ++k) {
      const auto [low, high] = *window;
      if (input[k] >= low && input[k] <= high) continue;
      const uint64_t random = check::scrambled(check::scrambled(seed) + 2 * index + k);
      const auto rank_of = [](double x) { return std::signbit(x) ? ~bits_of(x) : bits_of(x) | uint64_t{1} << 63; };
      const uint64_t rank = rank_of(low + 0.0) + random % (rank_of(high + 0.0) - rank_of(low + 0.0) + 1);
      const bool by_value = index % 2 == 0 && std::isfinite(high - low);
      input[k] = by_value ? std::min(low + (high - low) * (static_cast<double>(random >> 11) * 0x1p-53), high)
                          : double_of(rank >> 63 != 0 ? rank << 1 >> 1 : ~rank);
    }
    return input;
  }

  [[nodiscard]] size_t tasks() const { return (samples + listed.size() + kSampleTaskSize - 1) / kSampleTaskSize; }
  [[nodiscard]] std::vector<Input> inputs_of(size_t task) const {
    std::vector<Input> inputs;
    const uint64_t end = std::min((task + 1) * kSampleTaskSize, samples + listed.size());
    for (uint64_t i = task * kSampleTaskSize; i < end; ++i) {
      inputs.push_back(i < samples ? sampled(i) : listed[i - samples]);
    }
    return inputs;
  }
};

}  // namespace halfulp::gen::binary64
