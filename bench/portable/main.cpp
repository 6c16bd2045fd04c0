// Times each IEEE function with one result beside the platform's, and its _rounded and array forms beside itself.
#include <halfulp/halfulp.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <functional>
#include <map>
#include <numeric>
#include <random>
#include <vector>

#include "bench/typical.hpp"

namespace halfulp::bench {
namespace {

constexpr size_t kCount = 4096;
enum Runner { kPlain, kLibm, kNearest, kUp, kArray, kRunners };
using Times = std::array<double, kRunners>;

// The best of many turns, in nanoseconds for each element. 0 for a loop that is missing.
Times time_in_turns(const std::array<std::function<void()>, kRunners>& loops) {
  constexpr int kRepeats = 8;
  Times best = {};
  for (int turn = 0; turn < 40; ++turn) {
    for (size_t k = 0; k < loops.size(); ++k) {
      if (!loops[k]) continue;
      const auto start = std::chrono::steady_clock::now();
      for (int repeat = 0; repeat < kRepeats; ++repeat) loops[k]();
      const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
      best[k] = std::min(turn == 0 ? HUGE_VAL : best[k], time.count() / (kRepeats * kCount));
    }
  }
  return best;
}

template <class T>
struct Libm {
  using Unary = T (*)(T);
  using Binary = T (*)(T, T);
#define HALFULP_OF_LIBM(name)                             \
  {                                                       \
#name, [](auto... x) -> T { return std::name(x...); } \
  }

  static Unary find(const std::string& name, Unary /*ours*/) {
    static std::map<std::string, Unary> all = {
        HALFULP_OF_LIBM(exp),   HALFULP_OF_LIBM(exp2),  HALFULP_OF_LIBM(expm1),  HALFULP_OF_LIBM(log),
        HALFULP_OF_LIBM(log2),  HALFULP_OF_LIBM(log10), HALFULP_OF_LIBM(log1p),  HALFULP_OF_LIBM(sin),
        HALFULP_OF_LIBM(cos),   HALFULP_OF_LIBM(tan),   HALFULP_OF_LIBM(asin),   HALFULP_OF_LIBM(acos),
        HALFULP_OF_LIBM(atan),  HALFULP_OF_LIBM(sinh),  HALFULP_OF_LIBM(cosh),   HALFULP_OF_LIBM(tanh),
        HALFULP_OF_LIBM(asinh), HALFULP_OF_LIBM(acosh), HALFULP_OF_LIBM(atanh),  HALFULP_OF_LIBM(cbrt),
        HALFULP_OF_LIBM(erf),   HALFULP_OF_LIBM(erfc),  HALFULP_OF_LIBM(tgamma), HALFULP_OF_LIBM(lgamma)};
    return all[name];
  }
  static Binary find(const std::string& name, Binary /*ours*/) {
    static std::map<std::string, Binary> all = {HALFULP_OF_LIBM(pow), HALFULP_OF_LIBM(atan2), HALFULP_OF_LIBM(hypot)};
    return all[name];
  }
};

template <class T, class... Arguments, class Rounded, class Array>
Times time_function(const std::string& name, T (*plain)(Arguments...), Rounded rounded, Array array) {
  std::mt19937 random(1);
  std::vector<T> x(2 * kCount);
  std::vector<T> y(kCount);
  for (size_t i = 0; i < x.size(); ++i)
    x[i] = static_cast<T>(typical(name, i / kCount, static_cast<double>(random()) * 0x1.4p-28 - 10));
  const auto calls = [&](auto function, auto... mode) -> std::function<void()> {
    if (function == nullptr) return nullptr;
    return [=, from = x.data(), to = y.data()] {
      const volatile auto hidden = function;
      const auto call = hidden;
      for (size_t i = 0; i < kCount; ++i) {
        if constexpr (sizeof...(Arguments) == 1) {
          to[i] = call(from[i], mode...);
        } else {
          to[i] = call(from[i], from[kCount + i], mode...);
        }
      }
    };
  };
  const auto whole = [&] {
    if constexpr (sizeof...(Arguments) == 1) {
      array(x.data(), y.data(), kCount);
    } else {
      array(x.data(), x.data() + kCount, y.data(), kCount);
    }
  };
  return time_in_turns({calls(plain), calls(Libm<T>::find(name, plain)), calls(rounded, HALFULP_NEAREST),
                        calls(rounded, HALFULP_UP), whole});
}

class Table {
 public:
  void add(const char* name, const char* format, const Times& times) {
    const std::array ratios = {times[kLibm] == 0 ? 0 : times[kPlain] / times[kLibm], times[kNearest] / times[kPlain],
                               times[kUp] / times[kPlain], times[kArray] / times[kPlain]};
    std::printf("%-8s %s %7.2f", name, format, times[kPlain]);
    for (size_t k = 0; k < ratios.size(); ++k) {
      ratios[k] == 0 ? std::printf("%13s", "-") : std::printf("%13.2f", ratios[k]);
      if (ratios[k] != 0) logarithms_[format][k].push_back(std::log(ratios[k]));
    }
    std::printf("\n");
  }
  void print_means() const {
    for (const auto& [format, columns] : logarithms_) {
      std::printf("%-8s %s %7s", "mean", format.c_str(), "");
      for (const std::vector<double>& column : columns)
        std::printf("%13.2f", std::exp(std::reduce(column.begin(), column.end()) / static_cast<double>(column.size())));
      std::printf("\n");
    }
  }

 private:
  std::map<std::string, std::array<std::vector<double>, kRunners - 1>> logarithms_;
};

}  // namespace
}  // namespace halfulp::bench

int main() {
  using namespace halfulp::bench;
  std::printf("arrays: %s\n%20s%13s%13s%13s%13s\n", halfulp_isa(), "ns", "call/libm", "nearest/call", "up/call",
              "array/call");
  Table table;
#define HALFULP_IF_FAST(...) __VA_ARGS__
#define HALFULP_IF_SLOW(...)
#define HALFULP_IF_JOINT(...)
#define HALFULP_IF_COMPOSED(...)
#define HALFULP_IF_UNRECORDED(...)
#define HALFULP_BUILT(name, signature, format, kind)                                                 \
  HALFULP_IF_##kind(HALFULP_IF_IEEE_##format(                                                        \
      table.add(#name, #format,                                                                      \
                time_function(#name, halfulp_##name##_##format, halfulp_##name##_##format##_rounded, \
                              halfulp_##name##_##format##_array));))
#include "built_units.inc"
  table.print_means();
}
