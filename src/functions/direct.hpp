// A direct kernel gives a function's arrays in the 16-bit formats, to nearest, by the paper's method alone. It works in
// float lanes and has no rounding test: the generator fits the polynomial to the rounding intervals of all the inputs,
// and runs this code on each of them. A family's direct.hpp specialises DirectKernel, with
//
//   kRecipe             its constants;
//   kLeast, kMost       the arguments that it takes, less those whose results overflow;
//   reduce(x, fit)      a DirectReduction, which raises no flag but inexact.
#pragma once

#include "arithmetic/narrow/named.hpp"
#include "simd/sizes.hpp"

namespace halfulp::detail {

// Bit patterns from first to last.
struct PatternRange {
  uint16_t first;
  uint16_t last;
};

// What the generator finds for a function in a format. Every instruction set shares this type.
struct DirectFit {
  static constexpr int kMostTerms = 12;
  static constexpr int kMostAvoided = 6;

  const char* unit;
  uint32_t recipe;  // its hash
  PatternRange positive;
  PatternRange negative;  // or the positive ones again
  float constants[4];
  int terms;
  float coefficients[kMostTerms];
  // Inputs that the kernel does not take, since they are too near a boundary for float lanes.
  int avoided_count = 0;
  uint16_t avoided[kMostAvoided] = {};
};

}  // namespace halfulp::detail

namespace halfulp::detail::inline HALFULP_TARGET {

template <class F>
struct DirectKernel;

// The result is factor p(r) + steps step, for a polynomial p.
struct DirectReduction {
  Floats r;
  Floats factor;
  bool has_steps = false;
  Floats steps = {};
  Floats step = {};
};

template <class Kernel>
struct DirectConstants {
  const DirectFit& fit;

  template <auto N>
  HALFULP_INLINE Floats operator[](ConstantName<N> /*name*/) const {
    return broadcast(fit.constants[N.position_in(Kernel::kRecipe.constants)]);
  }
};

template <class F>
HALFULP_INLINE Floats evaluate_directly(Floats x, const DirectFit& fit) {
  const DirectReduction reduced = DirectKernel<F>::reduce(x, {fit});
  Floats p = broadcast(fit.coefficients[fit.terms - 1]);
  HALFULP_UNROLL(12)
  for (int i = fit.terms - 2; i >= 0; --i) p = mul_add(p, reduced.r, fit.coefficients[i]);
  const Floats y = reduced.factor * p;
  return reduced.has_steps ? mul_add(reduced.steps, reduced.step, y) : y;
}
// The patterns are in the upper halves of the words. The lower halves of x are 0, and those of the result are not.
template <class Format, class F>
HALFULP_INLINE Words evaluate_directly(Words x, const DirectFit& fit) {
  return Format::from_floats(evaluate_directly<F>(Format::to_floats(x), fit));
}

// x^2, or 2^-40 if that is more, so that nothing underflows.
HALFULP_INLINE Floats square_off_zero(Floats size) {
  const Floats raised = larger_size(size, broadcast(0x1p-20F));
  return raised * raised;
}

// For an odd function that is 1 in every such format from `flat` on: x p(x^2) / q(x^2). The fixed cubic q does what a
// polynomial does badly, which is to level off.
template <class Kernel>
HALFULP_INLINE DirectReduction levelling_off(Floats x, float flat, DirectConstants<Kernel> n) {
  const Floats size = smaller_size(magnitude(x), broadcast(flat));
  const Floats z = square_off_zero(size);
  const Floats q = mul_add(mul_add(mul_add(n["q3"_constant], z, n["q2"_constant]), z, n["q1"_constant]), z, 1.0F);
  return {z, with_sign_of(size, x) / q};
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
