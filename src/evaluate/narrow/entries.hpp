// The entries of evaluate/entries.hpp, for a function that has a narrow path.
#pragma once

#include "evaluate/narrow/joint.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class Format, class F>
requires HasNarrowPath<Format, F>
struct Entries<Format, F> : Loops<typename Format::Element> {
  using T = typename Format::Element;
  using R = Routine<Format, F, Use::kArrays>;

  template <class... Elements>
  static HALFULP_INLINE T call(Elements... x) {
    return evaluate_element<typename R::ForCalls>(x...);
  }

  template <class... Elements>
  static HALFULP_INLINE bool quickly(T& y, Elements... x) {
    return try_element<typename R::ForCalls>(y, x...);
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

  static HALFULP_INLINE void array(const T* x, T* y, size_t n) {
    if (!settles_two<Entries>(y, n, x)) evaluate_any_length<R>({x}, y, n);
  }
  static HALFULP_INLINE void array(const T* a, const T* b, T* y, size_t n) {
    if (!settles_two<Entries>(y, n, a, b)) evaluate_any_length<R>({a, b}, y, n);
  }
  static HALFULP_INLINE void array(const T* a, T b, T* y, size_t n) {
    if (settles_two<Entries>(y, n, a, b)) return;
    T step[kStep];
    store(step, Words{} + Format::bits_of(b));
    evaluate_any_length<R>({a, step, 0}, y, n);
  }
};

template <class Format, JointFunction F>
requires HasNarrowPath<Format, typename F::First> && HasNarrowPath<Format, typename F::Second>
struct Entries<Format, F> : Loops<typename Format::Element> {
  using T = typename Format::Element;
  using First = Routine<Format, typename F::First, Use::kArrays>;
  using Second = Routine<Format, typename F::Second, Use::kArrays>;

  static HALFULP_INLINE void call(T x, T* first, T* second) {
    evaluate_joint<typename First::ForCalls, typename Second::ForCalls>(x, first, second);
  }
  static HALFULP_INLINE void array(const T* x, T* first, T* second, size_t n) {
    if (n < 4) return Loops<T>::loop([](T one, T* y, T* z) { call(one, y, z); }, x, first, second, n);
    evaluate_joint_array<NarrowPath<F>, First, Second>(x, first, second, n);
  }
};

template <class Format, SignedFunction F>
requires HasNarrowPath<Format, typename F::Part>
struct Entries<Format, F> : Loops<typename Format::Element> {
  using T = typename Format::Element;
  using R = Routine<Format, typename F::Part, Use::kArrays>;

  static HALFULP_INLINE int sign_of(T x) {
    return static_cast<int>(NarrowPath<F>::sign(Format::template widen<false>(x)));
  }
  static HALFULP_INLINE T call(T x, int* sign) {
    *sign = sign_of(x);
    return evaluate_element<typename R::ForCalls>(x);
  }
  // The output that is the input, if any, comes last.
  static HALFULP_INLINE void array(const T* x, T* y, int* sign, size_t n) {
    if (y == x) write_signs(x, sign, n);
    evaluate_any_length<R>({x}, y, n);
    if (y != x) write_signs(x, sign, n);
  }

 private:
  // In every format, the top bit of -1 is set and that of 1 is not.
  static HALFULP_INLINE SignedWords signs_of(const T* x) {
    const TwoVectors input = Format::template read<false>(x);
    T ones[kStep];
    Format::template write<false>(ones, {NarrowPath<F>::sign(input.first), NarrowPath<F>::sign(input.second)});
    return load<SignedWords>(ones) >> 31 | 1;
  }
  static HALFULP_NOINLINE void write_signs(const T* x, int* sign, size_t n) {
    for (; n >= kStep; n -= kStep, x += kStep, sign += kStep) store(sign, signs_of(x));
    for (size_t i = 0; i < n; ++i) store(sign + i, sign_of(load<T>(x + i)));
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
