#include "doubles.hpp"

#include <cmath>
#include <fstream>

#include "check/probes.hpp"
#include "race.hpp"
#include "workloads.hpp"

namespace halfulp::bench {
namespace {

using check::binary64::Input;

Inputs hard_inputs(const check::binary64::Shipped& function, const std::string& folder) {
  Inputs inputs;
  std::ifstream file(fmt::format("{}/f64-{}.txt", folder, function.name));
  for (std::string line; !folder.empty() && std::getline(file, line);) {
    char* rest = nullptr;
    const double first = std::strtod(line.c_str(), &rest);
    if (rest != line.c_str()) inputs.push_back({first, std::strtod(rest + (*rest == ',' ? 1 : 0), nullptr)});
  }
  if (!inputs.empty()) return inputs;
  inputs = check::binary64::recorded_inputs(function.signature.arguments, function.checks[0].hard_cases);
  inputs.resize(inputs.size() - check::binary64::kRecordedSamples);
  return inputs;
}

// kCached of them, repeated if need be.
Inputs filled(const Inputs& inputs) {
  Inputs repeated(kCached);
  for (size_t i = 0; i < kCached; ++i) repeated[i] = inputs[i % inputs.size()];
  return repeated;
}

Loop on_words(const check::binary64::ArrayFunction& function) {
  return [function](const uint32_t* x, uint32_t* y, size_t n) {
    function(reinterpret_cast<const double*>(x), reinterpret_cast<double*>(y), n / 2);
  };
}

// For sincos, the peer is glibc's.
Loop two_results_loop(void* address) {
  return on_words(
      [function = reinterpret_cast<void (*)(double, double*, double*)>(address)](const double* x, double* y, size_t n) {
        const auto f = function;
        for (size_t i = 0; i < n; ++i) f(x[i], y + i, y + n + i);
      });
}

void print_share_for_balls(const check::Listed& function) {
  const check::binary64::Probe* probe = check::binary64::find_probe(function.name);
  if (probe == nullptr) return;
  const Inputs inputs = typical_inputs(function, 1'000'000);
  const auto count =
      std::ranges::count_if(inputs, [&](const Input& input) { return probe->trace(input).ball_bits != 0; });
  print_measurement(function, labels_of("precise path", "typical", "halfulp"), "share",
                    static_cast<double>(count) / static_cast<double>(inputs.size()));
}

}  // namespace

void time_doubles(const Peers& peers, const check::binary64::Shipped& function, const std::string& cases_folder) {
  if (function.signature.ends_in_sign) return;
  Race race(function);
  for (const ScalarEntry& entry : peers.scalars(function)) {
    race.add("throughput", "typical", entry.library,
             function.is_joint() ? two_results_loop(entry.callee.function) : throughput_loop(entry.callee));
    if (function.is_joint()) continue;
    race.add("latency", "typical", entry.library, latency_loop(entry.callee));
    if (entry.library != "halfulp") continue;
    race.add(
        "throughput", "hard", entry.library,
        on_arguments(throughput_loop(entry.callee), words_of(function, filled(hard_inputs(function, cases_folder)))));
  }
  for (const detail::Isa isa : {detail::kAvx2, detail::kAvx512, detail::kNeon}) {
    if (!function.backends[isa]) continue;
    for (const ArrayEntry& entry : peers.arrays(function, isa, on_words(function.backends[isa])))
      add_arrays(race, function, entry);
  }
  race.run(words_of(function, typical_inputs(function, kCached)), 2 * kCached, 3 * kRounds);
  print_share_for_balls(function);
}

}  // namespace halfulp::bench
