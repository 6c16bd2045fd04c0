// The arguments that functions are timed on. They are seeded, so every run and every library gets the same.
#pragma once

#include <array>
#include <map>

#include "check/shipped.hpp"

namespace halfulp::bench {

enum class Workload {
  kTypical,  // uniform in [-10, 10], mapped into the domain
  kDomain,   // uniform over a bounded kernel's span, and uniform in the exponent over an unbounded one
  kBits,     // random bit patterns
  kSpecial,  // typical, with 1% of NaNs, infinities, zeros and extremes
};
inline constexpr std::array kWorkloadNames = {"typical", "domain", "bits", "special"};

// An argument of the typical workload, from u in [-10, 10].
double typical(const std::string& name, size_t argument, double u);

// `count` inputs, in runs of `length` that each have a column for every argument.
std::vector<uint32_t> arguments(const check::Shipped& function, Workload workload, size_t count, size_t length);

// Arrays of nothing but exact cases of a kind that real data has, by the kind's name.
std::map<std::string, std::vector<std::array<double, 2>>> exact_inputs(const check::Listed& function, size_t count);
// The same, as columns of 32-bit patterns.
std::map<std::string, std::vector<uint32_t>> exact_cases(const check::Shipped& function, size_t count);

}  // namespace halfulp::bench
