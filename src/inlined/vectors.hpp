// A function of <halfulp/inline.hpp> on a vector of GCC or Clang, such as __m256d or float32x4_t.
#pragma once

#include "inlined/scalars.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::inlined {

template <class T>
concept IsElement = std::is_same_v<T, float> || std::is_same_v<T, double>;
template <class L>
using LaneOf = std::remove_cvref_t<decltype(std::declval<L&>()[0])>;

#if defined(__CUDACC__)
template <class T>
concept IsOperand = IsElement<T>;
#else
template <class L>
concept IsUsersVector = !std::is_class_v<L> && !std::is_pointer_v<L> && IsElement<LaneOf<L> >;
template <class T>
concept IsOperand = IsElement<T> || IsUsersVector<T>;

// An argument in memory. An integer is the same in every lane.
template <class X, size_t Lanes>
struct Column {
  X at[Lanes];

  template <class Given>
  static HALFULP_INLINE_ON_CPU Column of(const Given& x) {
    Column column;
    for (size_t i = 0; i < Lanes; ++i) {
      if constexpr (std::is_integral_v<Given>) {
        column.at[i] = x;
      } else {
        column.at[i] = x[i];
      }
    }
    return column;
  }
};
template <class X>
struct ColumnElement {
  using Type = X;
};
template <IsUsersVector L>
struct ColumnElement<L> {
  using Type = LaneOf<L>;
};

template <class F, size_t Lanes, class T, class Mode, class... X>
HALFULP_NOINLINE void in_memory(T* y, Mode mode, const X*... x) {
#if defined(HALFULP_HAS_VECTOR_CODE)
  if constexpr (ComposedFunction<F> && std::is_same_v<Mode, Nearest>) {
    if (usually(suits_fast_paths())) return Entries<FormatOf<T>, F>::array(x..., y, Lanes);
  }
#endif
  for (size_t i = 0; i < Lanes; ++i) y[i] = result_of<F, T>(mode, x[i]...);
}

// Returns whether the fast path of the arrays settles every lane. A vector of half the target's width is repeated.
template <class F, class L, class... X>
HALFULP_INLINE_ON_CPU bool in_registers([[maybe_unused]] L& y, [[maybe_unused]] const X&... x) {
#if defined(HALFULP_HAS_VECTOR_CODE)
  if constexpr (!ComposedFunction<F> && (sizeof y == kVectorBytes || 2 * sizeof y == kVectorBytes)) {
    using Code = Entries<FormatOf<LaneOf<L> >, F>;
    using Plain = typename Packed<LaneOf<L>, sizeof y>::Type;
    VectorOf<LaneOf<L> > whole = {};
    if (seldom(!suits_fast_paths())) return false;
    if constexpr (sizeof y == kVectorBytes) {
      if (seldom(!Code::quickly(whole, pinned(Plain(x))...))) return false;
    } else {
      if (seldom(!Code::quickly_by_half(whole, pinned(joined(Plain(x), Plain(x)))...))) return false;
    }
    whole = pinned(whole);
    y = load<L>(&whole);
    return true;
  }
#endif
  return false;
}

template <class F, IsUsersVector L, class Mode, class... X>
HALFULP_INLINE_ON_CPU L result_of(Mode mode, const X&... x) {
  constexpr size_t kCount = sizeof(L) / sizeof(LaneOf<L>);
  if constexpr (std::is_same_v<Mode, Nearest>) {
    if (L y; usually(in_registers<F>(y, x...))) return y;
  }
  LaneOf<L> y[kCount];
  in_memory<F, kCount>(y, mode, Column<typename ColumnElement<X>::Type, kCount>::of(x).at...);
  return load<L>(y);
}

template <class F, IsUsersVector L>
HALFULP_INLINE_ON_CPU void write_signs(const L& x, int* sign) {
  for (size_t i = 0; i < sizeof x / sizeof x[0]; ++i) write_signs<F, LaneOf<L> >(x[i], sign + i);
}
#endif

}  // namespace halfulp::detail::inline HALFULP_TARGET::inlined
