// Real arrays repeat a few arguments that no kernel takes: zeros, a mask of -inf, or values far past underflow, which
// all have one result. A loop that knows two such results keeps its speed. Their flags were raised when they were new.
#pragma once

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Consecutive bit patterns that have the same result.
template <class Lane>
struct Alike {
  Lane first;
  Lane last;
};

// Lane is the unsigned integer of an element's bits.
template <class Lane>
class Memo {
  using W = VectorOf<Lane>;
  using Signed = VectorOf<std::make_signed_t<Lane>>;
  static constexpr Lane kSign = Lane{1} << (8 * sizeof(Lane) - 1);

 public:
  [[nodiscard]] HALFULP_INLINE W replaced(W x, Lane harmless) const { return covers(x) ? W{} + harmless : x; }
  [[nodiscard]] HALFULP_INLINE W patched(W x, W y) const {
    return newer_.covers(x) ? newer_.result : (older_.covers(x) ? older_.result : y);
  }
  [[nodiscard]] HALFULP_INLINE bool covers_any(W x) const { return word_bits(Words(covers(x))) != 0; }
  [[nodiscard]] HALFULP_INLINE Signed covers(W x) const { return newer_.covers(x) | older_.covers(x); }

  // It keeps what it is offered twice running.
  HALFULP_INLINE void offer(Alike<Lane> arguments, Lane result) {
    if (arguments.first != offered_) {
      offered_ = arguments.first;
      return;
    }
    older_ = newer_;
    newer_ = {W{} + (kSign - arguments.first), Signed(W{} + (kSign + 1 + arguments.last - arguments.first)),
              W{} + result};
  }

 private:
  // Moved so that a signed comparison tells.
  struct Entry {
    W offset = {};
    Signed limit = Signed(W{} + kSign);
    W result = {};

    [[nodiscard]] HALFULP_INLINE Signed covers(W x) const { return Signed(x + offset) < limit; }
  };
  Entry newer_;
  Entry older_;
  Lane offered_ = 0;
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
