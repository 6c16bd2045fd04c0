// What each signature of include/halfulp/signatures.h does. An `Entries` type has
//   call(parameters of the call)               the scalar code;
//   array(parameters of an array form)         the vector code;
//   quickly(result, arguments)                 with one result, the fast path alone, on elements or on one vector;
//   quickly_by_half(result, arguments)         the same, for vectors whose second half repeats the first;
//   loop(function, parameters of that form)    the scalar back end, which calls `function` on each element.
#pragma once

#include "evaluate/joint.hpp"
#include "evaluate/loops.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// A function with its generated file.
template <class Format, class F, class Generated>
struct Part {
  using Element = typename Format::Element;
  using ForCalls = Routine<Format, F, Generated, Use::kCalls>;
  using ForArrays = Routine<Format, F, Generated, Use::kArrays>;
};

// One result. Such a function is its own part.
template <class F, class P, class... MoreParts>
struct Entries : Loops<typename P::Element> {
  using T = typename P::Element;
  using R = typename P::ForArrays;

  template <class... Elements>
  static HALFULP_INLINE T call(Elements... x) {
    return evaluate_element<typename P::ForCalls>(x...);
  }

  template <class... Elements>
  static HALFULP_INLINE bool quickly(T& y, Elements... x) {
    return try_element<typename P::ForCalls>(y, x...);
  }
  template <bool Half = false, class... Vectors>
  static HALFULP_INLINE bool quickly(Floats& y, Vectors... x) {
    Words bits = {};
    const bool is_settled = try_step<R, Half>(bits, HasQuickStage<R> && rounds_to_nearest(), as_bits(x)...);
    y = as_real(bits);
    return is_settled;
  }
  template <class... Vectors>
  static HALFULP_INLINE bool quickly_by_half(Floats& y, Vectors... x) {
    return quickly<true>(y, x...);
  }

  static HALFULP_INLINE void array(const T* x, T* y, size_t n) { evaluate_any_length<R>({x}, y, n); }
  static HALFULP_INLINE void array(const T* a, const T* b, T* y, size_t n) { evaluate_any_length<R>({a, b}, y, n); }
  static HALFULP_INLINE void array(const T* a, T b, T* y, size_t n) {
    const PaddedStep<T> repeated(&b, 1);
    evaluate_array<R>({a, repeated.elements, 0}, y, n);
  }
};

template <JointFunction F, class First, class Second>
struct Entries<F, First, Second> : Loops<typename First::Element> {
  using T = typename First::Element;

  static HALFULP_INLINE void call(T x, T* first, T* second) {
    evaluate_pair<typename First::ForCalls, typename Second::ForCalls>(x, first, second);
  }
  static HALFULP_INLINE void array(const T* x, T* first, T* second, size_t n) {
    evaluate_pair_array<F, typename First::ForArrays, typename Second::ForArrays>(x, first, second, n);
  }
};

template <SignedFunction F, class P>
struct Entries<F, P> : Loops<typename P::Element> {
  using T = typename P::Element;
  using Format = typename P::ForCalls::Format;

  static HALFULP_INLINE T call(T x, int* sign) {
    *sign = static_cast<int>(F::sign(Format::template widen<false>(x)));
    return evaluate_element<typename P::ForCalls>(x);
  }
  // The output that is the input, if any, comes last.
  static HALFULP_INLINE void array(const T* x, T* y, int* sign, size_t n) {
    if (y == x) write_signs(x, sign, n);
    evaluate_array<typename P::ForArrays>({x}, y, n);
    if (y != x) write_signs(x, sign, n);
  }

 private:
  // In every format, the top bit of -1 is set and that of 1 is not.
  static HALFULP_INLINE SignedWords signs_of(const T* x) {
    const VectorPair input = Format::template read<false>(x);
    T ones[kStep];
    Format::template write<false>(ones, {F::sign(input.first), F::sign(input.second)});
    return load<SignedWords>(ones) >> 31 | 1;
  }
  static HALFULP_NOINLINE void write_signs(const T* x, int* sign, size_t n) {
    for (; n >= kStep; n -= kStep, x += kStep, sign += kStep) store(sign, signs_of(x));
    if (n == 0) return;
    const SignedWords last = signs_of(PaddedStep<T>(x, n).elements);
    copy_bytes(sign, &last, n * sizeof *sign);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
