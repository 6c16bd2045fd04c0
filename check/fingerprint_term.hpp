// What one result adds to the fingerprint of a chunk. It is static, since each instruction set needs its own copy.
#pragma once

#include <cstdint>

namespace halfulp::check {

static constexpr uint64_t fingerprint_term(uint32_t input, uint32_t result) {
  constexpr uint32_t kGoldenRatio = 0x9e3779b1;  // a prime near 2^32 / phi
  const uint32_t key = input * kGoldenRatio;
  return uint64_t{result ^ key} * ((key ^ key >> 15) | 1U);
}

}  // namespace halfulp::check
