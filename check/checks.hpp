// What the oracle records about a function, so that a build can be checked without it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "check/pairs.hpp"
#include "check/points.hpp"

namespace halfulp::check {

// The layout of the *_checks.hpp files, and the hash.
inline constexpr int kChecksVersion = 1;

// The inputs are cut into chunks, each with its own fingerprint. A chunk is a run of consecutive bit patterns, or for
// two arguments some blocks of sample_pairs, which are numbered as if they were.
inline constexpr size_t kChunks = 256;
inline constexpr uint64_t kFingerprintSeed = 0;
constexpr uint64_t inputs_per_chunk(size_t arguments) {
  return arguments == 1 ? (uint64_t{1} << 32) / kChunks : 16 * kPairsPerBlock;
}

// The sum, modulo 2^64, of one term per input. A term is a one-to-one function of the result that differs with the
// input, so no single wrong result goes unseen, and parts can be added in any order. `count` is a multiple of 16.
uint64_t fingerprint(uint32_t first_input, const uint32_t* results, size_t count);

// An input whose result is very near a rounding boundary, with its results in the order of the modes.
struct NearBoundary {
  uint32_t input;
  uint32_t results[4];
  uint32_t second_input = 0;
};

struct Checks {
  int version = kChecksVersion;
  // For each mode, one for each chunk. Posits have one set: their results do not depend on the mode.
  std::span<const uint64_t> fingerprints = {};
  std::span<const NearBoundary> near_boundary = {};
  // Where the one chunk is a sample, it starts with these: the arguments of one hard case after another.
  std::span<const double> hard_cases = {};
};

// Of a function in a further format, on its recorded sample. A posit has the same for each mode.
struct UnitFingerprints {
  std::string_view unit;
  uint64_t of_mode[4];
};

}  // namespace halfulp::check
