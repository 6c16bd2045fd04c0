// Polynomials from nothing: Gauss-Newton on the kernel's real code, against the oracle's results. The linear program
// then only has to find a small correction.
#pragma once

#include "fit/pieces.hpp"

namespace halfulp::gen {

// The least-squares problem of one piece. A piece with few anchors of its own borrows its neighbours'.
struct PieceSample {
  std::vector<Pair> arguments;
  std::vector<Pair> weights;
  Numbers shortfalls;  // ulps from the piece's result to the exact one
  std::vector<bool> borrowed;
  // No target holds the piece to these: the borrowed ones, and those of the directed modes.
  std::vector<bool> unconstrained;

  [[nodiscard]] Basis basis(const Unknowns& unknowns) const;
};
std::vector<PieceSample> sample_pieces(const KernelModel& kernel, const Limits& limits, const Parameters& parameters,
                                       const Unknowns& unknowns, const std::vector<Target>& anchors);

struct Approximation {
  Parameters parameters;
  // The root mean square in the worst piece, in ulps. No polynomial of this shape has a smaller largest error.
  double error = 0;
};

// `start` has one piece, and any number of terms.
Approximation first_approximation(const KernelModel& kernel, const Limits& limits, const Parameters& start,
                                  const TermCounts& terms, const detail::Split& split,
                                  const std::vector<Target>& anchors);
// With one term in each polynomial.
Approximation simplest_approximation(const KernelModel& kernel, const Limits& limits,
                                     const std::vector<Target>& anchors);
// Adds a term to the polynomial that gains most from one. None if the limits allow no more.
std::optional<Approximation> with_another_term(const KernelModel& kernel, const Limits& limits,
                                               const Approximation& last, const std::vector<Target>& anchors);

}  // namespace halfulp::gen
