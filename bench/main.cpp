// halfulp_bench KEY=PATH... [cases=FOLDER] [format=F] [FUNCTION...] prints one JSON line per measurement.
// scripts/bench runs it.
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <set>

#include "check/built.hpp"
#include "doubles.hpp"
#include "race.hpp"
#include "workloads.hpp"

namespace halfulp::bench {
namespace {

constexpr size_t kLarge = size_t{1} << 24;

void time_workload(const Peers& peers, const check::Shipped& function, Workload workload) {
  const std::string name = kWorkloadNames[static_cast<size_t>(workload)];
  const std::vector<uint32_t> x = arguments(function, workload, kCached, kCached);
  const bool typical = workload == Workload::kTypical;
  Race race(function);
  Race short_arrays = race;
  Race long_arrays = race;
  for (const ScalarEntry& entry : peers.scalars(function)) {
    race.add("throughput", name, entry.library, throughput_loop(entry.callee));
    race.add("latency", name, entry.library, latency_loop(entry.callee));
  }
  for (const ArrayEntry& entry : peers.arrays(function)) {
    race.add("array 4096", name, entry.library, entry.loop);
    short_arrays.add("array 16", name, entry.library, entry.loop);
    long_arrays.add("array 16M", name, entry.library, entry.loop);
    if (typical && entry.library.starts_with("halfulp")) {
      race.add("array 4096", "special beside typical", entry.library,
               on_arguments(entry.loop, arguments(function, Workload::kSpecial, kCached, kCached)));
      for (const auto& [kind, exact] : exact_cases(function, kCached)) {
        race.add("array 4096", "exact: " + kind, entry.library, on_arguments(entry.loop, exact));
      }
    }
  }
  if (const check::Shipped* twin = check::find_shipped(function.name, "f32"); typical && twin && twin != &function) {
    for (const ArrayEntry& entry : Peers({}).arrays(*twin)) {
      race.add("array 4096", name, "binary32 " + entry.library,
               on_arguments(entry.loop, arguments(*twin, workload, kCached, kCached)));
    }
  }
  race.run(x, kCached, typical ? 3 * kRounds : kRounds / 4);
  short_arrays.run(arguments(function, workload, kCached, 16), 16, kRounds / 2);
  if (!typical || function.signature.arguments > 1) return;
  // The same arguments over and over, because drawing 16 million takes longer than timing them.
  const std::vector<uint32_t> pattern = arguments(function, workload, 16 * kCached, kCached);
  static std::vector<uint32_t> large(kLarge);
  for (size_t i = 0; i < kLarge; ++i) large[i] = pattern[i % (16 * kCached)];
  long_arrays.run(large, kLarge, 1);
}

// Beside its parts, one after the other.
void time_joint(const check::Shipped& function) {
  Race race(function);
  for (const detail::Isa isa : {detail::kScalar, detail::active_isa()}) {
    std::vector<Loop> parts;
    for (const std::string& part : function.parts)
      parts.push_back(check::find_shipped(part, function.format)->backends[isa]);
    const char* measure = isa == detail::kScalar ? "throughput" : "array 4096";
    race.add(measure, "joint", "halfulp", function.backends[isa]);
    race.add(measure, "joint", "its parts", [parts](const uint32_t* x, uint32_t* y, size_t n) {
      for (size_t k = 0; k < parts.size(); ++k) parts[k](x, y + k * n, n);
    });
  }
  race.run(arguments(function, Workload::kTypical, kCached, kCached), kCached, 3 * kRounds);
}

void run(const std::vector<std::string>& words) {
  std::map<std::string, std::string> paths;
  std::set<std::string> wanted;
  for (const std::string& word : words) {
    if (const size_t equals = word.find('='); equals != std::string::npos) {
      paths[word.substr(0, equals)] = word.substr(equals + 1);
    } else {
      wanted.insert(word);
    }
  }
  const std::string cases_folder = paths["cases"];
  const std::string format = paths["format"];
  paths.erase("cases");
  paths.erase("format");
  const Peers peers(paths);
  const auto is_wanted = [&](const check::Listed& function) {
    return (wanted.empty() || wanted.contains(function.name)) && (format.empty() || format == function.format);
  };
  for (const check::binary64::Shipped& function : check::binary64::shipped_functions()) {
    if (is_wanted(function)) time_doubles(peers, function, cases_folder);
  }
  for (const check::Shipped& function : check::shipped_functions()) {
    if (!is_wanted(function)) continue;
    if (function.is_joint()) {
      time_joint(function);
      continue;
    }
    for (const Workload workload : {Workload::kTypical, Workload::kDomain, Workload::kBits, Workload::kSpecial}) {
      time_workload(peers, function, workload);
    }
  }
}

}  // namespace
}  // namespace halfulp::bench

int main(int argc, char** argv) {
  try {
    halfulp::bench::run({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "halfulp_bench: %s\n", error.what());
    return 2;
  }
}
