// Fingerprints of consecutive binary32 inputs, without a copy from the GPU.
#pragma once

#include <cstdint>
#include <functional>

namespace halfulp::cuda {

// It gets the inputs, and writes one column of results after another.
using OnDevice = std::function<void(const float* x, float* y, size_t n)>;

// Writes a sum for each of the parts. With `has_sign`, the next column has the signs of gamma, and this returns whether
// they are right.
bool sum_terms(const OnDevice& function, size_t parts, bool has_sign, uint32_t first_input, size_t count,
               uint64_t* sums);

}  // namespace halfulp::cuda
