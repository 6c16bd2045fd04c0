#include "verify/findings.hpp"

#include <cmath>

namespace halfulp::gen {

void Verification::add(const Wrong& one) {
  ++wrong;
  if (first_wrong.size() < kWrongResultsShown) first_wrong.push_back(one);
}

void Verification::add(const Verification& other) {
  for (const Wrong& one : other.first_wrong) add(one);
  wrong += other.wrong - other.first_wrong.size();
  inputs += other.inputs;
  insides.inputs += other.insides.inputs;
  insides.for_balls += other.insides.for_balls;
  for (size_t width = 0; width < insides.undecided.size(); ++width)
    insides.undecided[width] += other.insides.undecided[width];
  for (const auto& [stage, share] : other.insides.largest_share)
    insides.largest_share[stage] = std::max(insides.largest_share[stage], share);
}

Errors Errors::of_difference(double expected, double actual) {
  if (std::isnan(actual) && std::isnan(expected)) return {};
  return {.wrong = 1,
          .wrong_zero_signs = actual == expected ? 1U : 0U,
          .wrong_specials = std::isfinite(actual) && std::isfinite(expected) ? 0U : 1U};
}

void Errors::list(const Miss& miss) {
  if (first_wrong.size() == kWrongResultsShown && !(miss < first_wrong.back())) return;
  const auto place = std::ranges::lower_bound(first_wrong, miss);
  if (place == first_wrong.end() || *place != miss) first_wrong.insert(place, miss);
  if (first_wrong.size() > kWrongResultsShown) first_wrong.pop_back();
}

void Errors::add(const Errors& other) {
  for (const Miss& miss : other.first_wrong) list(miss);
  inputs += other.inputs;
  wrong += other.wrong;
  wrong_zero_signs += other.wrong_zero_signs;
  wrong_specials += other.wrong_specials;
  // Of equal errors the lowest pattern is kept, so the order of adding does not matter.
  if (other.worst_input &&
      (!worst_input || std::pair(-other.largest_ulps, other.worst_input) < std::pair(-largest_ulps, worst_input))) {
    largest_ulps = other.largest_ulps;
    worst_input = other.worst_input;
  }
}

}  // namespace halfulp::gen
