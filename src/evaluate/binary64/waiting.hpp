// The elements of an array that its first stage has left. They are packed, so that each later stage runs on full
// vectors of the arguments that it takes.
#pragma once

#include "evaluate/binary64/stages.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// An argument that is an array, or one number for all of it.
template <class V>
HALFULP_INLINE V lanes_at(const double* x, size_t i) {
  return load<V>(x + i);
}
template <class V>
HALFULP_INLINE V lanes_at(double x, size_t /*i*/) {
  return splat<V>(x);
}

template <class V>
inline constexpr unsigned kEveryLaneOf = ~0U >> (32 - kLanesIn<V>);

// K numbers the arguments.
template <size_t... K>
struct Waiting {
  static constexpr size_t kEnough = 128;
  static constexpr size_t kRoom = kEnough + 32;  // for the lanes of one more bundle

  size_t count = 0;
  size_t positions[kRoom];
  double arguments[sizeof...(K)][kRoom];

  // Element i + k of the arguments, for each bit k of `lanes`.
  template <class... Arguments>
  HALFULP_INLINE void add(unsigned lanes, size_t i, Arguments... x) {
    size_t end = count;
    for (; lanes != 0; lanes &= lanes - 1, ++end) {
      positions[end] = i + builtin::trailing_zeros(lanes);
      ((arguments[K][end] = lanes_at<double>(x, positions[end])), ...);
    }
    count = end;
  }

  // Writes the result of E's function for each element, and leaves none.
  template <class E, bool WithFirst>
  HALFULP_NOINLINE void settle(double* y) {
    E::template any_stage<WithFirst>([&]<class S>(double bound) HALFULP_INLINE_LAMBDA {
      run_stage<S>(bound, y);
      return count == 0;
    });
    for (size_t j = 0; j < count; ++j) store(y + positions[j], E::by_definition(arguments[K][j]...));
    count = 0;
  }

 private:
  HALFULP_INLINE void copy(size_t to, const Waiting& other, size_t from) {
    positions[to] = other.positions[from];
    ((arguments[K][to] = other.arguments[K][from]), ...);
  }

  // It has no branch on the data.
  template <class S>
  HALFULP_INLINE void move_to(Waiting& taken) {
    size_t moved = 0;
    for (size_t j = 0, end = count; j < end; ++j) {
      const bool is_taken = !is_set(S::excludes(arguments[K][j]...));
      taken.copy(moved, *this, j);
      copy(j - moved, *this, j);
      moved += is_taken ? 1 : 0;
    }
    taken.count = moved;
    count -= moved;
  }

  template <class S>
  HALFULP_NOINLINE void run_stage(double bound, double* y) {
    Waiting taken;
    move_to<S>(taken);
    if constexpr (IsAtEndsOfRange<S>) {
      for (size_t j = 0; j < taken.count; ++j) {
        double result = 0;
        if (!settles<S>(result, bound, taken.arguments[K][j]...)) copy(count++, taken, j);
        store(y + taken.positions[j], result);
      }
    } else if (taken.count != 0) {
      using V = std::conditional_t<Estimates<S>, Bundle<Vector>, Vector>;
      // The spare lanes repeat an element, so they raise no flag of their own.
      for (size_t lane = 0; lane < kLanesIn<V>; ++lane) taken.copy(taken.count + lane, taken, 0);
      for (size_t j = 0; j < taken.count; j += kLanesIn<V>) {
        const Attempt<V> tried = attempt<S>(bound, load<V>(taken.arguments[K] + j)...);
        double results[kLanesIn<V>];
        store(results, tried.value);
        for (size_t lane = 0; lane < kLanesIn<V>; ++lane) store(y + taken.positions[j + lane], results[lane]);
        for (unsigned open = lane_bits(tried.settled) ^ kEveryLaneOf<V>; open != 0; open &= open - 1) {
          if (const size_t at = j + builtin::trailing_zeros(open); at < taken.count) copy(count++, taken, at);
        }
      }
    }
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
