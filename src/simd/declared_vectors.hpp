// Vectors, for a compiler that has none. Their code has to compile, but never runs. So their operations are declared
// and not defined, and a use would not link.
#pragma once

#include <cstddef>

#define HALFULP_SHUFFLE(first, ...) halfulp::detail::shuffled(first, __VA_ARGS__)
#define HALFULP_CONVERT(lanes, Type) Type(lanes)

namespace halfulp::detail {

template <class T, size_t Bytes>
struct Packed {
  struct Type {
    T lanes[Bytes / sizeof(T)];

    Type() = default;
    template <class... Values>
    Type(Values... values);  // NOLINT(google-explicit-constructor): a number stands for lanes of it
    explicit operator bool() const;
    T& operator[](size_t lane);
    const T& operator[](size_t lane) const;
    Type operator-() const;
    Type operator~() const;
    using DeclaredLanes = Type;
  };
};
template <class V>
concept Declared = requires {
  typename V::DeclaredLanes;
};
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are operators.
#define HALFULP_DECLARE_OPERATOR(sign) \
  template <Declared V, class B>       \
  V operator sign(V a, B b);           \
  template <class A, Declared V>       \
  requires(!Declared<A>) V operator sign(A a, V b);
// NOLINTEND(bugprone-macro-parentheses)
HALFULP_DECLARE_OPERATOR(+)
HALFULP_DECLARE_OPERATOR(-)
HALFULP_DECLARE_OPERATOR(*)
HALFULP_DECLARE_OPERATOR(/)
HALFULP_DECLARE_OPERATOR(&)
HALFULP_DECLARE_OPERATOR(|)
HALFULP_DECLARE_OPERATOR(^)
HALFULP_DECLARE_OPERATOR(<<)
HALFULP_DECLARE_OPERATOR(>>)
HALFULP_DECLARE_OPERATOR(<)
HALFULP_DECLARE_OPERATOR(>)
HALFULP_DECLARE_OPERATOR(>=)
HALFULP_DECLARE_OPERATOR(==)
HALFULP_DECLARE_OPERATOR(!=)
template <class V, class... Lanes>
V shuffled(V first, V second, Lanes... lanes);

}  // namespace halfulp::detail
