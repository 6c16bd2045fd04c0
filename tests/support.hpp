// Helpers for running every function on every back end.
#pragma once

#include <gtest/gtest.h>

#include <bit>
#include <random>

#include "check/shipped.hpp"

namespace halfulp::test {

using Patterns = std::vector<uint32_t>;

inline uint32_t bits(float x) { return std::bit_cast<uint32_t>(x); }

// One function on one back end.
struct Backend {
  const check::Shipped& function;
  detail::Isa isa;

  [[nodiscard]] Patterns operator()(Patterns x, check::Mode mode = check::kNearest) const {
    const check::ScopedMode scope(mode);
    function.backends[isa](x.data(), x.data(), x.size());
    return x;
  }
};

// An empty name or format means all of them.
template <class Visit>
void for_each_backend(std::string_view name, std::string_view format, Visit visit) {
  for (const check::Shipped& function : check::shipped_functions()) {
    if ((!name.empty() && function.name != name) || (!format.empty() && function.format != format)) continue;
    for (int isa = 0; isa < detail::kIsaCount; ++isa) {
      if (!function.backends[isa]) continue;
      SCOPED_TRACE(function.name + " " + function.format + " " + detail::kIsaNames[isa]);
      visit(Backend{function, static_cast<detail::Isa>(isa)});
    }
  }
}

// Random patterns, half of them of everyday size in either format.
inline Patterns sample(size_t count, uint32_t seed = 1) {
  std::mt19937 random(seed);
  Patterns x(count);
  for (size_t i = 0; i < count; ++i) {
    const uint32_t any = random();
    x[i] = i < count / 2 ? any : (any & 0x80000000) | (0x3c000000 + any % 0x07000000);
  }
  return x;
}

}  // namespace halfulp::test
