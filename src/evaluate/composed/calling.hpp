// The entries of a function that hands its usual arguments to another's fast path, as cabs does to hypot.
#pragma once

#include "evaluate/composed/defined.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::composed {

template <class Format, class F>
struct CallingEntries : Loops<typename Format::Element> {
  using T = typename Format::Element;
  using Callee = typename F::Callee;

  template <class... Parameters>
  static HALFULP_INLINE T call(Parameters... parameters) {
    const Operands x = operands_of(parameters...);
    if constexpr (sizeof...(Parameters) == 2) {
      if (seldom(!x.suit)) return by_definition<Format, F>(current_mode(), parameters...);
    }
    return Entries<Format, Callee>::call(x.a, x.b);
  }
  template <class... Parameters>
  static HALFULP_INLINE T in_mode(halfulp_mode mode, Parameters... parameters) {
    const Operands x = operands_of(parameters...);
    if constexpr (sizeof...(Parameters) == 2) {
      if (seldom(!x.suit)) return by_definition<Format, F>(mode, parameters...);
    }
    T y = {};
    return Directed<Format, Callee>::quickly(y, mode, x.a, x.b) ? y
                                                                : Directed<Format, Callee>::carefully(mode, x.a, x.b);
  }

  template <class Z>
  static HALFULP_INLINE void array(const Z* z, T* y, size_t n) {
    run(y, n, z);
  }
  // b is an array, or one number for all of it.
  template <class B>
  static HALFULP_INLINE void array(const T* a, B b, T* y, size_t n) {
    run(y, n, a, b);
  }

 private:
  struct Operands {
    T a;
    T b;
    bool suit;
  };
  template <IsComplex Z>
  static HALFULP_INLINE Operands operands_of(Z z) {
    return F::kOrder == Order::kSwapped ? Operands{z.im, z.re, true} : Operands{z.re, z.im, true};
  }
  // The integer has to be a number of the format.
  static HALFULP_INLINE Operands operands_of(T x, long long n) {
    constexpr long long kLimit = 1LL << (sizeof(T) == sizeof(double) ? 53 : 22);
    const bool suits = n > -kLimit && n < kLimit;
    if constexpr (Format::kFollowsEnvironment) {
      return {x, static_cast<T>(n), suits};
    } else {
      return {x, Format::template narrow<false>(static_cast<double>(n)), suits};
    }
  }
  // The first has to be positive, and both finite.
  static HALFULP_INLINE Operands operands_of(T a, T b) {
    using Word = std::conditional_t<sizeof(T) == sizeof(double), uint64_t, uint32_t>;
    constexpr Word kSign = Word{1} << (8 * sizeof(T) - 1);
    constexpr Word kEnd =
        !Format::kFollowsEnvironment ? kSign : Word(sizeof(T) == sizeof(double) ? 0x7ffULL << 52 : 0x7f800000);
    return {a, b, same_bits<Word>(a) - 1 < kEnd - 1 && (same_bits<Word>(b) & ~kSign) < kEnd};
  }

  template <class... Parameters>
  static HALFULP_NOINLINE T one(Parameters... parameters) {
    return call(parameters...);
  }

  template <class... Arguments>
  static HALFULP_INLINE void run(T* y, size_t n, Arguments... x) {
    constexpr size_t kBlock = 256;
    alignas(64) T a[kBlock];
    alignas(64) T b[kBlock];
    for (size_t first = 0; first < n; first += kBlock) {
      const size_t count = n - first < kBlock ? n - first : kBlock;
      unsigned others = 0;
      for (size_t i = 0; i < count; ++i) {
        const Operands operands = operands_of(element_at(x, first + i)...);
        a[i] = operands.a;
        b[i] = operands.b;
        others |= operands.suit ? 0 : 1;
      }
      if (usually(others == 0)) {
        Entries<Format, Callee>::array(a, static_cast<const T*>(b), y + first, count);
      } else {
        for (size_t i = first; i < first + count; ++i) store(y + i, one(element_at(x, i)...));
      }
    }
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::composed
