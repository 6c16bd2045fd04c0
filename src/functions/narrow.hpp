// The fast path of the formats of up to 32 bits, whose numbers and results fit in a double with bits to spare.
//
// A kernel approximates f in three parts, on lanes of any type V (simd/lanes.hpp):
//
//   reduced = reduce(x..., fit)        brings the arguments to a small `reduced.r`, with whatever undoes that;
//   q...    = its polynomials at r     none, one or two, which the generator fits;
//   y       = compensate(reduced, q...)
//
// y is a double a few ulps from f. Where it is within the guard of a rounding boundary, it gets a second look. A kernel
// declines an input by returning 0, which is always guarded.
//
// NarrowPath<F> names the kernels of the function F, and has rules for the lanes that they leave. A rule gives a
// stand-in (arithmetic/narrow/stand_in.hpp), sees every lane, and must not raise a flag. Every member but `Quick` is
// required. A function with no use for `known` says so, with kNothingKnown.
#pragma once

#include <concepts>

#include "arithmetic/narrow/polynomial.hpp"
#include "arithmetic/narrow/stand_in.hpp"
#include "functions/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class F>
struct NarrowPath {};
// A function may have no such path, and that of a joint one has no kernels of its own.
template <class F>
concept HasKernels = requires {
  typename NarrowPath<F>::Kernels;
};

template <class K, class... V>
concept KernelOn = requires(Named<K> fit, V... x) {
  { K::kRecipe } -> std::same_as<const Recipe&>;
  K::reduce(x..., fit).r;
  approximate_reduced<K>(K::reduce(x..., fit), *fit.plain);
};

// The kernels of scalar code, of AVX2 and NEON, and of AVX-512. Equal ones share a parameter set.
template <class ScalarKernel, class VectorKernel = ScalarKernel, class Avx512Kernel = VectorKernel>
struct KernelSet {
  using ForScalar = ScalarKernel;
  using ForVector = VectorKernel;
  using ForAvx512 = Avx512Kernel;
};

// Where `applies` is set, the result is on or beside a boundary by construction, and `stand_in` stands for it.
template <class V>
struct Known {
  MaskOf<V> applies;
  V stand_in;
};

template <class V>
HALFULP_INLINE Known<V> nothing_known(V x) {
  return {MaskOf<V>{}, x};
}
struct NothingKnown {
  template <class V, class... Others>
  HALFULP_INLINE Known<V> operator()(V x, Others... /*others*/) const {
    return nothing_known(x);
  }
};
inline constexpr NothingKnown kNothingKnown;

template <class F, class... V>
concept HasKernelsOn = KernelOn<typename F::Kernels::ForScalar, V...> &&
    KernelOn<typename F::Kernels::ForVector, V...> && KernelOn<typename F::Kernels::ForAvx512, V...>;

// One argument. The generator sweeps it, and finds the spans: the magnitudes at which the edge rule is wrong.
//   edge(x, fit)  outside the spans. It sees no NaN, and an infinity that it gives for a finite x is a pole.
//   known(x)      for guarded lanes within the spans.
template <class F, class V = double>
concept UnaryPath =
    (F::kTraits.arguments == 1) && HasKernelsOn<F, V>&& requires(V x, Named<typename F::Kernels::ForScalar> fit) {
  { F::edge(x, fit) } -> std::same_as<V>;
  { F::known(x) } -> std::same_as<Known<V>>;
};

// f(a, b) = sign f(first, b) where `served` is set, and the kernels take those arguments.
template <class V>
struct Folded {
  MaskOf<V> served;
  V first;
  V sign;
};

// Two arguments. The generator derives a bound on the kernels' error for all finite, non-zero ones.
//   fold(a, b)                   says which finite, non-zero arguments have a real result.
//   edge<Ieee>(a, b, fit)        for all others but NaNs, by IEEE 754 or else the Posit Standard.
//   ignores_nan(a, b)            where a quiet NaN may be taken for any number, so that `edge` has the result.
//   known(a, b, boundary)        for guarded lanes of folded arguments, with the boundary that they are near.
template <class F, class V = double>
concept BinaryPath =
    (F::kTraits.arguments == 2) && HasKernelsOn<F, V, V>&& requires(V x, Named<typename F::Kernels::ForScalar> fit) {
  { F::fold(x, x) } -> std::same_as<Folded<V>>;
  { F::template edge<true>(x, x, fit) } -> std::same_as<V>;
  { F::ignores_nan(x, x) } -> std::same_as<MaskOf<V>>;
  { F::known(x, x, x) } -> std::same_as<Known<V>>;
};

template <class F>
concept IsNarrowPath = UnaryPath<F> || BinaryPath<F>;

// The path of a joint function has SharedKernels, a KernelList. In arrays, the arguments below its kSharedBelow go
// through all of those in one loop, with the parts' parameter sets. That of a signed function has sign(x), on lanes.
template <class... Kernels>
struct KernelList {};

// The first argument as it is, for a function whose kernels take every pair.
template <class V>
HALFULP_INLINE Folded<V> unfolded(V first) {
  return {every_lane<V>(), first, splat<V>(1.0)};
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
