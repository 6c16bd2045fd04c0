// Covers a run of inputs with rows, halving it until a row is right on every input of each part.
#pragma once

#include <functional>

#include "oracle/oracle.hpp"
#include "piecewise/row.hpp"

namespace halfulp::gen {

// How near a boundary, in double ulps, an input must be to constrain a row.
inline double row_reach(const Format& format) { return format.is_posit() ? 256 : 4096; }

// The pieces of `count` inputs from `first`, in order. `on_new_row` may throw to stop the work.
std::vector<Piece> cover(const Reference& reference, const Oracle& oracle, uint32_t first, size_t count,
                         const std::function<void(const Piece&)>& on_new_row);

}  // namespace halfulp::gen
