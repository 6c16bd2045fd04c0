// Unsigned integers on a fixed number of 64-bit limbs, the lowest first, and the way from them to a ball. For the
// code of balls only.
#pragma once

#include <utility>

#include "arithmetic/precise/ball.hpp"
#include "simd/compiler.hpp"

namespace halfulp::detail::precise {

template <int M>
struct Limbs {
  uint64_t at[M] = {};

  // The K limbs become the highest, or lose their lowest.
  template <int K>
  static HALFULP_INLINE Limbs from_top(const uint64_t (&limbs)[K]) {
    Limbs result;
    for (int i = 1; i <= M && i <= K; ++i) result.at[M - i] = limbs[K - i];
    return result;
  }

  // They become the lowest.
  template <int K>
  static HALFULP_INLINE Limbs from_bottom(const uint64_t (&limbs)[K]) {
    Limbs result;
    for (int i = 0; i < K; ++i) result.at[i] = limbs[i];
    return result;
  }

  [[nodiscard]] HALFULP_INLINE bool is_zero() const { return leading_zeros() == 64 * M; }
  [[nodiscard]] HALFULP_INLINE constexpr int leading_zeros() const {
    for (int i = M - 1; i >= 0; --i) {
      if (at[i] != 0) return 64 * (M - 1 - i) + builtin::leading_zeros(at[i]);
    }
    return 64 * M;
  }

  // For count < 64 M.
  HALFULP_INLINE void shift_left(int count) {
    for (; count >= 64; count -= 64) {
      for (int i = M - 1; i >= 0; --i) at[i] = i > 0 ? at[i - 1] : 0;
    }
    for (int i = M - 1; i >= 0; --i) at[i] = at[i] << count | (i > 0 ? at[i - 1] >> 1 >> (63 - count) : 0);
  }

  // Returns whether a set bit was lost.
  HALFULP_INLINE bool shift_right(int count) {
    uint64_t lost = 0;
    for (count = count < 64 * M ? count : 64 * M; count >= 64; count -= 64) {
      lost |= at[0];
      for (int i = 0; i < M; ++i) at[i] = i + 1 < M ? at[i + 1] : 0;
    }
    lost |= at[0] << 1 << (63 - count);
    for (int i = 0; i < M; ++i) at[i] = at[i] >> count | (i + 1 < M ? at[i + 1] << 1 << (63 - count) : 0);
    return lost != 0;
  }

  // These two work modulo 2^(64 M). The second returns whether it borrowed.
  HALFULP_INLINE void add(const Limbs& other) {
    uint64_t carry = 0;
    for (int i = 0; i < M; ++i) {
      const builtin::DoubleLimb sum = builtin::multiply_add(at[i], 1, other.at[i], carry);
      at[i] = sum.low;
      carry = sum.high;
    }
  }
  HALFULP_INLINE bool subtract(const Limbs& other) {
    uint64_t carry = 1;
    for (int i = 0; i < M; ++i) {
      const builtin::DoubleLimb sum = builtin::multiply_add(at[i], 1, ~other.at[i], carry);
      at[i] = sum.low;
      carry = sum.high;
    }
    return carry == 0;
  }
  HALFULP_INLINE void increment() { add({{1}}); }
  HALFULP_INLINE void negate() {
    const Limbs before = *this;
    *this = {};
    subtract(before);
  }
};

template <int A, int B>
HALFULP_INLINE Limbs<A + B> product(const uint64_t (&a)[A], const uint64_t (&b)[B]) {
  Limbs<A + B> result;
  // The factor of a wide number is often short.
  int first = 0;
  while (kIsWide<B> && first < B && b[first] == 0) ++first;
  for (int i = 0; i < A; ++i) {
    if (kIsWide<B> && a[i] == 0) continue;
    uint64_t carry = 0;
    for (int j = first; j < B; ++j) {
      const builtin::DoubleLimb sum = builtin::multiply_add(a[i], b[j], result.at[i + j], carry);
      result.at[i + j] = sum.low;
      carry = sum.high;
    }
    result.at[i + B] = carry;
  }
  return result;
}

template <int N>
HALFULP_INLINE constexpr Radius<N> two_to(int power) {
  if constexpr (kIsWide<N>) {
    return {1, power};
  } else {
    return two_to(power);
  }
}

template <int N>
inline constexpr Ball<N> kUnknown = {{}, 1, 0, false, true};

// The ball around wide 2^(exponent - 64 M), with a radius in units of 2^(exponent - 64 N). The radius of every ball
// is 0 or within [2^-64, 2^(64 N + 1)]: one that swallows its midpoint is centred on zero.
template <int N, int M>
HALFULP_INLINE Ball<N> normalised(const Limbs<M>& digits, int exponent, bool negative, Radius<N> radius) {
  static_assert(M >= N);
  // Limb by limb, here and for the result: copying them whole goes through memory, and doubles the time.
  auto wide = Limbs<M>::from_top(digits.at);
  const int zeros = wide.leading_zeros();
  if (radius != 0) {
    constexpr double kRoundingErrors = 1 + 0x1p-45;  // of the few operations that made the radius, in any mode
    radius = radius * kRoundingErrors + 0x1p-64;
    if (zeros == 64 * M || bits_in(radius) + zeros > 64 * N) {
      return {{}, two_to<N>(64 * N), exponent - 64 * N + bits_in(radius) + 1, false, false};
    }
    radius = radius * two_to<N>(zeros);
  }
  if (zeros == 64 * M) return {};
  wide.shift_left(zeros);
  uint64_t dropped = 0;
  for (int i = 0; i < M - N; ++i) dropped |= wide.at[i];
  if (dropped != 0) radius = radius * (1 + 0x1p-50) + (1 + 0x1p-50);
  return [&]<size_t... I>(std::index_sequence<I...>) HALFULP_INLINE_LAMBDA {
    return Ball<N>{{wide.at[M - N + I]...}, radius, exponent - zeros, negative, false};
  }
  (std::make_index_sequence<N>());
}

// Whether all of x is within a quarter of its midpoint, which is not zero.
template <int N>
HALFULP_INLINE bool is_narrow(const Ball<N>& x) {
  return !x.unknown && x.limbs[N - 1] != 0 && x.radius < two_to<N>(64 * N - 3);
}

// A positive number rounded down, or zero: limbs 2^(exponent - 512), with the highest limb first and its top bit set.
// It is exact if it fits in that limb.
struct Constant {
  uint64_t limbs[kMostLimbs];
  int exponent;
};

template <int N>
HALFULP_INLINE Ball<N> ball_of(const Constant& constant) {
  static_assert(!kIsWide<N>);
  Ball<N> ball = {{}, constant.limbs[1] != 0 ? 1.0 : 0.0, constant.exponent, false, false};
  for (int i = 0; i < N; ++i) ball.limbs[N - 1 - i] = constant.limbs[i];
  return ball;
}

}  // namespace halfulp::detail::precise
