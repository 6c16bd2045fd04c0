#include "check/pairs.hpp"

namespace halfulp::check {

void sample_pairs(bool posit, uint64_t seed, uint64_t block, uint32_t* columns) {
  const uint32_t one = posit ? 0x40000000 : 0x3f800000;
  const int octave_bits = posit ? 27 : 23;  // of the patterns from 1 to 2
  // A pattern within 2^bits of another.
  const auto around = [](uint32_t centre, uint32_t random, int bits) {
    return centre + (random >> (31 - bits)) - (1U << bits);
  };
  const auto negated = [&](uint32_t bits) { return posit ? 0U - bits : bits ^ 1U << 31; };
  const uint64_t start = scrambled(scrambled(seed) + block);
  for (size_t i = 0; i < kPairsPerBlock; ++i) {
    const uint64_t digits = scrambled(start + 2 * i);
    const uint64_t choices = scrambled(start + 2 * i + 1);
    auto a = static_cast<uint32_t>(digits);
    auto b = static_cast<uint32_t>(digits >> 32);
    const auto amount = static_cast<int>(choices >> 16 & 0xff);
    // The kind, and whether a is negative, hold for a run as long as the widest step of an array.
    const uint64_t run = i / 16;
    switch (run % 8) {
      case 0:  // any bits
        break;
      case 1:  // any size, and a second argument below 2
        a >>= 1;
        b = around(one - (1U << octave_bits), b, octave_bits + 1);
        break;
      case 2:  // a first argument near 1, and a second that is large to match
        a = around(one, a, octave_bits - amount % 23);
        b = around(one + (posit ? (amount % 23 + 4U) << 25 : (amount % 23 + 4U) << 23), b, octave_bits + 1);
        break;
      case 3:  // any size, but alike
        a >>= 1;
        b = around(a, b, posit ? 20 + amount % 9 : 21 + amount % 8);
        break;
      case 4:  // few significant bits, as exact cases have
        a = around(one, a, octave_bits + 2) & ~0U << (octave_bits - amount % 12);
        b = around(one, b, octave_bits + 2) & ~0U << (octave_bits - amount / 32);
        break;
      default:  // everyday sizes
        a = around(one, a, octave_bits + 2);
        b = around(one, b, octave_bits + 2);
    }
    columns[i] = run / 8 % 4 == 3 && choices % 2 == 0 ? negated(a) : a;
    columns[kPairsPerBlock + i] = (choices & 8) == 0 ? negated(b) : b;
  }
}

}  // namespace halfulp::check
