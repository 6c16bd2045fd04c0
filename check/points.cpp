#include "check/points.hpp"

#include <algorithm>

#include "check/draws.hpp"

namespace halfulp::check {
namespace {

int exponent_of(double x) { return static_cast<int>(std::bit_cast<uint64_t>(x) >> 52 & 0x7ff) - 1023; }

double single(Draws& draws, uint64_t kind) {
  if (kind < 2) return draws.any();
  if (kind == 2) return draws.mostly_positive(draws.in_binades(-64, 64));
  if (kind == 3) return draws.mostly_positive(draws.beside_one());
  return draws.mostly_positive(kind < 6 ? draws.in_binades(-12, 10) : draws.in_binades(-4, kind == 6 ? -1 : 4));
}

Point pair(Draws& draws, uint64_t kind) {
  if (kind < 2) return {draws.any(), draws.any()};
  if (kind == 2) {
    const double a = draws.any();
    return {a, draws.with_any_sign(draws.in_binade(exponent_of(a) + draws.between(-60, 60)))};
  }
  if (kind == 3) {
    const double a = draws.beside_one();
    return {a, draws.with_any_sign(draws.in_binade(draws.between(-8, 9) - std::max(exponent_of(a - 1), -53)))};
  }
  if (kind == 4) return {draws.in_binades(-1023, 1023), draws.with_any_sign(draws.in_binades(-12, 1))};
  if (kind == 5) return {draws.with_any_sign(draws.in_binades(-6, 6)), static_cast<double>(draws.between(-200, 200))};
  return {draws.mostly_positive(draws.in_binades(-4, 4)), draws.with_any_sign(draws.in_binades(-4, kind == 6 ? 4 : 8))};
}

}  // namespace

Point sampled_point(size_t arguments, uint64_t seed, uint64_t index) {
  Draws draws(seed, index);
  const uint64_t kind = draws.bits() % 8;
  return arguments == 1 ? Point{single(draws, kind), 0} : pair(draws, kind);
}

uint64_t fingerprint(std::span<const uint64_t> words) {
  uint64_t hash = 0;
  for (const uint64_t word : words) hash = scrambled(hash + word + 1);
  return hash;
}

std::vector<Input> recorded_inputs(size_t arguments, std::span<const double> hard_cases, size_t samples) {
  std::vector<Input> inputs;
  for (size_t i = 0; i < hard_cases.size(); i += arguments)
    inputs.push_back(input_of({hard_cases[i], arguments == 2 ? hard_cases[i + 1] : 0}));
  for (size_t i = 0; i < samples; ++i) inputs.push_back(input_of(sampled_point(arguments, 0, i)));
  return inputs;
}

}  // namespace halfulp::check
