#include "timing.hpp"

#include <halfulp/halfulp.h>

#include <algorithm>
#include <bit>
#include <chrono>
#include <map>
#include <random>

namespace halfulp::bench {
namespace {

template <class Function>
auto caller(void* function) {
  return reinterpret_cast<Function*>(function);
}

// Gives `make` a callable from element to element.
template <class Make>
Loop with_signature(void* function, Signature signature, Make make) {
  using Posit = halfulp_posit32;
  switch (signature) {
    case Signature::kFloat:
      return make(float{}, caller<float(float)>(function));
    case Signature::kDoubleOnFloats:
      return make(float{}, [f = caller<double(double)>(function)](float x) { return static_cast<float>(f(x)); });
    case Signature::kPosit:
      return make(Posit{}, caller<Posit(Posit)>(function));
    default:
      return make(Posit{}, [f = caller<double(double)>(function)](Posit x) {
        return halfulp_p32_from_double(f(halfulp_p32_to_double(x)));
      });
  }
}

// `next`, but not ready before `last` is: next | (last & 0), in the registers that the type lives in.
halfulp_posit32 after(halfulp_posit32 last, halfulp_posit32 next, uint32_t zero) {
  return {next.bits | (last.bits & zero)};
}
float after(float last, float next, uint32_t zero) {
#if defined(__x86_64__)
  asm("andps %1, %0\n\torps %2, %0" : "+&x"(last) : "x"(std::bit_cast<float>(zero)), "x"(next));
  return last;
#else
  return std::bit_cast<float>(std::bit_cast<uint32_t>(next) | (std::bit_cast<uint32_t>(last) & zero));
#endif
}

#if defined(__x86_64__)
using Floats8 = float __attribute__((vector_size(32), aligned(4), may_alias));
using Floats16 = float __attribute__((vector_size(64), aligned(4), may_alias));

[[gnu::target("avx2")]] void run_8(void* function, const uint32_t* x, uint32_t* y, size_t n) {
  const auto f = reinterpret_cast<Floats8 (*)(Floats8)>(function);
  for (size_t i = 0; i < n; i += 8) *reinterpret_cast<Floats8*>(y + i) = f(*reinterpret_cast<const Floats8*>(x + i));
}
[[gnu::target("avx512f")]] void run_16(void* function, const uint32_t* x, uint32_t* y, size_t n) {
  const auto f = reinterpret_cast<Floats16 (*)(Floats16)>(function);
  for (size_t i = 0; i < n; i += 16) *reinterpret_cast<Floats16*>(y + i) = f(*reinterpret_cast<const Floats16*>(x + i));
}
#endif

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

Loop throughput_loop(void* function, Signature signature) {
  return with_signature(function, signature, []<class T>(T, auto call) -> Loop {
    return [call](const uint32_t* x, uint32_t* y, size_t n) {
      const auto f = call;
      for (size_t i = 0; i < n; ++i) y[i] = std::bit_cast<uint32_t>(f(std::bit_cast<T>(x[i])));
    };
  });
}

Loop latency_loop(void* function, Signature signature) {
  return with_signature(function, signature, []<class T>(T, auto call) -> Loop {
    return [call](const uint32_t* x, uint32_t* y, size_t n) {
      const auto f = call;
      uint32_t zero = 0;
      asm("" : "+r"(zero));
      T last = {};
      for (size_t i = 0; i < n; ++i) last = f(after(last, std::bit_cast<T>(x[i]), zero));
      y[0] = std::bit_cast<uint32_t>(last);
    };
  });
}

Loop vector_loop([[maybe_unused]] void* function, [[maybe_unused]] int lanes) {
#if defined(__x86_64__)
  return [function, run = lanes == 8 ? run_8 : run_16](const uint32_t* x, uint32_t* y, size_t n) {
    run(function, x, y, n);
  };
#else
  return nullptr;
#endif
}

void* empty_function(Signature signature) {
  return signature == Signature::kPosit ? reinterpret_cast<void*>(identity<halfulp_posit32>)
                                        : reinterpret_cast<void*>(identity<float>);
}

std::vector<double> time_interleaved(const std::vector<Runner>& runners, std::span<const uint32_t> x, size_t length,
                                     int rounds) {
  using Clock = std::chrono::steady_clock;
  static std::vector<uint32_t> storage;
  // The output starts half a page after the input's end, so that loads do not look like the stores before them.
  constexpr size_t kGap = 512;
  const std::span<uint32_t> both = aligned(storage, 2 * x.size() + kGap);
  std::ranges::copy(x, both.begin());
  // The best of several passes, the first of which finds nothing cached.
  const auto burst = [&](const Loop& loop, std::chrono::microseconds duration) {
    double best = 1e9;
    for (Clock::time_point start = Clock::now(), end = start + duration; start < end;) {
      for (size_t i = 0; i < x.size(); i += length) loop(&both[i], &both[x.size() + kGap + i], length);
      const Clock::time_point now = Clock::now();
      best = std::min(best, std::chrono::duration<double, std::nano>(now - start).count());
      start = now;
    }
    return best / static_cast<double>(x.size());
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
