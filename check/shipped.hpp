// A function of the library, with each of its back ends.
#pragma once

#include <limits>

#include "arithmetic/narrow/fit.hpp"
#include "check/checks.hpp"
#include "check/columns.hpp"
#include "check/rounding_mode.hpp"
#include "dispatch/isa.hpp"

namespace halfulp::check {

// Empty where this build or this CPU lacks one.
using Backends = std::array<ArrayFunction, detail::kIsaCount>;

struct Shipped : Listed {
  Backends backends = {};
  // The form with one second argument, if it has that. It reads the first of that column.
  Backends repeating_backends = {};
  // Of each part. They are empty for a part that runs its definition alone.
  std::vector<Checks> checks = {};
  // What was fitted for the first part, if that has a narrow fast path.
  const detail::FunctionData* data = nullptr;
  // Whether the contract says which flags these forms raise.
  bool has_flags = true;

  // One column of results after another, with a word for each result, or two in a wide format.
  [[nodiscard]] std::vector<uint64_t> run(detail::Isa isa, Mode mode, std::span<const Input> inputs) const;

  // The inputs near a boundary that are on record for a part.
  [[nodiscard]] std::vector<Input> hard_inputs(size_t part = 0) const;
  // Where the one chunk is a sample, its inputs.
  [[nodiscard]] std::vector<Input> recorded_sample(size_t part = 0) const;
  // How many have fingerprints.
  [[nodiscard]] size_t chunks() const;
  // Wherever the record has single results.
  [[nodiscard]] bool matches_results(detail::Isa isa, Mode mode) const;
  // On each of these back ends.
  [[nodiscard]] bool matches_fingerprint(std::span<const detail::Isa> isas, Mode mode, size_t chunk) const;
};

// The sign of the gamma function as lgamma_r gives it, from the bits of an argument. It is negative at -0, and between
// an even integer -n <= 0 and the next one below.
template <class Real>
int sign_of_gamma(uint64_t bits) {
  constexpr int kStored = std::numeric_limits<Real>::digits - 1;
  constexpr int kBias = std::numeric_limits<Real>::max_exponent - 1;
  constexpr uint64_t kOne = uint64_t{1} << kStored;
  const int fraction_bits = kBias + kStored - static_cast<int>(bits >> kStored & (2 * kBias + 1));
  if (bits >> (8 * sizeof(Real) - 1) == 0 || fraction_bits <= 0) return 1;
  if (fraction_bits > kStored) return -1;
  const uint64_t significand = bits % kOne + kOne;
  const bool is_whole = significand << (64 - fraction_bits) == 0;
  return is_whole || (significand >> fraction_bits) % 2 == 1 ? 1 : -1;
}

}  // namespace halfulp::check
