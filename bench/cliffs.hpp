// A search for ordinary arguments on which a function is far slower than on typical ones.
#pragma once

#include "timing.hpp"
#include "workloads.hpp"

namespace halfulp::bench {

struct Family {
  std::string name;
  Inputs inputs;
  bool has_subnormals = false;  // among its arguments or its results
  double ratio = 0;             // of its time to the typical one

  [[nodiscard]] std::string workload() const { return (has_subnormals ? "subnormal: " : "normal: ") + name; }
  // The ratio that it should stay within.
  [[nodiscard]] double limit() const { return has_subnormals ? 20 : 6; }
};

// Times `calls` in every binade, and on multiples of constants, short decimals and neighbours of 1. The slowest family
// comes first. For a function of floats or doubles that has one result.
std::vector<Family> time_families(const check::Shipped& function, const Loop& calls);

}  // namespace halfulp::bench
