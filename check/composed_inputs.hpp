// The inputs of the composed functions, and of any function in a further format. A column has a pattern of the format,
// or an integer of 64 bits.
#pragma once

#include <span>

#include "check/catalogue.hpp"

namespace halfulp::check {

// The input nearest to these values, in f32, f64 or p32. An integer is cut off, and kept within its type.
Input input_from(const Listed& function, std::span<const double> values);

// Input number `index` of a seed's sequence. Most are of everyday size, and the others are spread over the whole range
// and over the places where such a function is hard. Complex numbers are finite.
Input sampled_input(const Listed& function, uint64_t seed, uint64_t index);

// The fingerprints are of the hard cases, and then of a sample with seed 0.
inline constexpr size_t kRecordedComposedSamples = 1024;
std::vector<Input> recorded_inputs(const Listed& function, std::span<const double> hard_cases,
                                   size_t samples = kRecordedComposedSamples);

}  // namespace halfulp::check
