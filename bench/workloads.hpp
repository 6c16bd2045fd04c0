// The arguments that functions are timed on. They are seeded, so every run and every library gets the same.
#pragma once

#include <array>
#include <map>

#include "check/points.hpp"
#include "check/shipped.hpp"

namespace halfulp::bench {

enum class Workload {
  kTypical,  // uniform in [-10, 10], mapped into the domain
  kDomain,   // uniform over a bounded kernel's span, and uniform in the exponent over an unbounded one
  kBits,     // random bit patterns
  kInOrder,  // runs of 1024 consecutive patterns, spread evenly over all, as the paper times them
};
inline constexpr std::array kWorkloadNames = {"typical", "domain", "bits", "in order"};

// `count` inputs, in runs of `length` that each have a column for every argument.
std::vector<uint32_t> arguments(const check::Shipped& function, Workload workload, size_t count, size_t length);

using Inputs = std::vector<check::Point>;

Inputs typical_inputs(const check::Listed& function, size_t count);
// Repeated or cut, to have this count.
Inputs repeated(Inputs inputs, size_t count);
// Those of FOLDER/FORMAT-NAME.txt, or else those on record, repeated if need be.
Inputs hard_inputs(const check::Shipped& function, const std::string& folder, size_t count);
// Arrays as real data has them, by the name of their workload: uneven ones, and ones of nothing but exact cases.
std::map<std::string, Inputs> shaped_inputs(const check::Listed& function, size_t count);
// As the words of columns, in the function's format.
std::vector<uint32_t> words_of(const check::Listed& function, const Inputs& inputs);

}  // namespace halfulp::bench
