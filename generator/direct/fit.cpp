#include "direct/fit.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <numeric>

#include "check/draws.hpp"
#include "fit/linear_program.hpp"
#include "fit/problem.hpp"
#include "oracle/reference.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::gen::direct {
namespace {

using detail::DirectFit;

// An input, with the values that round to a float and then to its result.
struct Constraint {
  uint32_t input;
  uint32_t result;
  Reduced reduced;
  double low = 0;
  double high = 0;
  // How far a float's rounding may move it, in widths of that interval.
  double noise = 0;

  [[nodiscard]] double width() const { return high - low; }
};

class Fitter {
 public:
  explicit Fitter(const Code& code) : code_(code), format_(find_format(code.format)) {
    fit_.recipe = hash_of(*code.recipe);
    const Numbers constants = tabulate(*code.recipe).constants;
    for (size_t i = 0; i < std::min(constants.size(), std::size(fit_.constants)); ++i)
      fit_.constants[i] = static_cast<float>(constants[i]);
    add_inputs();
  }

  // Once the program has a solution, two more terms are worth trying for one that avoids no input.
  DirectFit run() {
    std::optional<DirectFit> best;
    for (int most = DirectFit::kMostTerms; ++fit_.terms <= most;) {
      if (!solves()) continue;
      if (fit_.avoided_count == 0) return fit_;
      if (!best) best = fit_;
      most = std::min(most, best->terms + 2);
    }
    if (best) return *best;
    throw LimitError(fmt::format("no polynomial of up to {} terms serves the direct kernel of {} in {}",
                                 DirectFit::kMostTerms, code_.function, code_.format));
  }

 private:
  void add_inputs() {
    const Reference reference = Reference::named(code_.function, format_);
    std::array<std::optional<detail::PatternRange>, 2> ranges;
    const auto is_taken = [&](double x) { return x >= code_.least && x <= code_.most; };
    std::vector<double> results(format_.inputs());
    // The range ends before an exact tie that the conversion rounds the wrong way.
    double first_tie = std::nan("");
    for (uint32_t input = 0; input < format_.inputs(); ++input) {
      const double x = format_.value(input);
      const double y = results[input] = is_taken(x) ? reference.at(x) : 0;
      if (static_cast<float>(y) == y && !format_.overflows(y, check::kNearest) &&
          code_.narrow(static_cast<float>(y)) != format_.round(y, check::kNearest))
        first_tie = std::fmin(first_tie, std::abs(x));
    }
    for (uint32_t input = 0; input < format_.inputs(); ++input) {
      const double x = format_.value(input);
      const double y = results[input];
      if (!is_taken(x) || std::abs(x) >= first_tie || format_.overflows(y, check::kNearest)) continue;
      const auto pattern = static_cast<uint16_t>(input);
      std::optional<detail::PatternRange>& range = ranges.at(input / format_.sign_bit());
      if (range && range->last + 1U != input)
        throw LimitError(fmt::format("the inputs of {} have a gap", code_.function));
      range = {range ? range->first : pattern, pattern};
      all_.push_back({input, format_.round(y, check::kNearest), code_.reduce(input, fit_)});
      // With a factor of 0, the polynomial has no say.
      if (all_.back().reduced.factor != 0) rows_.push_back(with_interval(all_.back(), x, y));
    }
    fit_.positive = ranges[0].value();
    fit_.negative = ranges[1].value_or(fit_.positive);
    const auto key = [](const Constraint& one) {
      return std::tuple(one.reduced.r, one.reduced.factor, one.reduced.offset, one.result);
    };
    std::ranges::stable_sort(rows_, {}, key);
    const auto is_same = [&](const Constraint& a, const Constraint& b) { return key(a) == key(b); };
    rows_.erase(std::unique(rows_.begin(), rows_.end(), is_same), rows_.end());
  }

  // Algorithm 1 of the paper, on the library's own conversion. A normal result of a normal argument has to be a normal
  // float, which neither underflows nor is flushed.
  [[nodiscard]] Constraint with_interval(Constraint one, double x, double y) const {
    const float sign = std::signbit(y) ? -1 : 1;
    const auto rounded = static_cast<float>(std::abs(format_.value(one.result)));
    const auto furthest = [&](float limit) {
      int64_t inside = std::bit_cast<uint32_t>(rounded);
      int64_t outside = std::bit_cast<uint32_t>(limit);
      const auto size_at = [](int64_t bits) { return std::bit_cast<float>(static_cast<uint32_t>(bits)); };
      while (std::abs(outside - inside) > 1) {
        const int64_t middle = (inside + outside) / 2;
        (code_.narrow(sign * size_at(middle)) == one.result ? inside : outside) = middle;
      }
      return sign * (double{size_at(inside)} + size_at(outside)) / 2;
    };
    const double outer = furthest(static_cast<float>(
        std::min<double>(FLT_MAX, 1024 * std::max({double{rounded}, std::abs(y), format_.value(1)}))));
    const double inner = furthest(rounded < FLT_MIN || std::abs(x) < FLT_MIN ? 0 : std::nextafter(FLT_MIN, 0.0F));
    // A result beside 0 is not beside a boundary.
    const auto [low, high] = std::minmax({std::abs(inner) < FLT_TRUE_MIN ? -outer : inner, outer});
    one.low = low;
    one.high = high;
    one.noise = std::abs(y) * 0x1p-24 / one.width();
    return one;
  }

  // What a unit of each coefficient from `first` on does, in widths of the interval.
  [[nodiscard]] Numbers effects_on(const Constraint& one, size_t first = 0) const {
    Numbers row(fit_.terms, one.reduced.factor / one.width());
    for (size_t j = 1; j < row.size(); ++j) row[j] = row[j - 1] * one.reduced.r;
    std::fill_n(row.begin(), first, 0);
    return row;
  }
  static double product(const Numbers& a, const Numbers& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
  }
  // From the middle of the interval, in its widths.
  [[nodiscard]] double place_of(const Constraint& one, const Numbers& coefficients) const {
    return product(effects_on(one), coefficients) - (one.low - one.reduced.offset) / one.width() - 0.5;
  }

  // Moves the coefficients from `first` on, to where the least margin is largest. Returns that margin.
  double maximise(Numbers& coefficients, size_t first, std::vector<Basis>& bases) const {
    const size_t n = rows_.size();
    std::vector<Numbers> effects;
    Numbers gaps;
    for (const Constraint& one : rows_) {
      effects.push_back(effects_on(one, first));
      gaps.push_back(-place_of(one, coefficients));
    }
    const Basis& basis = bases.emplace_back(effects);
    if (first == 0) coefficients = basis.closest(gaps);
    const auto side = [n](size_t i) { return i < n ? 1 : -1; };
    const auto row = [&](size_t i) {
      Numbers signed_effects = effects[i % n];
      for (double& effect : signed_effects) effect *= side(i);
      return signed_effects;
    };
    Inequalities inequalities = {
        row, [&](size_t i, const Numbers& change) { return side(i) * product(effects[i % n], change); }, {}};
    for (size_t i = 0; i < 2 * n; ++i)
      inequalities.room.push_back(0.5 - side(i) * place_of(rows_[i % n], coefficients));
    const Solution solution =
        maximise_margin(inequalities, basis, {.scale = 0.25, .sample_limit = 4096, .stop_at_conflict = false});
    for (size_t j = 0; j < coefficients.size(); ++j) coefficients[j] += solution.change[j];
    return solution.status == Solution::kOptimal ? solution.margin : -1;
  }

  // The first coefficients become floats in turn, and the others make up for that.
  bool solves() {
    const double noise = std::ranges::max(rows_, {}, &Constraint::noise).noise;
    Numbers coefficients(fit_.terms);
    std::vector<Basis> bases;
    double margin = 0;
    for (size_t first = 0; first < std::min<size_t>(3, coefficients.size()); ++first) {
      if (first > 0) coefficients[first - 1] = static_cast<float>(coefficients[first - 1]);
      margin = maximise(coefficients, first, bases);
      if (margin < -2 * noise) return false;
    }
    std::vector<Constraint> tight;
    std::ranges::copy_if(rows_, std::back_inserter(tight), [&](const Constraint& one) {
      return 0.5 - std::abs(place_of(one, coefficients)) < std::max(margin, 0.0) + 2 * noise;
    });
    return finds_floats(coefficients, bases, tight, noise);
  }

  // The program knows nothing of rounding errors, which decide for the inputs beside a boundary. So this walks at
  // random through the polynomials that are within such errors of its own, and never to one that gets more of those
  // wrong.
  bool finds_floats(Numbers coefficients, const std::vector<Basis>& bases, std::vector<Constraint> tight,
                    double noise) {
    constexpr uint64_t kSteps = 20000;
    const auto is_wrong = [&](const Constraint& one) { return code_.evaluate(one.input, fit_) != one.result; };
    const auto wrong_among = [&](const std::vector<Constraint>& some) {
      std::vector<Constraint> wrong;
      std::ranges::copy_if(some, std::back_inserter(wrong), is_wrong);
      return wrong;
    };
    size_t fewest = all_.size();
    DirectFit best = fit_;
    for (uint64_t step = 0; step < kSteps && fewest != 0; ++step) {
      check::Draws draws(0, step);
      const Basis& basis = bases[step % bases.size()];
      Numbers amounts(basis.size());
      for (double& amount : amounts)
        amount = step == 0 ? 0 : std::ldexp(noise * (draws.in_binade(1) - 3), -static_cast<int>(step % 5));
      Numbers moved = basis.coefficients(amounts);
      for (size_t j = 0; j < moved.size(); ++j) fit_.coefficients[j] = static_cast<float>(moved[j] += coefficients[j]);
      // Those that fail go to the front, where they end a hopeless step soonest.
      size_t wrong = 0;
      for (size_t i = 0; i < tight.size() && wrong <= fewest; ++i) {
        if (is_wrong(tight[i])) std::swap(tight[wrong++], tight[i]);
      }
      if (wrong < fewest) {
        // Any other input that fails is a counterexample, and is watched from now on.
        const std::vector<Constraint> failing = wrong_among(rows_);
        for (const Constraint& one : failing) {
          if (std::ranges::count(tight, one.input, &Constraint::input) == 0) tight.push_back(one);
        }
        wrong = failing.size();
        if (wrong < fewest) fewest = wrong, best = fit_;
      }
      if (wrong == fewest) coefficients = moved;
    }
    fit_ = best;
    const std::vector<Constraint> failing = wrong_among(all_);
    if (failing.size() > DirectFit::kMostAvoided) return false;
    fit_.avoided_count = 0;
    for (const Constraint& one : failing) fit_.avoided[fit_.avoided_count++] = static_cast<uint16_t>(one.input);
    return true;
  }

  const Code& code_;
  const Format& format_;
  DirectFit fit_ = {};
  std::vector<Constraint> all_;
  std::vector<Constraint> rows_;
};

std::string floats_text(std::span<const float> values) {
  std::vector<std::string> texts;
  for (const float value : values) texts.push_back(short_hex(value) + "F");
  return fmt::format("{{{}}}", fmt::join(texts, ", "));
}

}  // namespace

DirectFit fit_of(const Code& code) { return Fitter(code).run(); }

OutputFile fits_file(const Workers& workers) {
  const std::vector<Code> all = all_code();
  std::vector<std::string> entries(all.size());
  parallel_for(all.size(), workers, "direct kernels", [&](size_t i) {
    const DirectFit fit = fit_of(all[i]);
    entries[i] = fmt::format(
        "    {{\"{}_{}\", {:#010x}, {{{:#06x}, {:#06x}}}, {{{:#06x}, {:#06x}}}, {},\n     {}, {}, {}, {{{:#06x}}}}},\n",
        all[i].function, all[i].format, fit.recipe, fit.positive.first, fit.positive.last, fit.negative.first,
        fit.negative.last, floats_text(fit.constants), fit.terms,
        floats_text(std::span(fit.coefficients).first(fit.terms)), fit.avoided_count,
        fmt::join(std::span(fit.avoided).first(fit.avoided_count), ", "));
  });
  return {"direct_fits.hpp",
          fmt::format(
              "// halfulp generate {} --out src/functions\n// Generated, and checked on every input. Do not edit.\n"
              "// clang-format off\n#pragma once\n\n#include \"functions/direct.hpp\"\n\nnamespace "
              "halfulp::detail::generated {{\n\n"
              "inline constexpr DirectFit kDirectFits[] = {{\n{}}};\n\n}}  // namespace halfulp::detail::generated\n",
              kFitsName, fmt::join(entries, ""))};
}

}  // namespace halfulp::gen::direct
