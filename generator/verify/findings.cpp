#include "verify/findings.hpp"

#include <cmath>

#include "formats/exact.hpp"

namespace halfulp::gen {
namespace {

// Keeps the first few, in order.
void list(std::vector<Miss>& misses, const Miss& miss, auto precedes) {
  if (misses.size() == kWrongResultsShown && !precedes(miss, misses.back())) return;
  const auto place = std::ranges::lower_bound(misses, miss, precedes);
  if (place == misses.end() || *place != miss) misses.insert(place, miss);
  if (misses.size() > kWrongResultsShown) misses.pop_back();
}

constexpr auto kIsWorse = [](const Miss& a, const Miss& b) { return a.ulps != b.ulps ? a.ulps > b.ulps : a < b; };

}  // namespace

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

std::optional<uint64_t> ulps_off(const Format& format, Pattern expected, Pattern actual) {
  if (expected == actual) return std::nullopt;
  const double right = format.value(expected);
  const double given = format.value(actual);
  if (std::isnan(right) && std::isnan(given)) return std::nullopt;
  if (!std::isfinite(right) || !std::isfinite(given)) return kNoDistance;
  const Pattern sign = format.sign();
  const auto rank = [&](Pattern bits) {
    if (format.is_posit()) return bits ^ sign;
    return bits < sign ? sign + rank_of(format, bits) : sign - rank_of(format, bits ^ sign);
  };
  const Pattern steps = std::max(rank(expected), rank(actual)) - std::min(rank(expected), rank(actual));
  return static_cast<uint64_t>(std::min<Pattern>(steps, kNoDistance - 1));
}

void Errors::add(const Miss& miss) {
  ++wrong;
  if (miss.ulps == 0 || miss.ulps == kNoDistance) {
    ++(miss.ulps == 0 ? wrong_zero_signs : wrong_specials);
  } else {
    const size_t bins = std::bit_width(miss.ulps);
    if (histogram.size() < bins) histogram.resize(bins);
    ++histogram[bins - 1];
  }
  list(first_wrong, miss, std::less());
  list(worst_wrong, miss, kIsWorse);
}

void Errors::add(const Errors& other) {
  for (const Miss& miss : other.first_wrong) list(first_wrong, miss, std::less());
  for (const Miss& miss : other.worst_wrong) list(worst_wrong, miss, kIsWorse);
  histogram.resize(std::max(histogram.size(), other.histogram.size()));
  for (size_t k = 0; k < other.histogram.size(); ++k) histogram[k] += other.histogram[k];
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
