// An array through the first stage of a function, a bundle of vectors at a time. The elements that it leaves wait for
// the later stages. An Output has the arrays of results, and these words for the function E:
//   write(i, lanes)            stores the results from element i on;
//   write_few(i, count, ...)   stores those of few_at;
//   call<E>(i, x...)           computes element i by the scalar code;
//   settle<E>(waiting)         computes the elements that wait.
#pragma once

#include "evaluate/binary64/waiting.hpp"
#include "evaluate/memo.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// Four registers gain a little on two, and eight spill too much.
using Wide = Bundle<Bundle<Vector>>;

struct OneOutput {
  double* y;

  template <class V>
  HALFULP_INLINE void write(size_t i, V results) const {
    store(y + i, results);
  }
  template <size_t... Lane>
  HALFULP_INLINE void write_few(size_t i, size_t count, Vector results, std::index_sequence<Lane...> /*lanes*/) const {
    (store<double>(y + i + Lane * count / kLanes, results[Lane]), ...);
  }
  template <class E, class... Doubles>
  HALFULP_INLINE void call(size_t i, Doubles... x) const {
    store(y + i, E::one(x...));
  }
  template <class E, class Elements>
  HALFULP_INLINE void settle(Elements& waiting) const {
    waiting.template settle<E, E::Path::kRangesMix>(y);
  }
};

template <class Elements>
struct Backlog {
  Elements waiting;
  // Only a function of one argument and one result uses it.
  Memo<uint64_t> memo;
  // So many excluded elements may wait. It starts small, so that the memo learns early.
  size_t patience = Elements::kEnough / 32;

  // Puts in the results that the memo has, and returns their lanes.
  HALFULP_INLINE unsigned recall(Wide& results, Wide x) const {
    const auto patched = [&](Vector one, Vector y)
                             HALFULP_INLINE_LAMBDA { return as_real(memo.patched(as_bits(one), as_bits(y))); };
    const auto covers = [&](Vector one) HALFULP_INLINE_LAMBDA { return VectorBits(memo.covers(as_bits(one))); };
    results = on_each_register(patched, x, results);
    return set_lanes(on_each_register(covers, x));
  }
  template <class Results, class... Lanes>
  HALFULP_INLINE unsigned recall(Results& /*results*/, Lanes... /*x*/) const {
    return 0;
  }
};

// An excluded lane computes a harmless argument instead, so that it raises no flag.
template <class E, class... Lanes>
HALFULP_INLINE auto attempt_those_taken(bool some_are_excluded, Lanes... x) {
  if (some_are_excluded) {
    const Condition<Wide> excluded = E::excluded(x...);
    if (!is_set_anywhere(~excluded)) return decltype(E::first_attempt(x...))();
    const Wide harmless = splat<Wide>(is_set(E::excluded(ElementOf<Lanes>{0.7}...)) ? 1.7 : 0.7);
    ((x = choose_where(excluded, harmless, x)), ...);
  }
  return E::first_attempt(x...);
}

// Returns where it stopped, which is early if enough elements wait. With no call in it, this loop keeps its constants
// at hand.
template <class E, class Elements, class Output, class... Arguments>
HALFULP_NOINLINE size_t run_first_stage(size_t i, size_t n, Backlog<Elements>& backlog, Output output, Arguments... x) {
  for (; i < n; i += kLanesIn<Wide>) {
    const bool some_are_excluded = seldom(is_set_anywhere(E::excluded(lanes_at<Wide>(x, i)...)));
    auto first = attempt_those_taken<E>(some_are_excluded, lanes_at<Wide>(x, i)...);
    if (seldom(some_are_excluded || !all(first.settled))) {
      unsigned open = lane_bits(first.settled) ^ kEveryLaneOf<Wide>;
      if (some_are_excluded) {
        open |= set_lanes(E::excluded(lanes_at<Wide>(x, i)...));
        open &= ~backlog.recall(first.value, lanes_at<Wide>(x, i)...);
      }
      backlog.waiting.add(open, i, x...);
      if (backlog.waiting.count >= (some_are_excluded ? backlog.patience : Elements::kEnough)) n = 0;
    }
    output.write(i, first.value);
  }
  return i;
}

// The arguments that surely have the result of this one.
template <class E>
HALFULP_INLINE Alike<uint64_t> alike(uint64_t bits) {
  const uint64_t sign = bits & kSignBit;
  const Alike<uint64_t> far = {sign | (as_bits(E::Path::kConstantBeyond) + 1), sign | (as_bits(kInfinity) - 1)};
  return far.first <= bits && bits <= far.last ? far : Alike<uint64_t>{bits, bits};
}

// Settles the elements that wait, and offers the last few to the memo.
template <class E>
HALFULP_INLINE void settle_and_learn(Backlog<Waiting<0>>& backlog, OneOutput output) {
  constexpr size_t kOffers = 4;
  size_t positions[kOffers];
  uint64_t arguments[kOffers];
  size_t count = 0;
  for (size_t j = backlog.waiting.count; j-- > 0 && count < kOffers; ++count) {
    positions[count] = backlog.waiting.positions[j];
    arguments[count] = as_bits(backlog.waiting.arguments[0][j]);
  }
  output.settle<E>(backlog.waiting);
  for (size_t k = 0; k < count; ++k) {
    if (is_set(E::excluded(as_real(arguments[k]))) && !backlog.memo.covers_any(VectorBits{} + arguments[k]))
      backlog.memo.offer(alike<E>(arguments[k]), load<uint64_t>(output.y + positions[k]));
  }
}

// n is a multiple of a bundle's lanes.
template <class E, class Output, class... Arguments>
HALFULP_INLINE void run_bundles(size_t n, Output output, Arguments... x) {
  using Elements = std::conditional_t<sizeof...(x) == 1, Waiting<0>, Waiting<0, 1>>;
  Backlog<Elements> backlog;
  for (size_t i = 0; i < n;) {
    if constexpr (E::Path::kRangesMix) {
      backlog.waiting.fill(i, n - i < Elements::kRoom ? n - i : Elements::kRoom, x...);
      i += backlog.waiting.count;
    } else {
      i = run_first_stage<E>(i, n, backlog, output, x...);
    }
    if (backlog.waiting.count == 0) return;
    if (backlog.patience < Elements::kEnough) backlog.patience *= 2;
    if constexpr (std::is_same_v<Output, OneOutput> && sizeof...(x) == 1 && !E::Path::kRangesMix) {
      settle_and_learn<E>(backlog, output);
    } else {
      output.template settle<E>(backlog.waiting);
    }
    backlog.waiting.count = 0;
  }
}

template <class E, class Output, class... Arguments>
HALFULP_NOINLINE void run_calls(size_t i, size_t n, Output output, Arguments... x) {
  for (; i < n; ++i) output.template call<E>(i, lanes_at<double>(x, i)...);
}

// Fewer elements than a vector has lanes, each of them in one lane or in several.
template <class Argument, size_t... Lane>
HALFULP_INLINE Vector few_at(Argument x, size_t i, size_t count, std::index_sequence<Lane...> /*lanes*/) {
  return Vector{lanes_at<double>(x, i + Lane * count / kLanes)...};
}
template <class E, class Output, class... Arguments>
HALFULP_NOINLINE void run_few(size_t i, size_t n, Output output, Arguments... x) {
  constexpr auto kEachLane = std::make_index_sequence<kLanes>();
  decltype(E::first_attempt(lanes_at<Vector>(x, i)...).value) results;
  if (n - i < 2 || seldom(!settles_quickly<E>(results, few_at(x, i, n - i, kEachLane)...)))
    return run_calls<E>(i, n, output, x...);
  output.write_few(i, n - i, results, kEachLane);
}

// Fewer elements than a bundle holds. From a vector that the first stage does not settle, the scalar code takes over.
template <class E, class Output, class... Arguments>
HALFULP_NOINLINE void run_vectors(size_t i, size_t n, Output output, Arguments... x) {
  for (decltype(E::first_attempt(lanes_at<Vector>(x, i)...).value) results; i + kLanes <= n; i += kLanes) {
    if (seldom(!settles_quickly<E>(results, lanes_at<Vector>(x, i)...))) return run_calls<E>(i, n, output, x...);
    output.write(i, results);
  }
  if (i < n) run_few<E>(i, n, output, x...);
}

template <class E, class Output, class... Arguments>
HALFULP_INLINE void run_rest(size_t i, size_t n, Output output, Arguments... x) {
  if constexpr (E::Path::kRangesMix) {
    run_calls<E>(i, n, output, x...);
  } else {
    n - i < kLanes ? run_few<E>(i, n, output, x...) : run_vectors<E>(i, n, output, x...);
  }
}

template <class E, class Output, class... Arguments>
HALFULP_NOINLINE void run_long(size_t n, Output output, Arguments... x) {
  const size_t whole = n - n % kLanesIn<Wide>;
  run_bundles<E>(whole, output, x...);
  if (whole < n) run_rest<E>(whole, n, output, x...);
}

template <class E, class Output, class... Arguments>
HALFULP_INLINE void run_array(size_t n, Output output, Arguments... x) {
  n < kLanesIn<Wide> ? run_rest<E>(0, n, output, x...) : run_long<E>(n, output, x...);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
