// A hash of all that each stage of a function computes. It stands beside the stage's bound, which holds for that code
// only.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace halfulp::gen::binary64 {

template <bool Fused>
std::vector<uint64_t> traces_of(std::string_view name);
template <>
std::vector<uint64_t> traces_of<true>(std::string_view name);
template <>
std::vector<uint64_t> traces_of<false>(std::string_view name);

// Of both variants. Throws LimitError if the hint of an exact remainder is false.
// Empty for a function that has no stages of its own.
inline std::vector<uint64_t> traces_of(std::string_view name) {
  std::vector<uint64_t> traces = traces_of<true>(name);
  const std::vector<uint64_t> unfused = traces_of<false>(name);
  for (size_t i = 0; i < traces.size(); ++i) traces[i] = 3 * traces[i] + unfused[i];
  return traces;
}

}  // namespace halfulp::gen::binary64
