// The functions of this build of the library, with each of their back ends.
#pragma once

#include <array>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "check/checks.hpp"
#include "check/rounding_mode.hpp"
#include "dispatch/isa.hpp"
#include "kernels/fit.hpp"

namespace halfulp::check {

// An array function on bit patterns.
using BitsFunction = std::function<void(const uint32_t* x, uint32_t* y, size_t n)>;

struct Shipped {
  std::string name;
  std::string format;
  std::array<BitsFunction, detail::kIsaCount> backends;  // empty where this build or this CPU lacks one
  Checks checks;
  const detail::FunctionData* data = nullptr;

  [[nodiscard]] uint64_t expected_fingerprint(Mode mode, size_t chunk) const;
  [[nodiscard]] uint64_t actual_fingerprint(detail::Isa isa, Mode mode, size_t chunk) const;
};

// A function whose generated files are absent is left out.
const std::vector<Shipped>& shipped_functions();
const Shipped* find_shipped(std::string_view name, std::string_view format);
// The sine and the cosine that sincos gives, each with the checks of the single function.
const std::vector<Shipped>& shipped_sincos_halves();

}  // namespace halfulp::check
