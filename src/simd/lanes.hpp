// The lane vocabulary that kernels are written in. A lane type V is double or this target's Vector.
#pragma once

#if defined(HALFULP_TARGET_AVX512)
#include "simd/avx512.hpp"
#elif defined(HALFULP_TARGET_AVX2)
#include "simd/avx2.hpp"
#else
#include "simd/two_lanes.hpp"
#endif

namespace halfulp::detail::inline HALFULP_TARGET {

inline constexpr uint64_t kSignBit = uint64_t{1} << 63;
inline constexpr uint64_t kFractionBits = (uint64_t{1} << 52) - 1;
inline constexpr uint64_t kOneBits = as_bits(1.0);

// Arrays advance by two vectors of doubles, which is one vector of 32-bit elements.
inline constexpr size_t kStep = 2 * kLanes;
inline constexpr unsigned kAllLanes = (1U << kLanes) - 1;
struct VectorPair {
  Vector first;
  Vector second;
};

HALFULP_INLINE VectorBits as_bits(Vector x) { return VectorBits(x); }
HALFULP_INLINE Vector as_real(VectorBits bits) { return Vector(bits); }
HALFULP_INLINE SignedWords as_signed(Words words) { return SignedWords(words); }
HALFULP_INLINE Words as_unsigned(SignedWords words) { return Words(words); }

template <class V>
using Bits = decltype(as_bits(V{}));
template <class V>
using MaskOf = decltype(less(V{}, V{}));

// Reads or writes a T at any alignment.
template <class T>
HALFULP_INLINE T load(const void* from) {
  T value;
  __builtin_memcpy(&value, from, sizeof value);
  return value;
}
template <class T>
HALFULP_INLINE void store(void* to, T value) {
  __builtin_memcpy(to, &value, sizeof value);
}

// A value as lanes of type V: a double is repeated.
template <class V, class T>
HALFULP_INLINE V splat(T value) {
  if constexpr (sizeof(T) == sizeof(V)) {
    return value;
  } else {
    return broadcast(value);
  }
}

// The next five accept constants beside lanes.
template <class A, class B, class C>
HALFULP_INLINE auto mul_add(A a, B b, C c) {
  using V = decltype(a * b + c);
  return fused(splat<V>(a), splat<V>(b), splat<V>(c));
}
template <class A, class B>
HALFULP_INLINE auto is_less(A a, B b) {
  using V = decltype(a + b);
  return less(splat<V>(a), splat<V>(b));
}
template <class V, class B>
HALFULP_INLINE auto is_equal(V a, B b) {
  return equal(a, splat<V>(b));
}
template <class M, class A, class B>
HALFULP_INLINE auto select(M mask, A yes, B no) {
  if constexpr (__is_same(M, bool)) {
    return choose(mask, yes, no);
  } else {
    return choose(mask, splat<Vector>(yes), splat<Vector>(no));
  }
}
// select(a < b, yes, no) that scalar code too does without a branch: for conditions that cannot be predicted.
template <class V, class B, class Y, class N>
HALFULP_INLINE V where_less(V a, B b, Y yes, N no) {
  if constexpr (sizeof(V) == sizeof(double)) {
    return blend_less(a, b, yes, no);
  } else {
    return select(is_less(a, b), yes, no);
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

HALFULP_INLINE Vector keep_bits(Vector x, uint64_t mask) { return as_real(as_bits(x) & mask); }
HALFULP_INLINE Vector magnitude(Vector x) { return keep_bits(x, ~kSignBit); }
HALFULP_INLINE Vector with_sign_of(Vector x, Vector sign) {
  return as_real((as_bits(x) & ~kSignBit) | (as_bits(sign) & kSignBit));
}
template <class V>
HALFULP_INLINE V with_sign(double constant, V sign) {
  return with_sign_of(splat<V>(constant), sign);
}
// -x where bit 0 of `parity` is set.
template <class V>
HALFULP_INLINE V negate_if_odd(V x, Bits<V> parity) {
  return as_real(as_bits(x) ^ (parity << 63));
}

// |x| = significand_of(x) * 2^exponent_of(|x|), with the significand in [1, 2).
template <class V>
HALFULP_INLINE V significand_of(V x) {
  return as_real((as_bits(x) & kFractionBits) | kOneBits);
}
template <class V>
HALFULP_INLINE V exponent_of(V positive) {
  return as_real((as_bits(positive) >> 52) | as_bits(0x1p52)) - (0x1p52 + 1023);
}

// Gather instructions are slower than this on many CPUs, and neighbouring lanes often want the same entry.
HALFULP_INLINE Vector gather(const double* table, VectorBits index) {
  if (lane_flags(all_clear(index ^ index[0], ~uint64_t{0})) == kAllLanes) return broadcast(table[index[0]]);
  uint64_t positions[kLanes];
  store(positions, index);
  asm("" : "+m"(positions));  // loads are cheaper than taking the register apart
#if defined(HALFULP_TARGET_AVX512)
  return Vector{table[positions[0]], table[positions[1]], table[positions[2]], table[positions[3]],
                table[positions[4]], table[positions[5]], table[positions[6]], table[positions[7]]};
#elif defined(HALFULP_TARGET_AVX2)
  return Vector{table[positions[0]], table[positions[1]], table[positions[2]], table[positions[3]]};
#else
  return Vector{table[positions[0]], table[positions[1]]};
#endif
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

// Hides a value from the optimiser, so that what is done to it next happens at run time and raises its flags.
template <class V>
HALFULP_INLINE V opaque(V x) {
#if defined(__x86_64__)
  asm volatile("" : "+v"(x));
#elif defined(__aarch64__)
  asm volatile("" : "+w"(x));
#else
  asm volatile("" : "+m"(x));
#endif
  return x;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
