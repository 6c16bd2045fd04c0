// Covers a run of inputs, halving it until a row or a program is right on every input of each part.
#pragma once

#include "piecewise/programs.hpp"
#include "piecewise/row.hpp"
#include "piecewise/run.hpp"

namespace halfulp::gen {

struct CoverOptions {
  // Pieces of up to so many inputs take a program where no row fits.
  size_t programs_up_to;
  // It may throw to stop the work.
  std::function<void(const Piece&)> on_piece;
};

// The pieces of `count` inputs from `first`, in order.
std::vector<Piece> cover(const Reference& reference, const Run& run, uint32_t first, size_t count, Programs& programs,
                         const CoverOptions& options);

}  // namespace halfulp::gen
