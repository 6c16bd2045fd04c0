// The vocabulary that kernels are written in. A lane type V is `double`, VectorOf<Element> or a Bundle of vectors, and
// ElementOf<V> is double or float. Every word gives the same bits on every target, in the caller's rounding mode. The
// exception is mul_add, which rounds twice where kFuses is false; the generator checks both ways.
//
//   arithmetic   + - * /   mul_add   mul_cancel   square_root   smaller   larger (of two numbers)
//   signs        magnitude   with_sign_of   with_sign   negate_if_odd
//   bits         as_bits   as_real   keep_bits   add_to_bits   shift_bits   exponent_of   significand_of   Bits<V>
//   masks        is_less   is_equal   is_nan   all_clear   both   either   without   any   all   MaskOf<V>
//   choosing     select   where_less
//   memory       load   store   splat   gather   lookup   lookup_8   joined
//   flags        opaque, which hides a value so that what is done to it next happens at run time
//
// A target's header defines the primitives, and this one the rest. Tables and masks of bits are for doubles only. The
// words that make masks raise no flag for a quiet NaN.
#pragma once

#include <type_traits>
#include <utility>

#include "simd/target.hpp"
#include HALFULP_TARGET_LANES
#include "simd/bundle.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class V>
struct LaneTraits {
  using Element = double;
  static constexpr size_t kCount = 1;
};
template <>
struct LaneTraits<Vector> {
  using Element = double;
  static constexpr size_t kCount = kLanes;
};
template <>
struct LaneTraits<Floats> {
  using Element = float;
  static constexpr size_t kCount = 2 * kLanes;
};
template <class Half>
struct LaneTraits<Bundle<Half>> {
  using Element = typename LaneTraits<Half>::Element;
  static constexpr size_t kCount = 2 * LaneTraits<Half>::kCount;
};
template <class V>
inline constexpr size_t kLanesIn = LaneTraits<V>::kCount;
template <class V>
using ElementOf = typename LaneTraits<V>::Element;
template <class V>
using LayoutOf = Layout<ElementOf<V>>;
template <class V>
concept IsVector = LaneTraits<V>::kCount >
1;

inline constexpr uint64_t kSignBit = Layout<double>::kSign;
inline constexpr uint64_t kFractionBits = Layout<double>::kFraction;
inline constexpr uint64_t kOneBits = Layout<double>::kOne;

// Arrays advance by two vectors of doubles, which is one vector of 32-bit elements.
inline constexpr size_t kStep = 2 * kLanes;
inline constexpr unsigned kAllLanes = (1U << kLanes) - 1;
struct TwoVectors {
  Vector first;
  Vector second;
};

template <class V>
using Bits = decltype(as_bits(V{}));
template <class V>
using MaskOf = decltype(less(V{}, V{}));

// Reads or writes a T at any alignment.
template <class T>
HALFULP_INLINE T load(const void* from) {
  if constexpr (kIsBundle<T>) {
    using Half = decltype(T::first);
    return {load<Half>(from), load<Half>(static_cast<const char*>(from) + sizeof(Half))};
  } else {
    T value;
    copy_bytes(&value, from, sizeof value);
    return value;
  }
}
template <class T>
HALFULP_INLINE void store(void* to, T value) {
  if constexpr (kIsBundle<T>) {
    store(to, value.first);
    store(static_cast<char*>(to) + sizeof value.first, value.second);
  } else {
    copy_bytes(to, &value, sizeof value);
  }
}

// The lanes of one vector, then those of another.
template <class V, size_t... Lane>
HALFULP_INLINE auto joined(V first, V second, std::index_sequence<Lane...> /*lanes*/) {
  return HALFULP_SHUFFLE(first, second, Lane...);
}
template <class V>
HALFULP_INLINE auto joined(V first, V second) {
  return joined(first, second, std::make_index_sequence<2 * sizeof first / sizeof first[0]>());
}

// A value as lanes of type V: a constant is repeated.
template <class V, class T>
HALFULP_INLINE V splat(T value) {
  if constexpr (kIsBundle<V> && !IsVector<T>) {
    const auto half = splat<decltype(V::first)>(value);
    return {half, half};
  } else if constexpr (IsVector<V> && !IsVector<T>) {
    return broadcast(static_cast<ElementOf<V>>(value));
  } else {
    return V(value);
  }
}

template <class V>
HALFULP_INLINE ElementOf<V> first_lane(V x) {
  if constexpr (kIsBundle<V>) {
    return first_lane(x.first);
  } else if constexpr (IsVector<V>) {
    return x[0];
  } else {
    return x;
  }
}

// The first of these types that is no plain number, or else double.
template <class... Types>
struct LanesAmong {
  using Type = double;
};
template <class First, class... Others>
struct LanesAmong<First, Others...> {
  using Type = std::conditional_t<std::is_arithmetic_v<First>, typename LanesAmong<Others...>::Type, First>;
};

// a b - product, exactly and in any mode, for the rounded product (Dekker). Halves of 26 bits have exact products.
template <class V>
HALFULP_INLINE V product_error(V a, V b, V product) {
  const auto upper_half = [](V x) HALFULP_INLINE_LAMBDA {
    return as_real((as_bits(x) + (uint64_t{1} << 26)) & ~uint64_t{0} << 27);
  };
  const V a_high = upper_half(a);
  const V b_high = upper_half(b);
  const V a_low = a - a_high;
  const V b_low = b - b_high;
  return (((HALFULP_PRODUCT(a_high, b_high) - product) + HALFULP_PRODUCT(a_high, b_low)) +
          HALFULP_PRODUCT(a_low, b_high)) +
         HALFULP_PRODUCT(a_low, b_low);
}

// The next six accept constants beside lanes.
template <class A, class B, class C>
HALFULP_INLINE auto mul_add(A a, B b, C c) {
  using V = typename LanesAmong<A, B, C>::Type;
  if constexpr (kFuses) {
    return fused(splat<V>(a), splat<V>(b), splat<V>(c));
  } else {
    return HALFULP_PRODUCT(splat<V>(a), splat<V>(b)) + HALFULP_ADDEND(splat<V>(c));
  }
}
// a b + c for terms that cancel. If the rounded product plus c is exact, this is rounded once on every target.
template <class A, class B, class C>
HALFULP_INLINE auto mul_cancel(A a, B b, C c) {
  using V = typename LanesAmong<A, B, C>::Type;
  if constexpr (requires(V x) { cancelling(x, x, x); }) {  // the generator's models
    return cancelling(splat<V>(a), splat<V>(b), splat<V>(c));
  } else if constexpr (kFuses) {
    return fused(splat<V>(a), splat<V>(b), splat<V>(c));
  } else {
    const V product = HALFULP_PRODUCT(splat<V>(a), splat<V>(b));
    return (product + HALFULP_ADDEND(splat<V>(c))) + product_error(splat<V>(a), splat<V>(b), product);
  }
}
template <class A, class B>
HALFULP_INLINE auto is_less(A a, B b) {
  using V = typename LanesAmong<A, B>::Type;
  return less(splat<V>(a), splat<V>(b));
}
template <class V, class B>
HALFULP_INLINE auto is_equal(V a, B b) {
  return equal(a, splat<V>(b));
}
// In scalar code this is a branch.
template <class A, class B>
HALFULP_INLINE auto select(bool mask, A yes, B no) {
  return choose(mask, yes, no);
}
template <class A, class B>
HALFULP_INLINE Vector select(MaskOf<Vector> mask, A yes, B no) {
  return choose(mask, splat<Vector>(yes), splat<Vector>(no));
}
template <class A, class B>
HALFULP_INLINE Floats select(MaskOf<Floats> mask, A yes, B no) {
  return choose(mask, splat<Floats>(yes), splat<Floats>(no));
}
template <class M, class A, class B>
HALFULP_INLINE auto select(Bundle<M> mask, A yes, B no) {
  using V = typename LanesAmong<A, B>::Type;
  return choose(mask, splat<V>(yes), splat<V>(no));
}
// select(a < b, yes, no) that scalar code too does without a branch: for conditions that cannot be predicted.
template <class V, class B, class Y, class N>
HALFULP_INLINE V where_less(V a, B b, Y yes, N no) {
  if constexpr (IsVector<V>) {
    return select(is_less(a, b), yes, no);
  } else {
    return blend_less(a, splat<V>(b), splat<V>(yes), splat<V>(no));
  }
}

template <class M>
HALFULP_INLINE M both(M a, M b) {
  return static_cast<M>(a & b);
}
template <class M>
HALFULP_INLINE M either(M a, M b) {
  return static_cast<M>(a | b);
}
template <class M>
HALFULP_INLINE M without(M a, M b) {
  return static_cast<M>(a ^ (a & b));
}
HALFULP_INLINE_ON_CPU bool all(MaskOf<Vector> mask) { return lane_bits(mask) == kAllLanes; }
template <class M>
HALFULP_INLINE bool all(Bundle<M> mask) {
  return all(both(mask.first, mask.second));
}
// Bit i says that lane i is set.
template <class M>
HALFULP_INLINE unsigned lane_bits(Bundle<M> mask) {
  return lane_bits(mask.first) | lane_bits(mask.second) << (kLanes * sizeof(M) / sizeof(MaskOf<Vector>));
}
template <class V>
HALFULP_INLINE MaskOf<V> every_lane() {
  return all_clear(Bits<V>{}, 0);
}

template <IsVector V>
HALFULP_INLINE V keep_bits(V x, typename LayoutOf<V>::Bits mask) {
  return as_real(as_bits(x) & mask);
}
template <IsVector V>
HALFULP_INLINE V add_to_bits(V x, Bits<V> addend) {
  return as_real(as_bits(x) + addend);
}
template <int Places, IsVector V>
HALFULP_INLINE V shift_bits(V x) {
  return as_real(as_bits(x) << Places);
}
template <IsVector V>
HALFULP_INLINE V magnitude(V x) {
  return keep_bits(x, ~LayoutOf<V>::kSign);
}
template <IsVector V>
HALFULP_INLINE V with_sign_of(V x, V sign) {
  return as_real((as_bits(x) & ~LayoutOf<V>::kSign) | (as_bits(sign) & LayoutOf<V>::kSign));
}
template <class V>
HALFULP_INLINE V with_sign(double constant, V sign) {
  return with_sign_of(splat<V>(constant), sign);
}
// -x where bit 0 of `parity` is set.
template <class V>
HALFULP_INLINE V negate_if_odd(V x, Bits<V> parity) {
  return as_real(as_bits(x) ^ (parity << (LayoutOf<V>::kWidth - 1)));
}

// For a normal x, |x| = significand_of(x) * 2^exponent_of(|x|), with the significand in [1, 2).
template <class V>
HALFULP_INLINE V significand_of(V x) {
  return as_real((as_bits(x) & LayoutOf<V>::kFraction) | LayoutOf<V>::kOne);
}
// The exponent field less its bias, for any pattern without a sign: also one that would be an infinity or a NaN.
template <class V>
HALFULP_INLINE V exponent_field_of(V positive) {
  if constexpr (!IsVector<V>) {
    return exponent_of(positive);
  } else {
    using L = LayoutOf<V>;
    constexpr auto kWhole = static_cast<ElementOf<V>>(L::kFraction + 1);  // its last place is 1
    return as_real((as_bits(positive) >> L::kFractionWidth) | same_bits<typename L::Bits>(kWhole)) -
           (kWhole + L::kBias);
  }
}
template <IsVector V>
HALFULP_INLINE V exponent_of(V positive) {
  return exponent_field_of(positive);
}

// Gather instructions are slower than this on many CPUs, and neighbouring lanes often want the same entry.
HALFULP_INLINE_ON_CPU Vector gather(const double* table, VectorBits index) {
  if (all(all_clear(index ^ index[0], ~uint64_t{0}))) return broadcast(table[index[0]]);
  uint64_t positions[kLanes];
  store(positions, index);
  HALFULP_SPILL(positions);  // loads are cheaper than taking the register apart
  return entries_at(table, positions);
}

// table[index mod Size]
template <uint64_t Size, class Index>
HALFULP_INLINE auto lookup(const double* table, Index index) {
  static_assert((Size & (Size - 1)) == 0);
  if constexpr (Size == 16 && requires { lookup_16(table, index); }) {
    return lookup_16(table, index);
  } else {
    return gather(table, index & (Size - 1));
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
