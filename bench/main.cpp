// halfulp_bench KEY=PATH... [FUNCTION...] prints one JSON line per measurement. scripts/bench runs it.
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <memory>
#include <set>

#include "peers.hpp"
#include "workloads.hpp"

namespace halfulp::bench {
namespace {

constexpr size_t kCached = 4096;
constexpr size_t kLarge = size_t{1} << 24;
constexpr int kRounds = 12;

// Loops that are timed together, each with the measure and the library that it stands for.
class Race {
 public:
  Race(std::string function, std::string format) : function_(std::move(function)), format_(std::move(format)) {}

  void add(const std::string& measure, const std::string& workload, const std::string& library, Loop loop) {
    labels_.push_back(fmt::format(R"("measure": "{}", "workload": "{}", "library": "{}")", measure, workload, library));
    const int bits = library.ends_with("avx512") ? 512 : (library.ends_with("avx2") ? 256 : 0);
    runners_.push_back({std::move(loop), bits});
  }

  void run(std::span<const uint32_t> x, size_t length, int rounds) const {
    const std::vector<double> times = time_interleaved(runners_, x, length, rounds);
    for (size_t i = 0; i < times.size(); ++i) {
      fmt::print(R"({{"function": "{}", "format": "{}", {}, "ns": {:.4g}}})"
                 "\n",
                 function_, format_, labels_[i], times[i]);
    }
  }

 private:
  std::string function_;
  std::string format_;
  std::vector<std::string> labels_;
  std::vector<Runner> runners_;
};

// Runs a loop on other arguments, so that figures that are compared come from one race.
Loop on_arguments(const Loop& loop, const std::vector<uint32_t>& x) {
  struct alignas(64) Aligned {
    uint32_t values[kCached];
  };
  auto copy = std::make_shared<Aligned>();
  std::ranges::copy(x, copy->values);
  return [loop, copy](const uint32_t* /*unused*/, uint32_t* y, size_t n) { loop(copy->values, y, n); };
}

void time_workload(const Peers& peers, const check::Shipped& function, Workload workload) {
  const std::string name = kWorkloadNames[static_cast<size_t>(workload)];
  const std::vector<uint32_t> x = arguments(function, workload, kCached);
  const bool typical = workload == Workload::kTypical;
  Race race(function.name, function.format);
  Race short_arrays = race;
  Race long_arrays = race;
  for (const ScalarEntry& entry : peers.scalars(function)) {
    race.add("throughput", name, entry.library, throughput_loop(entry.function, entry.signature));
    race.add("latency", name, entry.library, latency_loop(entry.function, entry.signature));
  }
  for (const ArrayEntry& entry : peers.arrays(function)) {
    race.add("array 4096", name, entry.library, entry.loop);
    short_arrays.add("array 16", name, entry.library, entry.loop);
    long_arrays.add("array 16M", name, entry.library, entry.loop);
    if (typical && entry.library.starts_with("halfulp")) {
      race.add("array 4096", "special beside typical", entry.library,
               on_arguments(entry.loop, arguments(function, Workload::kSpecial, kCached)));
    }
  }
  if (const check::Shipped* twin = check::find_shipped(function.name, "f32"); typical && twin && twin != &function) {
    for (const ArrayEntry& entry : Peers({}).arrays(*twin)) {
      race.add("array 4096", name, "binary32 " + entry.library,
               on_arguments(entry.loop, arguments(*twin, workload, kCached)));
    }
  }
  race.run(x, kCached, typical ? 3 * kRounds : kRounds / 4);
  short_arrays.run(x, 16, kRounds / 2);
  if (!typical) return;
  // The same arguments over and over, because drawing 16 million takes longer than timing them.
  const std::vector<uint32_t> pattern = arguments(function, workload, 16 * kCached);
  static std::vector<uint32_t> large(kLarge);
  for (size_t i = 0; i < kLarge; ++i) large[i] = pattern[i % (16 * kCached)];
  long_arrays.run(large, kLarge, 1);
}

template <class T>
void time_sincos(const Peers& peers, const std::string& format) {
  const check::Shipped* sine = check::find_shipped("sin", format);
  const auto find = [&](const char* name, const char* suffix) {
    return peers.find("halfulp", fmt::format("halfulp_{}_{}{}", name, format, suffix));
  };
  if (sine == nullptr || find("sincos", "") == nullptr) return;
  using Array = void (*)(const uint32_t*, uint32_t*, size_t);
  alignas(64) static T other[kCached];
  Race race("sincos", format);
  race.add("throughput", "typical", "halfulp",
           [f = reinterpret_cast<void (*)(T, T*, T*)>(find("sincos", ""))](const uint32_t* x, uint32_t* y, size_t n) {
             for (size_t i = 0; i < n; ++i) f(std::bit_cast<T>(x[i]), reinterpret_cast<T*>(y + i), other + i);
           });
  race.add("throughput", "typical", "sin and cos",
           [f = reinterpret_cast<T (*)(T)>(find("sin", "")), g = reinterpret_cast<T (*)(T)>(find("cos", ""))](
               const uint32_t* x, uint32_t* y, size_t n) {
             for (size_t i = 0; i < n; ++i) {
               y[i] = std::bit_cast<uint32_t>(f(std::bit_cast<T>(x[i])));
               other[i] = g(std::bit_cast<T>(x[i]));
             }
           });
  race.add("array 4096", "typical", "halfulp",
           [f = reinterpret_cast<void (*)(const uint32_t*, uint32_t*, T*, size_t)>(find("sincos", "_array"))](
               const uint32_t* x, uint32_t* y, size_t n) { f(x, y, other, n); });
  race.add("array 4096", "typical", "sin and cos",
           [f = reinterpret_cast<Array>(find("sin", "_array")), g = reinterpret_cast<Array>(find("cos", "_array"))](
               const uint32_t* x, uint32_t* y, size_t n) {
             f(x, y, n);
             g(x, reinterpret_cast<uint32_t*>(other), n);
           });
  race.run(arguments(*sine, Workload::kTypical, kCached), kCached, 3 * kRounds);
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
  const Peers peers(paths);
  for (const check::Shipped& function : check::shipped_functions()) {
    if (!wanted.empty() && !wanted.contains(function.name)) continue;
    for (const Workload workload : {Workload::kTypical, Workload::kDomain, Workload::kBits, Workload::kSpecial}) {
      time_workload(peers, function, workload);
    }
  }
  if (!wanted.empty() && !wanted.contains("sincos")) return;
  time_sincos<float>(peers, "f32");
  time_sincos<uint32_t>(peers, "p32");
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
