// A function of the library, with each of its back ends.
#pragma once

#include <array>
#include <functional>

#include "check/catalogue.hpp"
#include "check/checks.hpp"
#include "check/rounding_mode.hpp"
#include "dispatch/isa.hpp"
#include "kernels/fit.hpp"

namespace halfulp::check {

// An array function on bit patterns. x and y hold one column of n after another.
using BitsFunction = std::function<void(const uint32_t* x, uint32_t* y, size_t n)>;
// Empty where this build or this CPU lacks one.
using Backends = std::array<BitsFunction, detail::kIsaCount>;

struct Shipped : Listed {
  Backends backends;
  // The form with one second argument, if it has that. It reads the first of that column.
  Backends repeating_backends;
  // Of each part.
  std::vector<Checks> checks;
  // Of the first part.
  const detail::FunctionData* data = nullptr;

  // The inputs near a boundary that are on record for a part, in columns, and their results in a mode.
  [[nodiscard]] std::vector<uint32_t> hard_inputs(size_t part = 0) const;
  [[nodiscard]] std::vector<uint32_t> hard_results(Mode mode, size_t part = 0) const;
  // On each of these back ends.
  [[nodiscard]] bool matches_fingerprint(std::span<const detail::Isa> isas, Mode mode, size_t chunk) const;
};

// The sign of the gamma function as lgamma_r gives it, from the bits of a binary32 argument.
uint32_t sign_of_gamma(uint32_t bits);

}  // namespace halfulp::check
