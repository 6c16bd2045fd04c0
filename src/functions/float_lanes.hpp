// A quick stage goes before a binary32 function's kernel, for vectors that round to nearest. It works in float lanes,
// which hold twice as many elements and need no conversion. It gives a double-float hi + lo, good to some 32 bits, and
// leaves the few lanes that this does not settle to the kernels. A stage has
//
//   kRecipe, kSeries          its constants, its tables of eight entries, and its polynomial;
//   excludes(x)               the lanes that it does not take;
//   estimate(x, excluded, n)  a QuickEstimate from the numbers n, with no flag raised for any lane.
//
// The generator tries it on every input that it takes.
#pragma once

#include "arithmetic/datum.hpp"
#include "arithmetic/narrow/named.hpp"
#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The result is near hi + lo, as a multiple of `size`, and is then scaled by adding `scaling` to its bits.
struct QuickEstimate {
  Floats hi;
  Floats lo;
  Floats size;
  Words scaling = {};
};
struct QuickResult {
  Words y;
  Words open;  // all ones where y is not settled
};

template <class Stage>
struct QuickNumbers {
  const QuickFit& fit;

  template <auto N>
  HALFULP_INLINE Floats operator[](ConstantName<N> /*name*/) const {
    return broadcast(fit.constants[N.position_in(Stage::kRecipe.constants)]);
  }
  // The entry at index mod 8.
  template <auto N>
  HALFULP_INLINE Floats operator()(TableName<N> /*name*/, Words index) const {
    return lookup_8(fit.tables[N.position_in(Stage::kRecipe.tables)], index);
  }
  [[nodiscard]] HALFULP_INLINE Floats series(Floats r) const {
    Floats sum = broadcast(fit.series[Stage::kSeries.terms - 1]);
    HALFULP_UNROLL(8)
    for (int i = Stage::kSeries.terms - 2; i >= 0; --i) sum = mul_add(sum, r, fit.series[i]);
    return sum;
  }
};

template <class Stage>
constexpr uint64_t quick_hash() {
  return hash_of(Stage::kRecipe) ^ binary64::hash_of(Stage::kSeries);
}

// Unless low <= x <= high, for a positive low.
HALFULP_INLINE_ON_CPU Words outside_range(Floats x, float low, float high) {
  constexpr uint32_t kSign = 1U << 31;
  const auto first = same_bits<uint32_t>(low);
  return Words(SignedWords(as_bits(x) + (kSign - first)) > as_signed(same_bits<uint32_t>(high) - first + kSign));
}

template <class Stage>
HALFULP_INLINE QuickResult attempt_quickly(Words x, const QuickFit& fit) {
  const Words excluded = Stage::excludes(as_real(x));
  const QuickEstimate estimate = Stage::estimate(as_real(x), excluded, QuickNumbers<Stage>{fit});
  const Floats one_end = estimate.hi + mul_add(estimate.size, fit.margin, estimate.lo);
  const Floats other_end = estimate.hi + mul_add(-estimate.size, fit.margin, estimate.lo);
  return {as_bits(one_end) + estimate.scaling, Words(one_end != other_end) | excluded};
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
