// The elements of an array that its first stage has left. They are packed, so that each later stage runs on full
// vectors of the arguments that it takes.
#pragma once

#include "evaluate/binary64/stages.hpp"
#include "evaluate/loops.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

template <class V>
inline constexpr unsigned kEveryLaneOf = ~0U >> (32 - kLanesIn<V>);

// K numbers the arguments.
template <size_t... K>
struct Waiting {
  static constexpr size_t kEnough = 96;
  static constexpr size_t kRoom = 128;  // with the lanes of one more bundle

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

  // Elements i to i + n - 1, while none is waiting.
  template <class... Arguments>
  HALFULP_INLINE void fill(size_t i, size_t n, Arguments... x) {
    for (count = 0; count < n; ++count) {
      positions[count] = i + count;
      ((arguments[K][count] = lanes_at<double>(x, i + count)), ...);
    }
  }

  // Writes the result of E's function for each element.
  template <class E, bool WithFirst>
  HALFULP_NOINLINE void settle(double* y) {
    for (size_t j = count; j % kLanes != 0; ++j) ((arguments[K][j] = 0), ...);
    Open open = {first_bits(count), first_bits(count < 64 ? 0 : count - 64)};
    E::template any_stage<WithFirst>([&]<class S>(double bound) HALFULP_INLINE_LAMBDA {
      run_stage<S>(bound, open, y);
      return (open[0] | open[1]) == 0;
    });
    for (size_t word = 0; word < 2; ++word) {
      for (uint64_t bits = open[word]; bits != 0; bits &= bits - 1) {
        const size_t j = 64 * word + builtin::trailing_zeros(bits);
        store(y + positions[j], E::by_definition(arguments[K][j]...));
      }
    }
  }

 private:
  // A bit for each element that is not settled yet.
  using Open = uint64_t[kRoom / 64];

  static HALFULP_INLINE uint64_t first_bits(size_t n) { return n < 64 ? (uint64_t{1} << n) - 1 : ~uint64_t{0}; }

  // Calls take(j) for each open element that the stage takes, and closes it.
  template <class S, class Take>
  HALFULP_INLINE void close_those_of(Open& open, Take take) const {
    for (size_t word = 0; word < 2; ++word) {
      uint64_t excluded = 0;
      for (size_t lane = 0; lane < 64 && open[word] >> lane != 0; lane += kLanes)
        excluded |= uint64_t{set_lanes(S::excludes(load<Vector>(arguments[K] + 64 * word + lane)...))} << lane;
      uint64_t taken = open[word] & ~excluded;
      for (open[word] &= excluded; taken != 0; taken &= taken - 1) take(64 * word + builtin::trailing_zeros(taken));
    }
  }

  template <class S>
  HALFULP_NOINLINE void run_stage(double bound, Open& open, double* y) const {
    const auto reopen = [&](size_t j) HALFULP_INLINE_LAMBDA { open[j / 64] |= uint64_t{1} << j % 64; };
    if constexpr (IsAtEndsOfRange<S>) {
      close_those_of<S>(open, [&](size_t j) HALFULP_INLINE_LAMBDA {
        double result = 0;
        if (!settles<S>(result, bound, arguments[K][j]...)) reopen(j);
        store(y + positions[j], result);
      });
    } else {
      using V = std::conditional_t<Estimates<S>, Bundle<Vector>, Vector>;
      uint16_t sources[kRoom];
      double packed[sizeof...(K)][kRoom];
      size_t taken = 0;
      const auto pack = [&](size_t j) HALFULP_INLINE_LAMBDA {
        ((packed[K][taken] = arguments[K][j]), ...);
        sources[taken++] = static_cast<uint16_t>(j);
      };
      close_those_of<S>(open, pack);
      // The spare lanes repeat an element, so they raise no flag of their own.
      for (size_t i = taken; i % kLanesIn<V> != 0; ++i) pack(sources[0]);
      for (size_t i = 0; i < taken; i += kLanesIn<V>) {
        const Attempt<V> tried = attempt<S>(bound, load<V>(packed[K] + i)...);
        double results[kLanesIn<V>];
        store(results, tried.value);
        for (size_t lane = 0; lane < kLanesIn<V>; ++lane) store(y + positions[sources[i + lane]], results[lane]);
        for (unsigned left = lane_bits(tried.settled) ^ kEveryLaneOf<V>; left != 0; left &= left - 1)
          reopen(sources[i + builtin::trailing_zeros(left)]);
      }
    }
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
