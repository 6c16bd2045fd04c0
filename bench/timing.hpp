// The loops that every library is timed in. Each function is called through a pointer.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace halfulp::bench {

// Elements are bit patterns, whatever the format.
using Loop = std::function<void(const uint32_t* x, uint32_t* y, size_t n)>;

// How a scalar function is called: float(float), double(double) on floats, posit(posit), or double(double) between
// our posit conversions.
enum class Signature { kFloat, kDoubleOnFloats, kPosit, kDoubleOnPosits };

Loop throughput_loop(void* function, Signature signature);
// Each argument depends on the last result.
Loop latency_loop(void* function, Signature signature);
// For a function of 8 or 16 floats.
Loop vector_loop(void* function, int lanes);
// A function that returns its argument.
void* empty_function(Signature signature);

struct Runner {
  Loop loop;
  // Of its vectors, or 0 for scalar code.
  int bits = 0;
};

// Nanoseconds per element for each runner, called on `length` elements at a time. They take turns in short bursts, and
// each gets its median burst. A best time would favour whichever loop met a rare quiet moment of a shared core.
std::vector<double> time_interleaved(const std::vector<Runner>& runners, std::span<const uint32_t> x, size_t length,
                                     int rounds);

}  // namespace halfulp::bench
