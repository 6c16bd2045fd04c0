// The first pass over all inputs.
#pragma once

#include "fit/problem.hpp"
#include "support/parallel.hpp"

namespace halfulp::gen {

struct Survey {
  // For each sign, the magnitudes from the first to the last input that the edge rule gets wrong. So the rule has
  // passed on every input outside them.
  detail::Span positive;
  detail::Span negative;
  // The inputs in the spans whose result is within the limits' reach of a boundary, in the order of their bits.
  std::vector<Example> near_boundary;
  // check::kChunks for each mode.
  std::vector<uint64_t> fingerprints;

  [[nodiscard]] bool serves(double x) const;
};

// Makes `span` cover `other` too.
void include(detail::Span& span, const detail::Span& other);

Survey survey(const Problem& problem, const Workers& workers);

// The ulps from y to the nearest boundary in any of the reference's modes.
double distance_to_boundary(const Reference& reference, double y);

// About `count` inputs spread evenly over the spans' bit patterns, and as many again where the result changes fast.
std::vector<Example> spread_examples(const Problem& problem, const Survey& survey, size_t count,
                                     const Workers& workers);

}  // namespace halfulp::gen
