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

inline constexpr size_t kMostOutputs = 2;

struct Shipped {
  std::string name;
  std::string format;
  std::array<BitsFunction, detail::kIsaCount> backends;  // empty where this build or this CPU lacks one
  Checks checks;
  const detail::FunctionData* data = nullptr;
  // For sincos, which has the checks of sin: cos, whose n results the back ends write after the first n.
  const Shipped* second = nullptr;

  [[nodiscard]] size_t outputs() const { return second == nullptr ? 1 : 2; }
  [[nodiscard]] const Checks& checks_of(size_t output) const { return output == 0 ? checks : second->checks; }
  // On each of these back ends.
  [[nodiscard]] bool matches_fingerprint(std::span<const detail::Isa> isas, Mode mode, size_t chunk) const;
};

// A function whose generated files are absent is left out.
const std::vector<Shipped>& shipped_functions();
const std::vector<Shipped>& shipped_sincos();
// In either list.
const Shipped* find_shipped(std::string_view name, std::string_view format);

}  // namespace halfulp::check
