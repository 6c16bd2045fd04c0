// Holds a few functions of <halfulp/inline.hpp> to the oracle's records, with nothing to link. The exit status is the
// number of those that fail.
#include <halfulp/inline/logarithm.hpp>
#include <halfulp/inline/power.hpp>
#include <halfulp/inline/trigonometric.hpp>

#include <cfenv>
#include <cstdio>

#include "check/points.cpp"
#include "src/generated/log_f32_checks.hpp"
#include "src/generated/log_f64_checks.hpp"
#include "src/generated/pow_f32_checks.hpp"
#include "src/generated/pow_f64_checks.hpp"
#include "src/generated/sin_f32_checks.hpp"
#include "src/generated/sin_f64_checks.hpp"

#if !defined(VECTOR_BYTES)
#define VECTOR_BYTES 16
#endif

namespace {

using namespace halfulp::check;
using Floats = float __attribute__((vector_size(VECTOR_BYTES)));
using Doubles = double __attribute__((vector_size(VECTOR_BYTES)));

// Each way gives the result of call(a, b) in its mode. The last two are to nearest.
template <class Vector, class T>
T by_way(int way, auto call, T a, T b) {
  if (way < 4) return call(a, b, static_cast<halfulp_mode>(way));
  if (way == 4) return call(a, b);
  Vector first = Vector{} + T(1.5);
  Vector second = first;
  first[1] = a, second[1] = b;
  return call(first, second)[1];
}

bool is_right(size_t arguments, auto call, const Checks& floats, const Checks& doubles, int callers_mode) {
  const std::vector<Input> inputs = recorded_inputs(arguments, doubles.hard_cases);
  bool passes = true;
  std::fesetround(callers_mode);
  for (int way = 0; way < 6; ++way) {
    std::vector<uint64_t> y;
    y.reserve(inputs.size());
    for (const Input& x : inputs)
      y.push_back(std::bit_cast<uint64_t>(by_way<Doubles>(way, call, point_of(x)[0], point_of(x)[1])));
    passes &= fingerprint(y) == doubles.fingerprints[way < 4 ? way : 0];
    for (const NearBoundary& known : floats.near_boundary) {
      const float result =
          by_way<Floats>(way, call, std::bit_cast<float>(known.input), std::bit_cast<float>(known.second_input));
      passes &= std::bit_cast<uint32_t>(result) == known.results[way < 4 ? way : 0];
    }
  }
  passes &= std::fegetround() == callers_mode;
  std::fesetround(FE_TONEAREST);
  return passes;
}

}  // namespace

int main() {
  int failures = 0;
#define HALFULP_CHECK(name, arguments, ...)                                                               \
  for (const int mode : {FE_TONEAREST, FE_UPWARD}) {                                                      \
    const auto call = [](auto a, [[maybe_unused]] auto b, auto... given) {                                \
      return halfulp::inlined::name(__VA_ARGS__, given...);                                               \
    };                                                                                                    \
    if (!is_right(arguments, call, generated::name##_f32::kChecks, generated::name##_f64::kChecks, mode)) \
      ++failures, std::printf(#name " is wrong where the caller's mode is %d\n", mode);                   \
  }
  HALFULP_CHECK(log, 1, a)
  HALFULP_CHECK(sin, 1, a)
  HALFULP_CHECK(pow, 2, a, b)
  return failures;
}
