// Compiled once per target.
#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
namespace {

// With key = input * kGoldenRatio modulo 2^32, the term is (result ^ key) * ((key ^ key >> 15) | 1).
uint64_t sum_terms(uint32_t first_input, const uint32_t* results, size_t count) {
  constexpr uint32_t kGoldenRatio = 0x9e3779b1;  // a prime near 2^32 / phi
  Words key{};
  for (uint32_t i = 0; i < kStep; ++i) key[i] = (first_input + i) * kGoldenRatio;
  VectorBits sums{};
  for (size_t i = 0; i < count; i += kStep, key += static_cast<uint32_t>(kStep) * kGoldenRatio) {
    const auto a = VectorBits(load<Words>(results + i) ^ key);
    const auto b = VectorBits((key ^ key >> 15) | 1U);
    sums += multiply_low_words(a, b) + multiply_low_words(a >> 32, b >> 32);
  }
  uint64_t sum = 0;
  for (size_t i = 0; i < kLanes; ++i) sum += sums[i];
  return sum;
}

}  // namespace

using Hash = uint64_t (*)(uint32_t, const uint32_t*, size_t);
extern const Hash kFingerprint;
const Hash kFingerprint = sum_terms;

}  // namespace halfulp::detail::inline HALFULP_TARGET
