#include "check/shipped.hpp"

#include <algorithm>

namespace halfulp::check {

std::vector<uint32_t> Shipped::hard_inputs(size_t part) const {
  std::vector<uint32_t> x;
  for (const NearBoundary& known : checks[part].near_boundary) x.push_back(known.input);
  for (const NearBoundary& known : checks[part].near_boundary) {
    if (signature.arguments == 2) x.push_back(known.second_input);
  }
  return x;
}

std::vector<uint32_t> Shipped::hard_results(Mode mode, size_t part) const {
  std::vector<uint32_t> y;
  for (const NearBoundary& known : checks[part].near_boundary) y.push_back(known.results[mode]);
  return y;
}

// It is negative at -0, and between an even integer -n <= 0 and the next one below.
uint32_t sign_of_gamma(uint32_t bits) {
  constexpr uint32_t kMinusOne = ~0U;
  const int fraction_bits = 150 - static_cast<int>(bits >> 23 & 0xff);
  if (bits >> 31 == 0 || fraction_bits <= 0) return 1;
  if (fraction_bits > 23) return kMinusOne;
  const uint32_t significand = (bits & 0x7fffff) | 0x800000;
  const bool is_whole = (significand & ((1U << fraction_bits) - 1)) == 0;
  return is_whole || (significand >> fraction_bits) % 2 == 1 ? 1 : kMinusOne;
}

// The first back end is hashed, and the others are compared with it, which is cheaper.
bool Shipped::matches_fingerprint(std::span<const detail::Isa> isas, Mode mode, size_t chunk) const {
  constexpr size_t kBlock = kPairsPerBlock;
  const uint64_t chunk_size = inputs_per_chunk(signature.arguments);
  const ScopedMode scope(mode);
  alignas(64) uint32_t inputs[kMostArguments * kBlock];
  alignas(64) uint32_t results[kMostResults * kBlock];
  alignas(64) uint32_t again[kMostResults * kBlock];
  uint64_t sums[kMostResults] = {};
  for (uint64_t first = chunk * chunk_size; first < (chunk + 1) * chunk_size; first += kBlock) {
    if (signature.arguments == 2) {
      sample_pairs(format == "p32", kFingerprintSeed, first / kBlock, inputs);
    } else {
      HALFULP_UNROLL(8)
      for (uint32_t i = 0; i < kBlock; ++i) inputs[i] = static_cast<uint32_t>(first) + i;
    }
    backends[isas.front()](inputs, results, kBlock);
    for (size_t k = 0; k < parts.size(); ++k)
      sums[k] += fingerprint(static_cast<uint32_t>(first), results + k * kBlock, kBlock);
    for (size_t i = 0; signature.ends_in_sign && i < kBlock; ++i) {
      if (results[kBlock + i] != sign_of_gamma(inputs[i])) return false;
    }
    for (const detail::Isa isa : isas.subspan(1)) {
      backends[isa](inputs, again, kBlock);
      if (!std::equal(again, again + signature.results * kBlock, results)) return false;
    }
  }
  for (size_t k = 0; k < parts.size(); ++k) {
    const std::span<const uint64_t> expected = checks[k].fingerprints;
    if (sums[k] != expected[(mode * kChunks + chunk) % expected.size()]) return false;
  }
  return true;
}

}  // namespace halfulp::check
