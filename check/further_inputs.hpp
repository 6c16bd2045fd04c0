// Seeded inputs in the wide and the 16-bit formats. They are made from those of the same function in f64, f32 or p32.
#pragma once

#include "check/catalogue.hpp"

namespace halfulp::check {

Input further_input(const Listed& function, uint64_t seed, uint64_t index);

}  // namespace halfulp::check
