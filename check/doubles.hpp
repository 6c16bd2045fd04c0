// What the checks of binary64 share: the seeded inputs, the fingerprints on record, and a function's back ends.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <span>

#include "check/catalogue.hpp"
#include "check/forms.hpp"
#include "dispatch/isa.hpp"

namespace halfulp::check::binary64 {

// The second is 0 for a function of one argument.
using Input = std::array<double, kMostArguments>;

// Input number `index` of a seed's sequence. A quarter are any bit patterns, and the rest are where functions do their
// work: small exponents, beside 1 and, for pairs, powers that stay in range and sides of like length.
Input sampled_input(size_t arguments, uint64_t seed, uint64_t index);

struct Checks {
  // The arguments of one hard case after another.
  std::span<const double> hard_cases;
  // In each mode, of the results on recorded_inputs().
  std::array<uint64_t, kAllModes.size()> fingerprints;
};
inline constexpr size_t kRecordedSamples = size_t{1} << 14;
// The hard cases, then a sample.
std::vector<Input> recorded_inputs(size_t arguments, std::span<const double> hard_cases);
uint64_t fingerprint(std::span<const double> results);

// x and y hold one column of n after another. A sign is 1.0 or -1.0.
using ArrayFunction = std::function<void(const double* x, double* y, size_t n)>;
std::vector<double> columns_of(std::span<const Input> inputs, size_t arguments);

struct Shipped : Listed {
  // Empty where this build or this CPU lacks one.
  std::array<ArrayFunction, detail::kIsaCount> backends;
  // The form with one second argument, if it has that. It reads the first of that column.
  std::array<ArrayFunction, detail::kIsaCount> repeating_backends;
  // Of each part.
  std::vector<Checks> checks;

  [[nodiscard]] bool matches_fingerprints(detail::Isa isa, Mode mode) const;
};

// These two are in the library halfulp_check.
const std::vector<Shipped>& shipped_functions(Forms forms = kPlain);
const Shipped* find_shipped(std::string_view name);

}  // namespace halfulp::check::binary64
