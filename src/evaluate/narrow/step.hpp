// One step of a function, from registers to a register: for short arrays, and for the drop-in's vector names.
#pragma once

#include "evaluate/narrow/work.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Returns whether the kernel settles every lane. With Half, the second half of each argument repeats the first.
template <class R, bool Half = false, class... Inputs>
HALFULP_INLINE bool try_kernel_step(Words& y, Inputs... x) {
  using Work = FastWork<R>;
  if (seldom(FastRange<R>::excludes_any(x...))) return false;
  TwoVectors results = Work::finish(Work::reduce_read(R::Format::template unpack<true>(x)...));
  if constexpr (Half) results.second = results.first;
  if (seldom(Work::needs_second_look(results))) return false;
  y = R::Format::template pack<R::kOrdinaryResults>(results);
  return true;
}

// The same, by the quick stage if there is one and the mode is to nearest.
template <class R, bool Half = false, class... Inputs>
HALFULP_INLINE bool try_step(Words& y, [[maybe_unused]] bool to_nearest, Inputs... x) {
  if constexpr (HasQuickStage<R>) {
    if (usually(to_nearest)) {
      const QuickResult quick = quick_result<R>(x...);
      y = quick.y;
      if (usually(word_bits(quick.open) == 0)) return true;
    }
  }
  return try_kernel_step<R, Half>(y, x...);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
