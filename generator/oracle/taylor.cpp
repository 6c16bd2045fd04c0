#include "oracle/taylor.hpp"

#include <algorithm>
#include <cmath>

#include "formula/enclosure.hpp"

namespace halfulp::gen {
namespace {

// Covers the roundings in the bounds' own arithmetic.
constexpr double kSafety = 1.001;
constexpr double kNegligible = 0x1p-900;
constexpr slong kMostSeriesTerms = 160;

double size_of(const Ball& term) {
  return arb_is_finite(term) != 0 ? term.bound() : std::numeric_limits<double>::infinity();
}

// The terms that are left out, and Lagrange's remainder: the last coefficient, anywhere in the interval.
double remainder_of(const SeriesPair& series) {
  const slong last = series.anywhere.terms - 1;
  if (arb_is_finite(series.anywhere.coefficient(0)) == 0) return std::numeric_limits<double>::infinity();
  double sum = size_of(series.anywhere.coefficient(last));
  for (slong k = kTaylorTerms; k < last; ++k) sum += size_of(series.at_centre.coefficient(k)) * kSafety;
  return sum;
}

}  // namespace

double Expansion::variation(size_t first) const {
  double sum = remainder;
  for (size_t i = first; i < terms.size(); ++i) sum += terms[i].bound();
  return sum * kSafety;
}

std::optional<Expansion> expand_on(const Formula& formula, double low, double high, double centre) {
  const double reach = std::max(high - centre, centre - low);
  const double width = std::ldexp(2.0, std::ilogb(std::nextafter(reach, 0.0)));  // the next power of two
  // Near zero, what sets f apart from its first term may be as small as x^2.
  for (slong precision = 96 + 2 * std::max(0, -std::ilogb(centre)); precision < 4096; precision *= 3) {
    const SeriesPair series = expand_around(formula, centre, width, kTaylorTerms + 1, precision);
    if (arb_rel_accuracy_bits(series.at_centre.coefficient(0)) < 64) continue;
    Expansion result = {centre, width, precision, {}, remainder_of(series)};
    for (int i = 0; i < kTaylorTerms; ++i) {
      if (arb_is_finite(result.terms.emplace_back(series.at_centre.coefficient(i))) == 0) return std::nullopt;
    }
    // Where large parts cancel, their remainders do not, and it takes many more terms to make those small.
    const double allowed = kTaylorAccuracy * result.terms[0].bound();
    const bool converges = size_of(series.at_centre.coefficient(kTaylorTerms)) < allowed / 16;
    const auto cancels = [](const Node& node) {
      return (node.operation == Operation::kAdd || node.operation == Operation::kSubtract) && node.has_x;
    };
    const slong lost_bits = precision - std::min(arb_rel_accuracy_bits(result.terms[0]), precision);
    const slong bits_a_term = std::max(std::ilogb(centre) - std::ilogb(width) - 1, 1);
    slong terms = std::min(17 + lost_bits / bits_a_term, kMostSeriesTerms);
    while (result.remainder > allowed / 4 && converges && terms <= kMostSeriesTerms) {
      if (!has_node(formula, cancels)) break;
      const double again = remainder_of(expand_around(formula, centre, width, terms, precision));
      if (std::isfinite(result.remainder) && !(again < result.remainder * 0x1p-8)) break;
      result.remainder = again;
      terms = 2 * terms - 1;
    }
    return result.remainder <= allowed ? std::optional(result) : std::nullopt;
  }
  return std::nullopt;
}

std::optional<TaylorModel> model_of(const Expansion& f) {
  TaylorModel model = {f.centre, 1 / f.width, {}, f.remainder};
  for (int i = 0; i < kTaylorTerms; ++i) {
    const double nearest = f.terms[i].nearest();
    model.coefficients[i] = std::abs(nearest) < kNegligible ? 0 : nearest;
    Ball lost;
    arb_sub(lost, f.terms[i], Ball(model.coefficients[i]), f.precision);
    // Horner's scheme rounds term i at most i + 1 times.
    model.error += lost.bound() + (i + 1) * 0x1p-53 * std::abs(model.coefficients[i]);
  }
  model.error = model.error * kSafety + kNegligible;
  const double size = std::abs(model.coefficients[0]);
  const bool fits = size < 0x1p200 && size > 0x1p-200 && model.error <= kTaylorAccuracy * (size - f.variation());
  return fits ? std::optional(model) : std::nullopt;
}

}  // namespace halfulp::gen
