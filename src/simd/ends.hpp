// Fewer words than a vector holds, to and from a register. Masked stores are slow on some CPUs, and a copy through
// memory stalls the load after it. So the first and the last few words are moved, and these two pieces may overlap.
#pragma once

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <size_t Count>
using SomeWords = typename Packed<uint32_t, 4 * Count>::Type;

template <class W>
HALFULP_INLINE Words repeated(W words) {
  if constexpr (sizeof words == sizeof(Words)) {
    return words;
  } else {
    return repeated(joined(words, words));
  }
}

// For 2 <= count <= Most: both pieces, over and over. Each is the shortest power of two, from 2 on, that will do.
template <size_t Most>
HALFULP_INLINE Words load_ends(const void* from, size_t count) {
  if constexpr (Most <= 2) {
    return repeated(load<SomeWords<2>>(from));
  } else {
    if (Most > 4 && count <= Most / 2) return load_ends<Most / 2>(from, count);
    using Piece = SomeWords<Most / 2>;
    return repeated(joined(load<Piece>(from), load<Piece>(static_cast<const char*>(from) + 4 * count - sizeof(Piece))));
  }
}

// Undoes load_ends.
template <size_t Most = kStep>
HALFULP_INLINE void store_ends(void* to, size_t count, Words words) {
  if constexpr (Most > 4) {
    if (count <= Most / 2) return store_ends<Most / 2>(to, count, words);
  }
  using Piece = SomeWords<Most / 2>;
  Piece pieces[sizeof words / sizeof(Piece)];
  store(pieces, words);
  store(to, pieces[0]);
  store(static_cast<char*>(to) + 4 * count - sizeof(Piece), pieces[1]);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
