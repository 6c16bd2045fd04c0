// The two kinds of format beyond f32, f64 and p32. Their entries are in evaluate/further.
#pragma once

#include "simd/target.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Those of wide.hpp.
template <class Format>
concept WideFormat = Format::kResolution.bits > 64;
// Those of carried.hpp.
template <class Format>
concept CarriedFormat = requires {
  typename Format::Carrier;
};
template <class Format>
concept FurtherFormat = WideFormat<Format> || CarriedFormat<Format>;

}  // namespace halfulp::detail::inline HALFULP_TARGET
