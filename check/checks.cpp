#include "check/checks.hpp"

#include "dispatch/targets.hpp"

using Hash = uint64_t (*)(uint32_t, const uint32_t*, size_t);
HALFULP_DECLARE_IN_EVERY_TARGET(::Hash kFingerprint)

namespace halfulp::check {

uint64_t fingerprint(uint32_t first_input, const uint32_t* results, size_t count) {
  return HALFULP_OF_ACTIVE_TARGET(kFingerprint)(first_input, results, count);
}

}  // namespace halfulp::check
