// Compiled once per target.
#include "simd/target.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
namespace {

// With key = input * kGoldenRatio modulo 2^32, the term is (result ^ key) * ((key ^ key >> 15) | 1).
uint64_t sum_terms(uint32_t first_input, const uint32_t* results, size_t count) {
  constexpr uint32_t kGoldenRatio = 0x9e3779b1;  // a prime near 2^32 / phi
  uint32_t key = first_input * kGoldenRatio;
  uint64_t sum = 0;
  for (size_t i = 0; i < count; ++i, key += kGoldenRatio) sum += uint64_t{results[i] ^ key} * ((key ^ key >> 15) | 1U);
  return sum;
}

}  // namespace

using Hash = uint64_t (*)(uint32_t, const uint32_t*, size_t);
extern const Hash kFingerprint;
const Hash kFingerprint = sum_terms;

}  // namespace halfulp::detail::inline HALFULP_TARGET
