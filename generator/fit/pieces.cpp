#include "fit/pieces.hpp"

#include <algorithm>
#include <cmath>

#include "arithmetic/narrow/polynomial.hpp"

namespace halfulp::gen {

// The paper takes the bits after the prefix that all reduced inputs share, and so spends most pieces on tiny ones. But
// most reduced inputs, and so most that are hard to round, are spread evenly.
detail::Split split_for(double lowest, double highest, int bits) {
  if (bits == 0) return {};
  constexpr int kShift = 32;
  const bool has_both_signs = std::min(-lowest, highest) > std::max(-lowest, highest) / 16;
  const uint64_t pieces = uint64_t{1} << (has_both_signs ? bits + 1 : bits);
  // The range is from a sample, and an input beyond it would wrap around.
  const double margin = (highest - lowest) / 128 + std::numeric_limits<float>::min();
  const double end = (has_both_signs ? std::max(-lowest, highest) : highest) + margin;
  const double start = has_both_signs ? -end : lowest - margin;
  const double scale = static_cast<double>(pieces) / (end - start);
  // Zero, which may have many inputs beside it, parts two pieces.
  return {kShift, scale,
          std::ldexp(1.0, 52 - kShift) + (has_both_signs ? static_cast<double>(pieces) / 2 : -start * scale), pieces};
}

size_t piece_of(double r, const detail::Split& split) { return split.pieces == 0 ? 0 : detail::piece_of(r, split); }

Unknowns::Unknowns(const detail::Recipe& recipe, const TermCounts& terms, const std::vector<int>& allowed_powers)
    : steps_{recipe.shapes[0].step, recipe.shapes[1].step} {
  for (int k = 0; k < detail::kMaxPolynomials; ++k) {
    for (int term = 0; term < terms[k]; ++term) {
      if (allowed_powers.empty() || std::ranges::count(allowed_powers, degree_of(recipe.shapes[k], term + 1)) > 0) {
        slots_.push_back({k, term});
      }
    }
  }
}

template <class Visit>
void Unknowns::for_each_effect(const Pair& arguments, const Pair& weights, Visit visit) const {
  Pair effect = weights;
  TermCounts reached = {};
  for (size_t j = 0; j < slots_.size(); ++j) {
    const int k = slots_[j].polynomial;
    for (; reached[k] < slots_[j].term; ++reached[k])
      effect[k] *= steps_[k] == 2 ? arguments[k] * arguments[k] : arguments[k];
    visit(j, effect[k]);
  }
}

Numbers Unknowns::row(const Pair& arguments, const Pair& weights) const {
  Numbers result(size());
  for_each_effect(arguments, weights, [&](size_t j, double effect) { result[j] = effect; });
  return result;
}

double Unknowns::product(const Pair& arguments, const Pair& weights, const Numbers& change) const {
  double sum = 0;
  for_each_effect(arguments, weights, [&](size_t j, double effect) { sum += effect * change[j]; });
  return sum;
}

Numbers Unknowns::read(const Parameters& parameters, size_t piece) const {
  Numbers result;
  for (const auto [k, term] : slots_) result.push_back(parameters.coefficients[k][piece * parameters.terms[k] + term]);
  return result;
}

void Unknowns::write(const Numbers& values, size_t piece, Parameters& parameters) const {
  for (size_t j = 0; j < values.size(); ++j) {
    const auto [k, term] = slots_[j];
    parameters.coefficients[k][piece * parameters.terms[k] + term] = values[j];
  }
}

void Unknowns::add(const Numbers& change, size_t piece, Parameters& parameters) const {
  Numbers values = read(parameters, piece);
  for (size_t j = 0; j < change.size(); ++j) values[j] += change[j];
  write(values, piece, parameters);
}

}  // namespace halfulp::gen
