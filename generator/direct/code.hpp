// The library's direct kernels, as the generator runs them.
#pragma once

#include <vector>

#include "functions/direct.hpp"

namespace halfulp::gen::direct {

// The result is factor p(r) + offset.
struct Reduced {
  float r;
  float factor;
  double offset;  // exact
};

// Of a function in a format.
struct Code {
  const char* function;
  const char* format;
  const detail::Recipe* recipe;
  double least;
  double most;
  Reduced (*reduce)(uint32_t pattern, const detail::DirectFit& fit);
  uint32_t (*narrow)(float y);
  uint32_t (*evaluate)(uint32_t pattern, const detail::DirectFit& fit);
};

std::vector<Code> all_code();

}  // namespace halfulp::gen::direct
