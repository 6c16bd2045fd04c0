#include "fit/first_approximation.hpp"

#include <algorithm>
#include <cmath>
#include <deque>

namespace halfulp::gen {
namespace {

constexpr size_t kMostAnchorsInPiece = 4096;

Parameters reshaped(const detail::Recipe& recipe, const Parameters& start, const TermCounts& terms,
                    const detail::Split& split) {
  Parameters result = start;
  result.terms = terms;
  result.split = split;
  for (int k = 0; k < detail::kMaxPolynomials; ++k) {
    Numbers one_piece = start.coefficients[k];
    // A leading term starts at 1, so that a kernel may divide by it.
    if (one_piece.empty() && recipe.shapes[k].lowest_power <= 1) one_piece.push_back(1);
    one_piece.resize(terms[k]);
    result.coefficients[k].clear();
    for (size_t piece = 0; piece < result.pieces(); ++piece) {
      result.coefficients[k].insert(result.coefficients[k].end(), one_piece.begin(), one_piece.end());
    }
  }
  return result;
}

// Zeroes every coefficient that is not an unknown.
void keep_only(const Unknowns& unknowns, Parameters& parameters) {
  const Numbers kept = unknowns.read(parameters, 0);
  for (Numbers& coefficients : parameters.coefficients) std::ranges::fill(coefficients, 0.0);
  for (size_t piece = 0; piece < parameters.pieces(); ++piece) unknowns.add(kept, piece, parameters);
}

double worst_error(const std::vector<PieceSample>& samples) {
  double worst = 0;
  for (const PieceSample& sample : samples) {
    double sum = 0;
    double count = 0;
    for (size_t i = 0; i < sample.shortfalls.size(); ++i) {
      if (sample.borrowed[i]) continue;
      sum += sample.shortfalls[i] * sample.shortfalls[i];
      ++count;
    }
    if (std::isnan(sum)) return std::numeric_limits<double>::infinity();
    if (count > 0) worst = std::max(worst, std::sqrt(sum / count));
  }
  return worst;
}

}  // namespace

Basis PieceSample::basis(const Unknowns& unknowns) const {
  std::vector<Numbers> rows;
  for (size_t i = 0; i < arguments.size(); ++i) rows.push_back(unknowns.row(arguments[i], weights[i]));
  return Basis(rows);
}

std::vector<PieceSample> sample_pieces(const KernelModel& kernel, const Limits& limits, const Parameters& parameters,
                                       const Unknowns& unknowns, const std::vector<Target>& anchors) {
  // A directed mode may reduce an input otherwise, to a piece that no input reaches when rounding to nearest.
  std::deque<Trace> traces;
  for (const Mode mode : {check::kNearest, check::kUp, check::kDown}) {
    if (mode == check::kNearest || (limits.has_directed_modes && parameters.pieces() > 1))
      traces.emplace_back(kernel, parameters, anchors, mode);
  }
  const auto r_of = [&](size_t n) { return traces[n / anchors.size()].arguments(n % anchors.size())[0]; };
  const auto rank = [&](size_t n) { return piece_of(r_of(n), parameters.split); };
  std::vector<size_t> order;
  for (size_t n = 0; n < traces.size() * anchors.size(); ++n) {
    if (n < anchors.size() || rank(n) != rank(n % anchors.size())) order.push_back(n);
  }
  if (parameters.pieces() > 1)
    std::ranges::stable_sort(order, {}, [&](size_t n) { return std::pair(rank(n), r_of(n)); });
  std::vector<PieceSample> samples(parameters.pieces());
  for (size_t piece = 0; piece < samples.size(); ++piece) {
    const auto own_begin = std::ranges::lower_bound(order, piece, {}, rank);
    const auto own_end = std::ranges::upper_bound(order, piece, {}, rank);
    const size_t lacking = 8 * unknowns.size() - std::min<size_t>(own_end - own_begin, 8 * unknowns.size());
    const auto first = own_begin - std::min<ptrdiff_t>(own_begin - order.begin(), (lacking + 1) / 2);
    const auto last = own_end + std::min<ptrdiff_t>(order.end() - own_end, (lacking + 1) / 2);
    const Numbers coefficients = unknowns.read(parameters, piece);
    PieceSample& sample = samples[piece];
    for (ptrdiff_t n = 0; n < last - first; n += 1 + (last - first) / static_cast<ptrdiff_t>(2 * kMostAnchorsInPiece)) {
      const size_t i = first[n] % anchors.size();
      const Trace& trace = traces[first[n] / anchors.size()];
      if (trace.is_declined(i)) continue;
      const Pair w = trace.weights(i);
      const bool borrowed = first + n < own_begin || first + n >= own_end;
      double shortfall = (anchors[i].example.y - trace.result(i)) / anchors[i].unit;
      if (borrowed) {
        const Pair q = trace.values(i);
        shortfall += w[0] * q[0] + w[1] * q[1] - unknowns.product(trace.arguments(i), w, coefficients);
      }
      sample.arguments.push_back(trace.arguments(i));
      sample.weights.push_back(w);
      sample.shortfalls.push_back(shortfall);
      sample.borrowed.push_back(borrowed);
      sample.unconstrained.push_back(borrowed || first[n] != i);
    }
  }
  return samples;
}

Approximation first_approximation(const KernelModel& kernel, const Limits& limits, const Parameters& start,
                                  const TermCounts& terms, const detail::Split& split,
                                  const std::vector<Target>& anchors) {
  const Unknowns unknowns(kernel.recipe, terms, limits.powers);
  Approximation best = {reshaped(kernel.recipe, start, terms, split)};
  keep_only(unknowns, best.parameters);
  std::vector<PieceSample> samples = sample_pieces(kernel, limits, best.parameters, unknowns, anchors);
  best.error = worst_error(samples);
  for (int step = 0; step < 30; ++step) {
    std::vector<Numbers> changes;
    changes.reserve(samples.size());
    for (const PieceSample& sample : samples) changes.push_back(sample.basis(unknowns).closest(sample.shortfalls));
    const double before = best.error;
    // Far from the solution a full step may overshoot, if the compensation is not linear.
    for (int halvings = 0; halvings < (before > 0x1p30 ? 8 : 1) && best.error == before; ++halvings) {
      Parameters moved = best.parameters;
      for (size_t piece = 0; piece < changes.size(); ++piece) {
        unknowns.add(changes[piece], piece, moved);
        for (double& change : changes[piece]) change /= 2;
      }
      std::vector<PieceSample> next = sample_pieces(kernel, limits, moved, unknowns, anchors);
      if (const double error = worst_error(next); error < before) {
        best = {std::move(moved), error};
        samples = std::move(next);
      }
    }
    if (!(best.error < 0.98 * before)) break;
  }
  return best;
}

Approximation simplest_approximation(const KernelModel& kernel, const Limits& limits,
                                     const std::vector<Target>& anchors) {
  TermCounts terms = {};
  std::fill_n(terms.begin(), kernel.polynomials(), 1);
  return first_approximation(kernel, limits, tabulate(kernel.recipe), terms, {}, anchors);
}

std::optional<Approximation> with_another_term(const KernelModel& kernel, const Limits& limits,
                                               const Approximation& last, const std::vector<Target>& anchors) {
  constexpr int kMostTerms = 32;
  std::optional<Approximation> best;
  for (int k = 0; k < kernel.polynomials(); ++k) {
    TermCounts terms = last.parameters.terms;
    if (++terms[k] > kMostTerms || degree_of(kernel.recipe.shapes[k], terms[k]) > limits.highest_degree()) continue;
    Approximation next = first_approximation(kernel, limits, last.parameters, terms, {}, anchors);
    if (!best || next.error < best->error) best = std::move(next);
  }
  return best;
}

}  // namespace halfulp::gen
