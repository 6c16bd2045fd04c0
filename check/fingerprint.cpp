// Compiled once per target.
#include "check/fingerprint_term.hpp"
#include "simd/target.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
namespace {

uint64_t sum_terms(uint32_t input, const uint32_t* results, size_t count) {
  uint64_t sum = 0;
  for (size_t i = 0; i < count; ++i, ++input) sum += check::fingerprint_term(input, results[i]);
  return sum;
}

}  // namespace

using Hash = uint64_t (*)(uint32_t, const uint32_t*, size_t);
extern const Hash kFingerprint;
const Hash kFingerprint = sum_terms;

}  // namespace halfulp::detail::inline HALFULP_TARGET
