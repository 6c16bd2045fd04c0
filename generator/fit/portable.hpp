// The guard of a function's portable set: its scalar set, with the same coefficients, for hardware that has no fused
// operation and for calls whose mode is an argument.
#pragma once

#include "fit/problem.hpp"
#include "oracle/oracle.hpp"
#include "support/parallel.hpp"

namespace halfulp::gen {

struct PortableGuard {
  uint32_t ulps = 1;
  // The inputs that need the second look, if there is no precise form.
  std::optional<std::vector<detail::HardCase>> hard_cases = std::nullopt;
};

// The rule for exact powers holds up to this.
inline constexpr uint32_t kWidestPortableGuard = 1U << 15;

// The least guard that leaves no result on the wrong side of any boundary, where the kernel runs to nearest, fused or
// not. The first is for one task of the oracle. They throw LimitError if it would be wider than the widest.
PortableGuard portable_guard(const Problem& problem, const detail::Fit& fit, const detail::Spans& spans,
                             const Oracle& oracle, size_t task);
PortableGuard portable_guard(const Problem& problem, const detail::Fit& fit, const detail::Spans& spans,
                             const Workers& workers);

}  // namespace halfulp::gen
