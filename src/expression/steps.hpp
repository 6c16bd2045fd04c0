// Runs a program's steps, on one element or on a block of them.
#pragma once

#include "evaluate/composed/functions.hpp"
#include "expression/program.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::enclosed {

using expression::Kernel;
using expression::Program;
using expression::Step;

// Each slot has `rows` enclosures of V, one after the other. Scalar code has one row.
template <class V>
struct Frame {
  double* memory;
  size_t rows;

  [[nodiscard]] HALFULP_INLINE size_t row_count() const { return IsVector<V> ? rows : 1; }
  [[nodiscard]] HALFULP_INLINE double* at(size_t slot, size_t row) const {
    return memory + (slot * row_count() + row) * 3 * kLanesIn<V>;
  }
  [[nodiscard]] HALFULP_INLINE Enclosure<V> read(size_t slot, size_t row) const {
    const double* from = at(slot, row);
    return {load<V>(from), load<V>(from + kLanesIn<V>), load<V>(from + 2 * kLanesIn<V>)};
  }
  HALFULP_INLINE void write(size_t slot, size_t row, const Enclosure<V>& x) const {
    double* to = at(slot, row);
    store(to, x.hi);
    store(to + kLanesIn<V>, x.lo);
    store(to + 2 * kLanesIn<V>, x.radius);
  }

  // The result of a step is kernel(a, b, c).
  template <class OnEnclosures>
  HALFULP_INLINE void apply(const Step step, OnEnclosures kernel) const {
    for (size_t row = 0; row < row_count(); ++row)
      write(step.result, row, kernel(read(step.a, row), read(step.b, row), read(step.c, row)));
  }
};

template <class F, class V>
HALFULP_NOINLINE void run_function(const Frame<V> frame, const Step& step) {
  // A program with a gamma never runs on vectors.
  if constexpr (requires(V x) { Rule<F>::slope(x, exactly(x)); }) {
    frame.apply(step, [is_double = step.variant](const Enclosure<V>& a, const auto&... /*others*/)
                          HALFULP_INLINE_LAMBDA { return function_of<F>(a, is_double); });
  }
}

template <class V>
HALFULP_INLINE void run_step(const Frame<V> frame, const Step& step) {
  const auto flip = [negates = step.variant]() HALFULP_INLINE_LAMBDA { return Bits<V>{} + (uint64_t{negates} << 63); };
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name.
#define HALFULP_CASE(kernel, ...)                                                         \
  case Kernel::kernel:                                                                    \
    return frame.apply(step,                                                              \
                       [&](const Enclosure<V>& a, [[maybe_unused]] const Enclosure<V>& b, \
                           [[maybe_unused]] const Enclosure<V>& c) HALFULP_INLINE_LAMBDA { return __VA_ARGS__; });
#define HALFULP_FUNCTION_CASE(name) \
  case Kernel::name:                \
    return run_function<name##_function>(frame, step);
  switch (step.kernel) {
    HALFULP_CASE(kSumOfDoubles, around(two_sum(a.hi, f64::negate_where(flip(), b.hi)), splat<V>(0.0)))
    HALFULP_CASE(kTightSum, tight_sum(a, negate_where(flip(), b)))
    HALFULP_CASE(kSumWithDouble, sum(a, f64::negate_where(flip(), b.hi)))
    HALFULP_CASE(kSum, sum(a, negate_where(flip(), b)))
    HALFULP_CASE(kProductOfDoubles, around(two_product(a.hi, b.hi), splat<V>(0.0)))
    HALFULP_CASE(kProductWithDouble, product(a, b.hi))
    HALFULP_CASE(kProduct, product(a, b))
    HALFULP_CASE(kScaled, scaled(a, b))
    HALFULP_CASE(kQuotient, quotient(a, b))
    HALFULP_CASE(kSquareRoot, root(a))
    HALFULP_CASE(kMagnitude, size_of(a))
    HALFULP_CASE(kWithSignOf, signed_as(a, b))
    HALFULP_CASE(kNearestWhole, nearest_whole(a))
    HALFULP_CASE(kIsPositive, is_positive(a))
    HALFULP_CASE(kWhere, where(a, b, c))
    HALFULP_CASE(kMin, extreme<false>(a, b, c))
    HALFULP_CASE(kMax, extreme<true>(a, b, c))
    HALFULP_EACH_STEP_FUNCTION(HALFULP_FUNCTION_CASE)
  }
#undef HALFULP_CASE
#undef HALFULP_FUNCTION_CASE
}

template <class V>
HALFULP_INLINE void write_constants(const Program& program, const Frame<V> frame) {
  for (size_t k = 0; k < program.constant_count; ++k) {
    const Enclosure<V> x = in_lanes<V>(program.constants()[k]);
    for (size_t row = 0; row < frame.row_count(); ++row) frame.write(program.arguments + k, row, x);
  }
}

template <class V>
HALFULP_INLINE void run_steps(const Program& program, const Frame<V> frame) {
  const Step* const end = program.steps() + program.step_count;
  for (const Step* step = program.steps(); step != end; ++step) run_step(frame, *step);
}
// One copy serves both formats.
template <class V>
HALFULP_NOINLINE void run_block(const Program& program, const Frame<V> frame) {
  run_steps(program, frame);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::enclosed
