// What a function is made of. Read this first, then a family such as exponential.hpp.
//
// A kernel approximates f in three steps, on lanes of any type V (simd/lanes.hpp):
//
//   reduced = reduce(x..., fit)        brings the arguments to a small `reduced.r`, with whatever undoes that;
//   q...    = its polynomials at r     none, one or two, which the generator fits;
//   y       = compensate(reduced, q...)
//
// y is a double a few ulps from f. Where it is within the guard of a rounding boundary, it gets a second look. A kernel
// declines an input by returning 0, which is always guarded.
//
// A function names its kernels, and has rules for all that they leave. A rule gives a stand-in (stand_in.hpp), sees
// every lane, and must not raise a flag. Every member is required, so a misspelt one does not compile; a function
// with no use for a rule says so, with kNothingKnown or kNoPreciseForm.
#pragma once

#include <concepts>

#include "kernels/polynomial.hpp"
#include "kernels/stand_in.hpp"
#include "precise/ball.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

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

// Without a precise form, the generator must steer the polynomials or list the hard cases.
struct NoPreciseForm {};
inline constexpr NoPreciseForm kNoPreciseForm;
template <class F>
concept LacksPreciseForm = std::same_as<decltype(F::precisely), const NoPreciseForm>;

// `precisely` is f on balls of any width. It must be exact wherever f is a boundary that `known` leaves to it.
template <class F, class... Balls>
concept PreciseOn = LacksPreciseForm<F> || requires(Balls... x) {
  { F::precisely(x...) } -> std::same_as<precise::Ball<2>>;
};

template <class F, class... V>
concept HasKernelsOn = KernelOn<typename F::Kernels::ForScalar, V...> &&
    KernelOn<typename F::Kernels::ForVector, V...> && KernelOn<typename F::Kernels::ForAvx512, V...>;

// One argument. The generator sweeps it, and finds the spans: the magnitudes at which the edge rule is wrong.
//   edge(x, fit)  outside the spans. It sees no NaN, and an infinity that it gives for a finite x is a pole.
//   known(x)      for guarded lanes within the spans.
template <class F, class V = double>
concept UnaryFunction = (F::kTraits.arguments == 1) && HasKernelsOn<F, V>&& PreciseOn<F, precise::Ball<2>>&& requires(
                                                           V x, Named<typename F::Kernels::ForScalar> fit) {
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
concept BinaryFunction =
    (F::kTraits.arguments == 2) && HasKernelsOn<F, V, V>&& PreciseOn<F, precise::Ball<2>, precise::Ball<2>>&& requires(
                                       V x, Named<typename F::Kernels::ForScalar> fit) {
  { F::fold(x, x) } -> std::same_as<Folded<V>>;
  { F::template edge<true>(x, x, fit) } -> std::same_as<V>;
  { F::ignores_nan(x, x) } -> std::same_as<MaskOf<V>>;
  { F::known(x, x, x) } -> std::same_as<Known<V>>;
};

template <class F>
concept Function = UnaryFunction<F> || BinaryFunction<F>;

// Several results of one argument, with the bits of the parts, which are functions on the list. In arrays, the
// arguments below `kSharedBelow` go through all of SharedKernels in one loop, with the parts' parameter sets.
template <class... Kernels>
struct KernelList {};
template <class F>
concept JointFunction = requires {
  typename F::SharedKernels;
  { F::kSharedBelow } -> std::same_as<const double&>;
};

// A function on the list, which is its one part, with 1 or -1 as a further result.
template <class F>
concept SignedFunction = requires(double x) {
  { F::sign(x) } -> std::same_as<double>;
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
