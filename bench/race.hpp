// Loops that are timed together, each with the measure and the library that it stands for.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "peers.hpp"
#include "workloads.hpp"

namespace halfulp::bench {

inline constexpr size_t kCached = 4096;
inline constexpr int kRounds = 12;

inline void print_measurement(const check::Listed& function, const std::string& labels, const char* unit,
                              double value) {
  fmt::print("{{\"function\": \"{}\", \"format\": \"{}\", {}, \"{}\": {:.4g}}}\n", function.name, function.format,
             labels, unit, value);
}
inline std::string labels_of(const std::string& measure, const std::string& workload, const std::string& library) {
  return fmt::format(R"("measure": "{}", "workload": "{}", "library": "{}")", measure, workload, library);
}

class Race {
 public:
  explicit Race(const check::Listed& function) : function_(&function) {}

  void add(const std::string& measure, const std::string& workload, const std::string& library, Loop loop) {
    labels_.push_back(labels_of(measure, workload, library));
    const int bits = library.ends_with("avx512") ? 512 : (library.ends_with("avx2") ? 256 : 0);
    runners_.push_back({std::move(loop), bits});
  }

  // The length is in words.
  void run(std::span<const uint32_t> x, size_t length, int rounds) const {
    const std::vector<double> times = time_interleaved(runners_, function_->signature, x, length, rounds);
    for (size_t i = 0; i < times.size(); ++i) {
      print_measurement(*function_, labels_[i], "ns", times[i] * static_cast<double>(words_in(*function_)));
    }
  }

 private:
  const check::Listed* function_;
  std::vector<std::string> labels_;
  std::vector<Runner> runners_;
};

// Runs a loop on other arguments, so that figures that are compared come from one race.
inline Loop on_arguments(const Loop& loop, const std::vector<uint32_t>& x) {
  struct alignas(64) Aligned {
    uint32_t values[check::kMostArguments * 2 * kCached];
  };
  auto copy = std::make_shared<Aligned>();
  std::ranges::copy(x, copy->values);
  return [loop, copy](const uint32_t* /*unused*/, uint32_t* y, size_t n) { loop(copy->values, y, n); };
}

inline std::vector<ArrayEntry> arrays_of(const Peers& peers, const check::Shipped& function) {
  std::vector<ArrayEntry> entries;
  for (const detail::Isa isa : {detail::kAvx2, detail::kAvx512, detail::kNeon}) {
    if (function.backends[isa])
      std::ranges::copy(peers.arrays(function, isa, array_loop(function, isa)), std::back_inserter(entries));
  }
  return entries;
}

// An array's cached loop, and ours also in short calls and on each shape of data. SLEEF sets the pace for large angles.
inline void add_arrays(Race& race, const check::Listed& function, const ArrayEntry& entry) {
  race.add("array 4096", "typical", entry.library, entry.loop);
  const bool is_ours = entry.library.starts_with("halfulp");
  for (const auto& [kind, inputs] : shaped_inputs(function, kCached)) {
    if (is_ours || (kind == "large angles" && entry.library.starts_with("sleef")))
      race.add("array 4096", kind, entry.library, on_arguments(entry.loop, words_of(function, inputs)));
  }
  if (entry.symbol == nullptr || function.signature.arguments + function.signature.results > 2) return;
  race.add("array 16", "typical", entry.library, short_calls_loop(entry.symbol, 16, words_in(function)));
  for (const size_t length : {2, 3, 4, 5, 7, 9}) {
    race.add("short arrays", fmt::format("typical: {} elements", length), entry.library,
             short_calls_loop(entry.symbol, length, words_in(function)));
  }
}

}  // namespace halfulp::bench
