// The entries of a 16-bit format: the carrier's function, and the definition for the results that leaves unsure.
#pragma once

#include "evaluate/further/defined.hpp"
#include "evaluate/further/direct.hpp"
#include "formats/carried.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The build specialises this, with kCall and kArray, of the same function in the carrier's format, and with kDirectFit.
template <class Format, class F>
struct CarrierOf;

// One copy serves all the functions whose parameters are these elements and integers.
template <class Format, class... Parameters>
class Carrying {
  using T = typename Format::Element;
  using Wide = typename Format::Carrier::Element;
  template <class P>
  using Carried = std::conditional_t<std::is_integral_v<P>, P, Wide>;
  using Definition = T (*)(halfulp_mode, Parameters...);

 public:
  // The carrier rounds in this mode, or else to nearest. A tiny result that looks exact may owe the flag of underflow.
  static HALFULP_NOINLINE T one(Wide (*carrier)(Carried<Parameters>...), Definition definition, halfulp_mode mode,
                                bool is_carriers_mode, Parameters... x) {
    const auto bits = same_bits<uint32_t>(carrier(widened(x)...));
    const Narrowed<uint32_t> y = Format::narrow(bits, mode);
    if (seldom(y.is_tie != 0 || (!is_carriers_mode && (y.is_exact != 0 || !is_mode(mode)))))
      return definition(mode, x...);
    if (seldom((y.overflows | y.is_tiny) != 0)) {
      if (y.overflows != 0 || y.is_exact == 0) {
        raise_by_square(y.overflows != 0 ? 0x1p1023 : 0x1p-1022);
      } else if (bits + bits != 0 || (Format::kMindsFlushing && may_flush())) {
        return definition(mode, x...);
      }
    }
    return {static_cast<uint16_t>(y.bits)};
  }

  // Each argument is an array, or one number for all of it.
  template <class... Arguments>
  static HALFULP_NOINLINE void all(void (*carrier)(const Carried<Parameters>*..., Wide*, size_t), Definition definition,
                                   T* y, size_t n, Arguments... x) {
    const halfulp_mode mode = mode_of_format<Format>();
    const uint32_t minds_zeros = ones_where(Format::kMindsFlushing && may_flush());
    for (size_t first = 0; first < n; first += kBlock) {
      const size_t count = n - first < kBlock ? n - first : kBlock;
      alignas(64) uint32_t results[kBlock];
      store(results + (count - 1) / kStep * kStep, Words{} + kHarmless);
      carrier(Column<Parameters>(x, first, count).at()..., reinterpret_cast<Wide*>(results), count);

      // An output may be an input, so it is written last.
      alignas(64) uint16_t narrow[kBlock];
      Words overflows = {};
      for (size_t i = 0; i < count; i += kStep) {
        const Words bits = load<Words>(results + i);
        const Narrowed<Words> step =
            usually(mode == HALFULP_NEAREST) ? Format::narrow(bits, HALFULP_NEAREST) : Format::narrow(bits, mode);
        store(narrow + i, HALFULP_CONVERT(step.bits, Halves));
        overflows = overflows | step.overflows;
        const Words is_unsure = step.is_tie | (ones_where(bits + bits == 0U) & minds_zeros);
        for (unsigned lanes = word_bits(is_unsure); seldom(lanes != 0); lanes &= lanes - 1) {
          const size_t k = i + builtin::trailing_zeros(uint32_t{lanes});
          narrow[k] = definition(mode, element_at(x, first + k)...).bits;
        }
      }
      if (word_bits(overflows) != 0) raise_by_square(0x1p1023);
      copy_bytes(y + first, narrow, count * sizeof(T));
    }
  }

 private:
  static constexpr size_t kBlock = 512;
  // Past the end of a block. It is no boundary in any mode.
  static constexpr uint32_t kHarmless = 0x40000001;
  using Halves = Packed<uint16_t, kVectorBytes / 2>::Type;

  template <class P>
  static HALFULP_INLINE Carried<P> widened(P x) {
    if constexpr (std::is_integral_v<P>) {
      return x;
    } else {
      return same_bits<Wide>(Format::widen(uint32_t{x.bits}));
    }
  }

  // Part of an argument, as the carrier takes it.
  template <class P>
  struct Column {
    alignas(64) uint32_t words[kBlock];

    HALFULP_INLINE Column(const P* x, size_t first, size_t count) {
      size_t i = 0;
      for (; count - i >= kStep; i += kStep)
        store(words + i, Format::widen(HALFULP_CONVERT(load<Halves>(x + first + i), Words)));
      for (; i < count; ++i) words[i] = Format::widen(uint32_t{load<uint16_t>(x + first + i)});
    }
    HALFULP_INLINE Column(P x, size_t /*first*/, size_t count) {
      for (size_t i = 0; i < count; i += kStep) store(words + i, Words{} + Format::widen(uint32_t{x.bits}));
    }
    [[nodiscard]] HALFULP_INLINE const Wide* at() const { return reinterpret_cast<const Wide*>(words); }
  };
  template <std::integral P>
  struct Column<P> {
    const P* start;

    HALFULP_INLINE Column(const P* x, size_t first, size_t /*count*/) : start(x + first) {}
    [[nodiscard]] HALFULP_INLINE const P* at() const { return start; }
  };
};

template <CarriedFormat Format, SingleFunction F>
struct Entries<Format, F> : Loops<typename Format::Element> {
  using T = typename Format::Element;
  using Carrier = CarrierOf<Format, F>;

  template <class... P>
  static HALFULP_INLINE T call(P... x) {
    return Carrying<Format, P...>::one(Carrier::kCall, definition<P...>, mode_of_format<Format>(), true, x...);
  }
  template <class... P>
  static HALFULP_INLINE T in_mode(halfulp_mode mode, P... x) {
    return Carrying<Format, P...>::one(Carrier::kCall, definition<P...>, mode, mode == HALFULP_NEAREST, x...);
  }

  static HALFULP_INLINE void array(const T* x, T* y, size_t n) {
    const auto general = [](const T* from, T* to, size_t count) {
      Carrying<Format, T>::all(Carrier::kArray, definition<T>, to, count, from);
    };
    if constexpr (Carrier::kDirectFit >= 0) {
      DirectArray<Format, F, Carrier::kDirectFit>::run(x, y, n, general);
    } else {
      general(x, y, n);
    }
  }
  template <class A, class B>
  static HALFULP_INLINE void array(const A* a, B b, T* y, size_t n) {
    using Second = decltype(element_at(b, 0));
    Carrying<Format, A, Second>::all(Carrier::kArray, definition<A, Second>, y, n, a, b);
  }

 private:
  template <class... P>
  static T definition(halfulp_mode mode, P... x) {
    return defined<Format, F>(mode, x...);
  }
};

template <CarriedFormat Format, JointFunction F>
struct Entries<Format, F> : Loops<typename Format::Element> {
  using T = typename Format::Element;
  using First = Entries<Format, typename F::First>;
  using Second = Entries<Format, typename F::Second>;

  static HALFULP_INLINE void call(T x, T* first, T* second) {
    *first = First::call(x);
    *second = Second::call(x);
  }
  // The output that is the input, if any, comes last.
  static HALFULP_INLINE void array(const T* x, T* first, T* second, size_t n) {
    if (first == x) Second::array(x, second, n);
    First::array(x, first, n);
    if (first != x) Second::array(x, second, n);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
