// A lane type of several registers. A kernel is one long chain of dependent operations, and a CPU does not look far
// enough ahead to overlap several. On a bundle, each operation is done for every register before the next one starts.
// lanes.hpp includes this after a target's primitives, which it extends.
#pragma once

namespace halfulp::detail::inline HALFULP_TARGET {

// The lanes of `first`, then those of `second`. A half is a register or a bundle: of numbers, of bits or of masks.
template <class Half>
struct Bundle {
  Half first;
  Half second;

  // GCC would copy a plain struct of this size, and all that holds one, through memory.
  HALFULP_INLINE Bundle() : first(), second() {}
  HALFULP_INLINE Bundle(const Half& first, const Half& second) : first(first), second(second) {}
  HALFULP_INLINE Bundle(const Bundle& other) : first(other.first), second(other.second) {}
  HALFULP_INLINE Bundle& operator=(const Bundle& other) {
    first = other.first;
    second = other.second;
    return *this;
  }
};
template <class T>
inline constexpr bool kIsBundle = false;
template <class Half>
inline constexpr bool kIsBundle<Bundle<Half>> = true;

// A plain number stands in both halves.
template <class T>
HALFULP_INLINE const auto& first_half(const T& x) {
  if constexpr (kIsBundle<T>) {
    return x.first;
  } else {
    return x;
  }
}
template <class T>
HALFULP_INLINE const auto& second_half(const T& x) {
  if constexpr (kIsBundle<T>) {
    return x.second;
  } else {
    return x;
  }
}

// The word of one register, on each register of x and of the others.
template <class Word, class T, class... More>
HALFULP_INLINE auto on_each_register(Word word, const T& x, const More&... more) {
  if constexpr (kIsBundle<T>) {
    const auto first = on_each_register(word, x.first, first_half(more)...);
    return Bundle(first, on_each_register(word, x.second, second_half(more)...));
  } else {
    return word(x, more...);
  }
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are operators and names.
#define HALFULP_BUNDLE_OPERATOR(sign)                                                          \
  template <class A, class B, class Whole = std::conditional_t<kIsBundle<A>, A, B>>            \
  requires kIsBundle<Whole> HALFULP_INLINE Whole operator sign(const A& a, const B& b) {       \
    using Half = decltype(Whole::first);                                                       \
    return {Half(first_half(a) sign first_half(b)), Half(second_half(a) sign second_half(b))}; \
  }
#define HALFULP_BUNDLE_WORD(name)                                        \
  template <class Half, class... More>                                   \
  HALFULP_INLINE auto name(const Bundle<Half>& x, const More&... more) { \
    const auto first = name(x.first, first_half(more)...);               \
    return Bundle(first, name(x.second, second_half(more)...));          \
  }
// NOLINTEND(bugprone-macro-parentheses)

HALFULP_BUNDLE_OPERATOR(+)
HALFULP_BUNDLE_OPERATOR(-)
HALFULP_BUNDLE_OPERATOR(*)
HALFULP_BUNDLE_OPERATOR(/)
HALFULP_BUNDLE_OPERATOR(&)
HALFULP_BUNDLE_OPERATOR(|)
HALFULP_BUNDLE_OPERATOR(^)
HALFULP_BUNDLE_OPERATOR(<<)
HALFULP_BUNDLE_OPERATOR(>>)
template <class Half>
HALFULP_INLINE Bundle<Half> operator-(const Bundle<Half>& x) {
  return {-x.first, -x.second};
}
template <class Half>
HALFULP_INLINE Bundle<Half> operator~(const Bundle<Half>& x) {
  return {~x.first, ~x.second};
}

HALFULP_BUNDLE_WORD(as_bits)
HALFULP_BUNDLE_WORD(as_real)
HALFULP_BUNDLE_WORD(fused)
HALFULP_BUNDLE_WORD(square_root)
HALFULP_BUNDLE_WORD(smaller)
HALFULP_BUNDLE_WORD(larger)
HALFULP_BUNDLE_WORD(less)
HALFULP_BUNDLE_WORD(equal)
HALFULP_BUNDLE_WORD(all_clear)
HALFULP_BUNDLE_WORD(choose)

}  // namespace halfulp::detail::inline HALFULP_TARGET
