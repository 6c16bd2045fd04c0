#pragma once

#include <cmath>
#include <string>

namespace halfulp::bench {

// An argument of the typical workload, from u in [-10, 10].
inline double typical(const std::string& name, size_t argument, double u) {
  if (name == "pow") return argument == 0 ? std::exp2(u) : u;
  if (name.starts_with("log")) return std::exp2(u) - (name.find('p') != std::string::npos ? 1 : 0);
  if (name.ends_with("sqrt")) return std::exp2(u);
  if (name == "acosh") return 1 + std::exp2(u);
  const bool within_one = name == "atanh" || name.starts_with("acos") || (name.starts_with("asin") && name != "asinh");
  return within_one ? u / 10 : u;
}

}  // namespace halfulp::bench
