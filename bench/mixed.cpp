#include "mixed.hpp"

#include <algorithm>
#include <chrono>

#include "check/built.hpp"
#include "race.hpp"

namespace halfulp::bench {
namespace {

constexpr std::array kMixed = {"exp", "log", "pow", "sin", "cos", "tan", "atan2", "exp2", "log2", "asin"};
// Of each function.
constexpr size_t kFresh = size_t{1} << 16;
constexpr int kPasses = 9;

// A turn is so many elements of one function.
void time_turns(const std::vector<const check::Shipped*>& functions, const char* measure, size_t turn,
                std::map<std::string, std::vector<Loop>> libraries) {
  std::erase_if(libraries, [&](const auto& library) { return library.second.size() != functions.size(); });
  std::vector<Inputs> inputs;
  inputs.reserve(functions.size());
  for (const check::Shipped* function : functions)
    inputs.push_back(typical_inputs(*function, kFresh * functions.size()));
  // The arguments lie in the order of their use, and no two functions have the same.
  std::vector<uint32_t> x;
  for (size_t i = 0; i < inputs[0].size(); i += turn) {
    const size_t k = i / turn % functions.size();
    const auto first = inputs[k].begin() + static_cast<ptrdiff_t>(i);
    std::ranges::copy(words_of(*functions[k], {first, first + static_cast<ptrdiff_t>(turn)}), std::back_inserter(x));
  }
  std::vector<uint32_t> y(turn * words_in(*functions[0]));
  std::map<std::string, std::vector<double>> times;
  for (int pass = 0; pass < kPasses; ++pass) {
    for (const auto& [library, loops] : libraries) {
      const auto start = std::chrono::steady_clock::now();
      for (const uint32_t* next = x.data(); next != x.data() + x.size();) {
        for (size_t k = 0; k < loops.size(); next += y.size() * functions[k++]->signature.arguments)
          loops[k](next, y.data(), y.size());
      }
      times[library].push_back(
          std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count());
    }
  }
  check::Listed mixed = *functions[0];
  mixed.name = "mixed";
  for (auto& [library, passes] : times) {
    std::ranges::sort(passes);
    print_measurement(mixed, labels_of(measure, "mixed", library), "ns",
                      passes[kPasses / 2] / static_cast<double>(inputs[0].size()));
  }
}

}  // namespace

void time_mixed(const Peers& peers, const std::string& format) {
  std::vector<const check::Shipped*> functions;
  std::map<std::string, std::vector<Loop>> calls;
  std::map<std::string, std::vector<Loop>> arrays;
  for (const char* name : kMixed) {
    const check::Shipped* function = functions.emplace_back(check::find_shipped(name, format));
    if (function == nullptr) return;
    for (const ScalarEntry& entry : peers.scalars(*function))
      calls[entry.library].push_back(throughput_loop(entry.callee));
    for (const ArrayEntry& entry : arrays_of(peers, *function)) arrays[entry.library].push_back(entry.loop);
  }
  time_turns(functions, "throughput", 4, calls);
  time_turns(functions, "array 256", 256, arrays);
}

}  // namespace halfulp::bench
