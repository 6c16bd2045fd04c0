#include "timing.hpp"

#include <halfulp/halfulp.h>

#include <algorithm>
#include <bit>
#include <chrono>
#include <cstring>
#include <map>
#include <random>

#include "dispatch/targets.hpp"
#include "vector_loops.hpp"

HALFULP_DECLARE_IN_EVERY_TARGET(bench::VectorLoop kVectorLoop)

namespace halfulp::bench {
namespace {

template <class T, size_t>
using Repeat = T;

// Gives `make` the element type, the argument numbers, and a callable from elements to an element.
template <class Make, size_t... K>
Loop with_passing(Callee callee, Make make, std::index_sequence<K...> arguments) {
  using Posit = halfulp_posit32;
  const auto on_doubles = reinterpret_cast<double (*)(Repeat<double, K>...)>(callee.function);
  switch (callee.passing) {
    case Passing::kDouble:
      return make(double{}, arguments, on_doubles);
    case Passing::kFloat:
      return make(float{}, arguments, reinterpret_cast<float (*)(Repeat<float, K>...)>(callee.function));
    case Passing::kDoubleOnFloats:
      return make(float{}, arguments, [=](auto... x) { return static_cast<float>(on_doubles(x...)); });
    case Passing::kPosit:
      return make(Posit{}, arguments, reinterpret_cast<Posit (*)(Repeat<Posit, K>...)>(callee.function));
    default:
      return make(Posit{}, arguments,
                  [=](auto... x) { return halfulp_p32_from_double(on_doubles(halfulp_p32_to_double(x)...)); });
  }
}
template <class Make>
Loop with_passing(Callee callee, Make make) {
  return callee.arguments == 1 ? with_passing(callee, make, std::index_sequence<0>())
                               : with_passing(callee, make, std::index_sequence<0, 1>());
}

// `next`, but not ready before `last` is: next | (last & 0), in the registers that the type lives in.
halfulp_posit32 after(halfulp_posit32 last, halfulp_posit32 next, uint32_t zero) {
  return {next.bits | (last.bits & zero)};
}
template <class T>
T after(T last, T next, uint32_t zero) {
  using Bits = std::conditional_t<sizeof(T) == sizeof(uint32_t), uint32_t, uint64_t>;
#if defined(__x86_64__)
  asm("andps %1, %0\n\torps %2, %0" : "+&x"(last) : "x"(std::bit_cast<T>(Bits{zero})), "x"(next));
  return last;
#else
  return std::bit_cast<T>(std::bit_cast<Bits>(next) | (std::bit_cast<Bits>(last) & zero));
#endif
}

template <class T>
T element_at(const uint32_t* words) {
  T element;
  std::memcpy(&element, words, sizeof element);
  return element;
}
template <class T>
void put(uint32_t* words, T element) {
  std::memcpy(words, &element, sizeof element);
}

template <class T>
T identity(T x) {
  return x;
}

// Elements from a cache line's start.
std::span<uint32_t> aligned(std::vector<uint32_t>& storage, size_t count) {
  constexpr size_t kLine = 64;
  storage.resize(count + kLine);
  return {storage.data() + (kLine - reinterpret_cast<uintptr_t>(storage.data()) % kLine) / sizeof(uint32_t), count};
}

}  // namespace

Loop array_loop(const check::Shipped& function, detail::Isa isa) {
  return [run = function.backends[isa], words = words_in(function)](const uint32_t* x, uint32_t* y, size_t n) {
    run(x, y, n / words);
  };
}

Loop two_results_loop(void* function) {
  return [function](const uint32_t* x, uint32_t* y, size_t n) {
    const auto f = reinterpret_cast<void (*)(double, void*, void*)>(function);
    for (size_t i = 0; i < n; i += 2) f(element_at<double>(x + i), y + i, y + n + i);
  };
}

Loop throughput_loop(Callee callee) {
  return with_passing(callee, []<class T, size_t... K>(T, std::index_sequence<K...>, auto call) -> Loop {
    return [call](const uint32_t* x, uint32_t* y, size_t n) {
      const auto f = call;
      for (size_t i = 0; i < n; i += sizeof(T) / sizeof *x) put(y + i, f(element_at<T>(x + K * n + i)...));
    };
  });
}

Loop latency_loop(Callee callee) {
  return with_passing(callee, []<class T, size_t... K>(T, std::index_sequence<K...>, auto call) -> Loop {
    return [call](const uint32_t* x, uint32_t* y, size_t n) {
      const auto f = call;
      uint32_t zero = 0;
      asm("" : "+r"(zero));
      T last = {};
      for (size_t i = 0; i < n; i += sizeof(T) / sizeof *x)
        last = f(after(last, element_at<T>(x + K * n + i), zero)...);
      put(y, last);
    };
  });
}

Loop vector_loop(void* function, detail::Isa isa, size_t arguments) {
  using namespace detail;
  const VectorLoop* const copies[] = {HALFULP_BY_ISA(nullptr, kVectorLoop)};
  return [=, run = *copies[isa]](const uint32_t* x, uint32_t* y, size_t n) {
    run(function, x, arguments == 2 ? x + n : nullptr, y, n);
  };
}

Loop short_calls_loop(void* function, size_t length, size_t words) {
  return [=](const uint32_t* x, uint32_t* y, size_t n) {
    const auto f = reinterpret_cast<void (*)(const void*, void*, size_t)>(function);
    for (size_t i = 0, step = length * words; i + step <= n; i += step) f(x + i, y + i, length);
  };
}

Loop rounding_up(const Loop& loop) {
  return [loop](const uint32_t* x, uint32_t* y, size_t n) {
    const check::ScopedMode scope(check::kUp);
    loop(x, y, n);
  };
}

void* empty_function(Passing passing) {
  return passing == Passing::kPosit ? reinterpret_cast<void*>(identity<halfulp_posit32>)
                                    : reinterpret_cast<void*>(identity<float>);
}

std::vector<double> time_interleaved(const std::vector<Runner>& runners, check::Signature signature,
                                     std::span<const uint32_t> x, size_t length, int rounds) {
  using Clock = std::chrono::steady_clock;
  static std::vector<uint32_t> storage;
  // The output starts half a page after the input's end, so that loads do not look like the stores before them.
  constexpr size_t kGap = 512;
  const size_t count = x.size() / signature.arguments;
  const std::span<uint32_t> both = aligned(storage, x.size() + kGap + signature.results * count);
  std::ranges::copy(x, both.begin());
  // The best of several passes, the first of which finds nothing cached.
  const auto burst = [&](const Loop& loop, std::chrono::microseconds duration) {
    double best = 1e9;
    for (Clock::time_point start = Clock::now(), end = start + duration; start < end;) {
      for (size_t i = 0; i < count; i += length) {
        loop(&both[signature.arguments * i], &both[x.size() + kGap + signature.results * i], length);
      }
      const Clock::time_point now = Clock::now();
      best = std::min(best, std::chrono::duration<double, std::nano>(now - start).count());
      start = now;
    }
    return best / static_cast<double>(count);
  };

  // Wide vectors lower the clock of some CPUs, and it takes 2 ms to come back. So the runners of one width go
  // together, once the clock has settled, for a few rounds.
  constexpr int kRoundsTogether = 6;
  std::map<int, std::vector<size_t>> groups;
  for (size_t i = 0; i < runners.size(); ++i) groups[runners[i].bits].push_back(i);
  std::vector<std::vector<double>> bursts(runners.size());
  std::mt19937 random(1);
  for (int first = 0; first < rounds; first += kRoundsTogether) {
    for (auto& [bits, group] : groups) {
      if (rounds > 1) burst(runners[group[0]].loop, std::chrono::microseconds(2500));
      for (int round = first; round < std::min(first + kRoundsTogether, rounds); ++round) {
        std::ranges::shuffle(group, random);
        for (const size_t i : group) bursts[i].push_back(burst(runners[i].loop, std::chrono::microseconds(80)));
      }
    }
  }
  std::vector<double> medians(runners.size());
  for (size_t i = 0; i < runners.size(); ++i) {
    std::ranges::sort(bursts[i]);
    medians[i] = bursts[i][rounds / 2];
  }
  return medians;
}

}  // namespace halfulp::bench
