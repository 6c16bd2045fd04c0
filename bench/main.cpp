// halfulp_bench KEY=PATH... [cases=FOLDER] [format=F] [FUNCTION...] prints one JSON line per measurement.
// scripts/bench runs it. With the key `recipe`, it times the calls that examples/paper compares, and nothing else.
// With only=cliffs, it lists each family of arguments that is slower than its limit.
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <set>

#include "check/built.hpp"
#include "check/probes.hpp"
#include "cliffs.hpp"
#include "mixed.hpp"
#include "race.hpp"
#include "workloads.hpp"

namespace halfulp::bench {
namespace {

constexpr size_t kLarge = size_t{1} << 24;

// The slowest family of normal arguments, and the slowest with subnormals, beside the typical ones.
void add_slowest_families(Race& race, const check::Shipped& function, const Loop& calls) {
  std::set<bool> added;
  for (const Family& family : time_families(function, calls)) {
    if (!added.insert(family.has_subnormals).second) continue;
    race.add("throughput", family.workload(), "halfulp",
             on_arguments(calls, words_of(function, repeated(family.inputs, kCached))));
  }
}

void list_cliffs(const Peers& peers, const check::Shipped& function) {
  for (const Family& family : time_families(function, throughput_loop(peers.scalars(function).at(0).callee))) {
    if (family.ratio <= family.limit()) continue;
    print_measurement(function, labels_of("throughput", family.workload(), "halfulp"), "ratio", family.ratio);
  }
}

void time_typical(const Peers& peers, const check::Shipped& function) {
  Race race(function);
  for (const ScalarEntry& entry : peers.scalars(function)) {
    race.add("throughput", "typical", entry.library, throughput_loop(entry.callee));
    race.add("latency", "typical", entry.library, latency_loop(entry.callee));
    if (entry.library != "halfulp") continue;
    race.add("throughput", "rounding up", entry.library, rounding_up(throughput_loop(entry.callee)));
    if (function.format == "f32") add_slowest_families(race, function, throughput_loop(entry.callee));
  }
  for (const ArrayEntry& entry : arrays_of(peers, function)) {
    add_arrays(race, function, entry);
    if (entry.library.starts_with("halfulp"))
      race.add("array 4096", "rounding up", entry.library, rounding_up(entry.loop));
  }
  if (const check::Shipped* twin = check::find_shipped(function.name, "f32"); twin != nullptr && twin != &function) {
    for (const ArrayEntry& entry : arrays_of(Peers({}), *twin)) {
      race.add("array 4096", "typical", "binary32 " + entry.library,
               on_arguments(entry.loop, arguments(*twin, Workload::kTypical, kCached, kCached)));
    }
  }
  race.run(arguments(function, Workload::kTypical, kCached, kCached), kCached, 3 * kRounds);
}

// A function in stages, on typical and on hard arguments, and how often it comes to balls.
void time_staged(const Peers& peers, const check::Shipped& function, const std::string& cases_folder) {
  Race race(function);
  for (const ScalarEntry& entry : peers.scalars(function)) {
    const Loop loop = function.is_joint() ? two_results_loop(entry.callee.function) : throughput_loop(entry.callee);
    race.add("throughput", "typical", entry.library, loop);
    if (function.is_joint()) continue;
    race.add("latency", "typical", entry.library, latency_loop(entry.callee));
    if (entry.library != "halfulp") continue;
    race.add("throughput", "hard", entry.library,
             on_arguments(loop, words_of(function, hard_inputs(function, cases_folder, kCached))));
    add_slowest_families(race, function, loop);
  }
  for (const ArrayEntry& entry : arrays_of(peers, function)) add_arrays(race, function, entry);
  race.run(words_of(function, typical_inputs(function, kCached)), words_in(function) * kCached, 3 * kRounds);

  const check::Probe* probe = check::find_probe(function);
  if (probe == nullptr) return;
  const Inputs inputs = typical_inputs(function, 1'000'000);
  const auto count =
      std::ranges::count_if(inputs, [&](const check::Point& x) { return probe->trace(x).ball_bits != 0; });
  print_measurement(function, labels_of("precise path", "typical", "halfulp"), "share",
                    static_cast<double>(count) / static_cast<double>(inputs.size()));
}

void time_spread(const Peers& peers, const check::Shipped& function, Workload workload) {
  const std::string name = kWorkloadNames[static_cast<size_t>(workload)];
  Race race(function);
  for (const ScalarEntry& entry : peers.scalars(function))
    race.add("throughput", name, entry.library, throughput_loop(entry.callee));
  for (const ArrayEntry& entry : arrays_of(peers, function)) race.add("array 4096", name, entry.library, entry.loop);
  race.run(arguments(function, workload, kCached, kCached), kCached, kRounds / 4);
}

// The same arguments over and over, because drawing 16 million takes longer than timing them.
void time_uncached(const Peers& peers, const check::Shipped& function) {
  Race race(function);
  for (const ArrayEntry& entry : arrays_of(peers, function))
    race.add("array 16M", "typical", entry.library, entry.loop);
  const std::vector<uint32_t> pattern = arguments(function, Workload::kTypical, 16 * kCached, kCached);
  static std::vector<uint32_t> large(kLarge);
  for (size_t i = 0; i < kLarge; ++i) large[i] = pattern[i % (16 * kCached)];
  race.run(large, kLarge, 1);
}

void time_recipe(const Peers& peers, const check::Shipped& function) {
  for (const auto& [workload, count] : {std::pair(Workload::kTypical, kCached), {Workload::kInOrder, 128 * kCached}}) {
    Race race(function);
    for (const ScalarEntry& entry : peers.scalars(function))
      race.add("throughput", kWorkloadNames[static_cast<size_t>(workload)], entry.library,
               throughput_loop(entry.callee));
    race.run(arguments(function, workload, count, count), count, count == kCached ? 9 * kRounds : 5);
  }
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
  const bool lists_cliffs = paths["only"] == "cliffs";
  for (const char* key : {"cases", "format", "only"}) paths.erase(key);
  const Peers peers(paths);
  const auto is_wanted = [&](const check::Listed& function) {
    return (wanted.empty() || wanted.contains(function.name)) && (format.empty() || format == function.format);
  };
  for (const check::Shipped& function : check::shipped_functions()) {
    if (!is_wanted(function) || function.chunks() == 0 || function.is_composed || function.is_further()) continue;
    if (lists_cliffs) {
      if (function.format != "p32" && !function.is_joint()) list_cliffs(peers, function);
      continue;
    }
    if (function.data == nullptr) {
      if (!function.signature.ends_in_sign) time_staged(peers, function, cases_folder);
      continue;
    }
    if (function.is_joint() || paths.contains("recipe")) {
      function.is_joint() ? time_joint(function) : time_recipe(peers, function);
      continue;
    }
    time_typical(peers, function);
    for (const Workload workload : {Workload::kDomain, Workload::kBits}) time_spread(peers, function, workload);
    if (function.signature.arguments == 1) time_uncached(peers, function);
  }
  for (const std::string mixed : {"f64", "f32"}) {
    if (wanted.empty() && (format.empty() || format == mixed) && !lists_cliffs && !paths.contains("recipe"))
      time_mixed(peers, mixed);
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
