// The smaller and the larger of two floats without a sign, by their bits.
#pragma once

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class V>
HALFULP_INLINE V smaller_size(V a, V b) {
  return V(SignedWords(a) < SignedWords(b) ? SignedWords(a) : SignedWords(b));
}
template <class V>
HALFULP_INLINE V larger_size(V a, V b) {
  return V(SignedWords(a) > SignedWords(b) ? SignedWords(a) : SignedWords(b));
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
