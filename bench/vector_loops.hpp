// Calls a peer's function of one or two vectors of floats along arrays.
#pragma once

#include <cstddef>
#include <cstdint>

namespace halfulp::bench {

// `second` is null for one argument.
using VectorLoop = void (*)(void* function, const uint32_t* x, const uint32_t* second, uint32_t* y, size_t n);

}  // namespace halfulp::bench
