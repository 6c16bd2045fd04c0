// A function of <halfulp/inline.hpp> on single numbers. Its Mode is Nearest or a halfulp_mode.
#pragma once

#include "arithmetic/precise/angles.cpp"
#include "arithmetic/precise/ball_code.hpp"
#include "arithmetic/precise/exponential.cpp"
#include "arithmetic/precise/series.cpp"
#include "evaluate/binary64/directed.hpp"
#include "evaluate/binary64/entries.hpp"
#include "evaluate/definition_code.hpp"
#include "evaluate/narrow/directed.hpp"
#include "evaluate/narrow/entries.hpp"
#include "evaluate/rounded.hpp"
#include "formats/binary32.hpp"
#include "formats/binary64.hpp"
#include "simd/by_integers.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::inlined {

// It spares the compiler the code of the other modes.
struct Nearest {
  // NOLINTNEXTLINE(google-explicit-constructor): it stands in for a mode.
  HALFULP_INLINE operator halfulp_mode() const { return HALFULP_NEAREST; }
};

template <class T>
using FormatOf = std::conditional_t<std::is_same_v<T, float>, Binary32, Binary64>;

// An argument or a result. It keeps the user's operations from fusing with ours, and ours from moving to where the
// caller has another mode.
template <class V>
HALFULP_INLINE V pinned(V x) {
  if constexpr (!std::is_integral_v<V>) HALFULP_FORGET(HALFULP_REGISTER, x);
  return x;
}

// The fast paths run to nearest only. This also fails if the compiler reorders sums.
HALFULP_INLINE bool suits_fast_paths() {
#if defined(__CUDA_ARCH__)
  return true;
#else
  const double three_quarters = pinned(0.75);
  return (0x1.8p52 + three_quarters) - (0x1.8p52 - three_quarters) == 2;
#endif
}

// The ways to a result that the library's entries are not. composed.hpp has them for a composed function.
template <class F, class T>
struct Apart {
  using Format = FormatOf<T>;

  template <class... X>
  static HALFULP_INLINE T by_definition(halfulp_mode mode, X... x) {
    return round_definition<Format, F>(mode, x...);
  }

  // A constant expression must not overflow or make a NaN. So only results that are clear of both take a fast path.
  template <class... X>
  static HALFULP_INLINE T at_compile_time(halfulp_mode mode, X... x) {
    if constexpr (HasNarrowPath<Format, F>) {
      using R = Routine<Format, F, Use::kAnyMode>;
      if (!FastRange<R>::excludes_any(Format::bits_of(x)...)) {
        const double y = approximate_element<R>(x...);
        if (!needs_second_look<R>(y)) return Format::from_number(Number::of(y), mode);
      }
    } else if constexpr (std::is_same_v<T, double> && f64::HasStages<F>) {
      double y = 0;
      const auto run = [&]<class S>(double bound) {
        if constexpr (f64::Estimates<S> && !f64::IsAtEndsOfRange<S>)
          return mode == HALFULP_NEAREST ? f64::settles<S>(y, bound, x...)
                                         : f64::settles_directed<S>(y, mode, bound, x...);
        return false;
      };
      if (f64::Evaluator<F>::template any_stage<true>(run)) return y;
    }
    return by_definition(mode, x...);
  }
};

template <class F, class T, class... X>
HALFULP_INLINE T to_nearest(X... x) {
  return Entries<FormatOf<T>, F>::call(x...);
}

// The result has the type T.
template <class F, std::floating_point T, class Mode, class... X>
HALFULP_INLINE T result_of(Mode mode, X... x) {
  if (seldom(!is_mode(mode))) return FormatOf<T>::from_number({Number::kNan}, HALFULP_NEAREST);
  if (HALFULP_AT_COMPILE_TIME) return Apart<F, T>::at_compile_time(mode, x...);
  if (seldom(!suits_fast_paths())) return Apart<F, T>::by_definition(mode, x...);
  if constexpr (std::is_same_v<Mode, Nearest>) {
    return pinned(to_nearest<F, T>(pinned(x)...));
  } else {
    return pinned(RoundedEntries<to_nearest<F, T, X...>, FormatOf<T>, F>::call(pinned(x)..., mode));
  }
}

// Returns whether it has both results of a joint function, from the code that they share.
template <class F, class T, class Mode>
HALFULP_INLINE bool joins(Mode /*mode*/, [[maybe_unused]] T x, [[maybe_unused]] T& first, [[maybe_unused]] T& second) {
  if constexpr (std::is_same_v<Mode, Nearest> && std::floating_point<T>) {
    if (!HALFULP_AT_COMPILE_TIME && usually(suits_fast_paths())) {
      Entries<FormatOf<T>, F>::call(pinned(x), &first, &second);
      first = pinned(first);
      second = pinned(second);
      return true;
    }
  }
  return false;
}

template <class F, std::floating_point T>
HALFULP_INLINE void write_signs(T x, int* sign) {
  *sign = F::sign(FormatOf<T>::to_number(x));
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::inlined
