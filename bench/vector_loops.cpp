// Compiled once per target, since only then does every compiler pass a vector in a register.
#include "vector_loops.hpp"
#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
namespace {

void run(void* function, const uint32_t* x, const uint32_t* second, uint32_t* y, size_t n) {
  if (second == nullptr) {
    const auto f = reinterpret_cast<Floats (*)(Floats)>(function);
    for (size_t i = 0; i < n; i += kStep) store(y + i, f(load<Floats>(x + i)));
  } else {
    const auto f = reinterpret_cast<Floats (*)(Floats, Floats)>(function);
    for (size_t i = 0; i < n; i += kStep) store(y + i, f(load<Floats>(x + i), load<Floats>(second + i)));
  }
}

}  // namespace

extern const bench::VectorLoop kVectorLoop;
const bench::VectorLoop kVectorLoop = run;

}  // namespace halfulp::detail::inline HALFULP_TARGET
