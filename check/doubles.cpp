#include "check/doubles.hpp"

#include <algorithm>
#include <bit>

#include "check/pairs.hpp"

namespace halfulp::check::binary64 {
namespace {

// Only integers and exact operations, so that every mode and every machine draws the same.
class Draws {
 public:
  Draws(uint64_t seed, uint64_t index) : state_(scrambled(scrambled(seed) + index)) {}

  uint64_t bits() { return scrambled(state_ += 0x9e3779b97f4a7c15); }
  int between(int low, int high) { return low + static_cast<int>(bits() % static_cast<uint64_t>(high - low + 1)); }
  double any() { return std::bit_cast<double>(bits()); }
  double in_octave(int exponent) {
    return std::bit_cast<double>(static_cast<uint64_t>(std::clamp(exponent + 1023, 0, 2046)) << 52 | bits() >> 12);
  }
  double in_octaves(int low, int high) { return in_octave(between(low, high)); }
  double beside_one() {
    const int places = between(1, 52);
    const uint64_t distance = bits() >> (64 - places);
    return std::bit_cast<double>(std::bit_cast<uint64_t>(1.0) + (bits() % 2 == 0 ? distance : -distance));
  }
  double with_any_sign(double x) { return bits() % 2 == 0 ? x : -x; }
  // Many functions have no value below 0.
  double mostly_positive(double x) { return bits() % 4 != 0 ? x : -x; }

 private:
  uint64_t state_;
};

int exponent_of(double x) { return static_cast<int>(std::bit_cast<uint64_t>(x) >> 52 & 0x7ff) - 1023; }

double single(Draws& draws, uint64_t kind) {
  if (kind < 2) return draws.any();
  if (kind == 2) return draws.mostly_positive(draws.in_octaves(-64, 64));
  if (kind == 3) return draws.mostly_positive(draws.beside_one());
  return draws.mostly_positive(kind < 6 ? draws.in_octaves(-12, 10) : draws.in_octaves(-4, kind == 6 ? -1 : 4));
}

Input pair(Draws& draws, uint64_t kind) {
  if (kind < 2) return {draws.any(), draws.any()};
  if (kind == 2) {
    const double a = draws.any();
    return {a, draws.with_any_sign(draws.in_octave(exponent_of(a) + draws.between(-60, 60)))};
  }
  if (kind == 3) {
    const double a = draws.beside_one();
    return {a, draws.with_any_sign(draws.in_octave(draws.between(-8, 9) - std::max(exponent_of(a - 1), -53)))};
  }
  if (kind == 4) return {draws.in_octaves(-1023, 1023), draws.with_any_sign(draws.in_octaves(-12, 1))};
  if (kind == 5) return {draws.with_any_sign(draws.in_octaves(-6, 6)), static_cast<double>(draws.between(-200, 200))};
  return {draws.mostly_positive(draws.in_octaves(-4, 4)), draws.with_any_sign(draws.in_octaves(-4, kind == 6 ? 4 : 8))};
}

}  // namespace

Input sampled_input(size_t arguments, uint64_t seed, uint64_t index) {
  Draws draws(seed, index);
  const uint64_t kind = draws.bits() % 8;
  return arguments == 1 ? Input{single(draws, kind), 0} : pair(draws, kind);
}

std::vector<Input> recorded_inputs(size_t arguments, std::span<const double> hard_cases) {
  std::vector<Input> inputs;
  for (size_t i = 0; i < hard_cases.size(); i += arguments)
    inputs.push_back({hard_cases[i], arguments == 2 ? hard_cases[i + 1] : 0});
  for (size_t i = 0; i < kRecordedSamples; ++i) inputs.push_back(sampled_input(arguments, 0, i));
  return inputs;
}

uint64_t fingerprint(std::span<const double> results) {
  uint64_t hash = 0;
  for (const double result : results) hash = scrambled(hash + std::bit_cast<uint64_t>(result) + 1);
  return hash;
}

std::vector<double> columns_of(std::span<const Input> inputs, size_t arguments) {
  std::vector<double> columns;
  columns.reserve(arguments * inputs.size());
  for (size_t k = 0; k < arguments; ++k) {
    for (const Input& input : inputs) columns.push_back(input[k]);
  }
  return columns;
}

bool Shipped::matches_fingerprints(detail::Isa isa, Mode mode) const {
  for (size_t part = 0; part < checks.size(); ++part) {
    const std::vector<Input> inputs = recorded_inputs(signature.arguments, checks[part].hard_cases);
    std::vector<double> results(signature.results * inputs.size());
    const ScopedMode scope(mode);
    backends[isa](columns_of(inputs, signature.arguments).data(), results.data(), inputs.size());
    if (fingerprint({&results[part * inputs.size()], inputs.size()}) != checks[part].fingerprints[mode]) return false;
  }
  return true;
}

}  // namespace halfulp::check::binary64
