// A function of the library, with each of its back ends.
#pragma once

#include "arithmetic/narrow/fit.hpp"
#include "check/checks.hpp"
#include "check/columns.hpp"
#include "check/rounding_mode.hpp"
#include "check/sign_of_gamma.hpp"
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
  // A device sums the terms of so many inputs itself, for each part and in the current mode. This returns false if a
  // sign is wrong.
  std::function<bool(uint64_t first_input, size_t count, uint64_t* sums)> sum_on_device = {};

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

}  // namespace halfulp::check
