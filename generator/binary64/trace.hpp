// The traced stages of the listed binary64 functions.
#pragma once

#include <string_view>

#include "binary64/traced_stage.hpp"

namespace halfulp::gen::binary64 {

struct TracedPath {
  // Empty for a function that has no stages of its own.
  std::vector<TracedStage> stages = {};
  double constant_beyond = 0;
  // Of a joint function that has code of its own: its estimate of each part.
  std::vector<TracedStage> estimates_of_parts = {};
};

// Throws LimitError, with the stage's name, if a stage misuses a primitive.
template <bool Fused>
TracedPath trace_path(std::string_view function);
template <>
TracedPath trace_path<true>(std::string_view function);
template <>
TracedPath trace_path<false>(std::string_view function);

// For each stage, a hash of both variants. It stands beside the stage's bound, which holds for that code only.
inline std::vector<uint64_t> traces_of(std::string_view function) {
  const TracedPath fused = trace_path<true>(function);
  const TracedPath unfused = trace_path<false>(function);
  std::vector<uint64_t> hashes(fused.stages.size());
  for (size_t i = 0; i < hashes.size(); ++i) hashes[i] = 3 * fused.stages[i].hash() + unfused.stages[i].hash();
  return hashes;
}

}  // namespace halfulp::gen::binary64
