#include "check/checks.hpp"

#include "check/points.hpp"
#include "dispatch/targets.hpp"

using Hash = uint64_t (*)(uint32_t, const uint32_t*, size_t);
HALFULP_DECLARE_IN_EVERY_TARGET(::Hash kFingerprint)

namespace halfulp::check {

uint64_t fingerprint(uint32_t first_input, const uint32_t* results, size_t count) {
  return HALFULP_OF_ACTIVE_TARGET(kFingerprint)(first_input, results, count);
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
  for (size_t i = 0; i < samples; ++i) inputs.push_back(input_of(sampled_point(arguments, kFingerprintSeed, i)));
  return inputs;
}

}  // namespace halfulp::check
