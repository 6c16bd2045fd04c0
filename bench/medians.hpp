// A quick race, for the benchmarks that print a table of their own.
#pragma once

#include <algorithm>
#include <array>
#include <chrono>
#include <functional>
#include <vector>

namespace halfulp::bench {

// The median nanoseconds per element of each, which take turns.
inline std::vector<double> race(const std::vector<std::function<void()>>& runners, size_t elements) {
  constexpr int kRounds = 41;
  std::vector<std::array<double, kRounds>> times(runners.size());
  for (int round = 0; round < kRounds; ++round) {
    for (size_t k = 0; k < runners.size(); ++k) {
      const auto start = std::chrono::steady_clock::now();
      runners[k]();
      times[k][round] = std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
    }
  }
  std::vector<double> medians;
  for (auto& all : times) {
    std::ranges::sort(all);
    medians.push_back(all[kRounds / 2] / static_cast<double>(elements));
  }
  return medians;
}

}  // namespace halfulp::bench
