// The entries of a wide format. They run the definitions, whose narrowest balls nearly always decide.
#pragma once

#include "evaluate/further/defined.hpp"
#include "formats/wide.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <WideFormat Format, SingleFunction F>
struct Entries<Format, F> : ArraysByCalls<Entries<Format, F>, typename Format::Element> {
  static HALFULP_INLINE auto in_mode(halfulp_mode mode, auto... x) { return defined<Format, F>(mode, x...); }
  static HALFULP_INLINE auto call(auto... x) { return in_mode(mode_of_format<Format>(), x...); }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
