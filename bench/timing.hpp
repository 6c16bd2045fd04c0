// The loops that every library is timed in. Each function is called through a pointer.
#pragma once

#include "check/shipped.hpp"

namespace halfulp::bench {

// Elements are bit patterns, whatever the format, in one column of n words for each argument and each result.
// A double takes two words.
using Loop = std::function<void(const uint32_t* x, uint32_t* y, size_t n)>;

inline size_t words_in(const check::Listed& function) { return function.bytes / sizeof(uint32_t); }

// What a scalar function takes and gives: doubles, floats, doubles made of floats, posits, or doubles between our posit
// conversions.
enum class Passing { kDouble, kFloat, kDoubleOnFloats, kPosit, kDoubleOnPosits };
struct Callee {
  void* function;
  Passing passing;
  size_t arguments;
};

Loop array_loop(const check::Shipped& function, detail::Isa isa);
Loop throughput_loop(Callee callee);
// For a function that gives two doubles, as sincos does.
Loop two_results_loop(void* function);
// Each argument depends on the last result.
Loop latency_loop(Callee callee);
// For a function of this back end's vectors, whose lanes may be floats or doubles.
Loop vector_loop(void* function, detail::Isa isa, size_t arguments);
// Calls an array function of one argument on `length` elements at a time, each of so many words.
Loop short_calls_loop(void* function, size_t length, size_t words);
// The same loop, with the caller's mode upwards.
Loop rounding_up(const Loop& loop);
// A function that returns its first argument.
void* empty_function(Passing passing);

struct Runner {
  Loop loop;
  // Of its vectors, or 0 for scalar code.
  int bits = 0;
};

// Nanoseconds per word for each runner, called on `length` words at a time. They take turns in short bursts, and
// each gets its median burst. A best time would favour whichever loop met a rare quiet moment of a shared core.
std::vector<double> time_interleaved(const std::vector<Runner>& runners, check::Signature signature,
                                     std::span<const uint32_t> x, size_t length, int rounds);

}  // namespace halfulp::bench
