#include "fit/pieces.hpp"

#include <algorithm>
#include <cmath>

#include "kernels/polynomial.hpp"

namespace halfulp::gen {

// The paper takes the bits after the prefix that all reduced inputs share, and spends most pieces on tiny ones. Here
// the first piece takes all of those, and the others are the highest binades, cut so that the widest is narrowest.
detail::Split split_for(double lowest, double highest, int bits) {
  if (bits == 0) return {};
  const uint64_t pieces = uint64_t{1} << bits;
  // A reduction that overshoots a power of two by a little does not get a binade for it. The last piece takes the
  // overshoot, so the allowance shrinks with the pieces.
  const uint64_t top = bits_of(std::max(-lowest, highest) * (1 - std::ldexp(1.0, -std::max(bits, 6))));
  detail::Split best;
  double narrowest = std::numeric_limits<double>::infinity();
  for (int shift = 52; shift >= 52 - bits; --shift) {
    const uint64_t last = top >> shift;
    if (last < pieces) continue;
    const uint64_t first = last - (pieces - 1);
    const auto start = [&](uint64_t index) { return double_of(index << shift); };
    const double widest = std::max(start(first + 1), start(last + 1) - start(last));
    if (widest < narrowest) {
      narrowest = widest;
      best = {shift, first, pieces, lowest < 0 ? pieces : 0};
    }
  }
  return best;
}

size_t piece_of(double r, const detail::Split& split) { return split.pieces == 0 ? 0 : detail::piece_of(r, split); }

ptrdiff_t rank_of(size_t piece, const detail::Split& split) {
  const bool negative = split.negative_offset != 0 && piece >= split.negative_offset;
  return negative ? -1 - static_cast<ptrdiff_t>(piece - split.negative_offset) : static_cast<ptrdiff_t>(piece);
}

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
