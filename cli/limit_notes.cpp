#include "limit_notes.hpp"

#include <fmt/format.h>

#include <cmath>

#include "formula/limits.hpp"

namespace halfulp::cli {

Json limit_notes(const gen::RealFunction& function, const gen::Format& format, const std::vector<double>& inputs) {
  constexpr size_t kMostNotes = 8;
  constexpr size_t kMostTried = 32;
  const auto shown = [&](double x) {
    return std::isinf(x) ? fmt::format("{}", x) : format.decimal(format.pattern_of(x));
  };
  const char* no_value = format.is_posit() ? "NaR" : "NaN";
  Json notes = Json::array();
  // The infinities come last, and must not be crowded out.
  for (size_t i = 0; i < inputs.size(); ++i) {
    const double x = inputs[i];
    if (std::isnan(x) || (std::isfinite(x) && (notes.size() >= kMostNotes || i >= kMostTried))) continue;
    if (std::isfinite(x) && function.on(x, x, gen::kLimitPrecision).state != gen::Enclosure::kUndefined) continue;
    if (function.is_undefined_around(x, x)) continue;
    const gen::Enclosure limit = gen::limit_of(function.typed(), x, gen::kLimitPrecision);
    const double value = limit.is_zero() ? limit.high_stand_in() : limit.high.nearest();
    if (limit.is_real() && !function.takes_limits() && !(format.is_posit() && std::isinf(value))) {
      notes.push_back(fmt::format("at x = {} the result is {}; the limit there is {}, which --limits gives", shown(x),
                                  no_value, shown(value)));
    } else if (!limit.is_real() && function.takes_limits()) {
      notes.push_back(
          fmt::format("no limit could be established at x = {}, so the result there stays {}", shown(x), no_value));
    }
  }
  for (const Json& note : notes) fmt::print(stderr, "note: {}\n", text_of(note));
  return notes;
}

}  // namespace halfulp::cli
