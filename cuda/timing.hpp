// The times of our functions beside CUDA's own.
#pragma once

#include <cstddef>
#include <string_view>

namespace halfulp::cuda {

// Prints a line, from arrays of so many elements. Where CUDA has no such function, it has our times alone.
void print_times(std::string_view wanted, std::string_view wanted_format, size_t elements);

}  // namespace halfulp::cuda
