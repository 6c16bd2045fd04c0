// Compares the operations of simd/by_integers.hpp with the C library's, which IEEE 754 defines.
#include <halfulp/inline/roots.hpp>

#include <bit>
#include <cmath>
#include <cstdio>
#include <random>

int main() {
  namespace builtin = halfulp::inlined::detail::builtin;
  std::mt19937_64 random(1);
  // Short significands make ties, and exact results.
  const auto around = [&](int exponent) {
    const uint64_t digits = (random() >> 11 | uint64_t{1} << 52) & ~uint64_t{0} << (random() % 2 * (random() % 53));
    return std::ldexp(static_cast<double>(digits) * (random() % 2 == 0 ? 1 : -1), exponent - 52);
  };
  const auto between = [&](int low, int high) { return low + static_cast<int>(random() % (high - low + 1)); };
  for (int i = 0; i < 3000000; ++i) {
    const int size = i % 3 == 0 ? between(-1200, -950) : between(-900, 880);
    const int first = between(std::max(-1074, size - 1000), std::min(1000, size + 1074));
    const double a = around(first);
    const double b = around(size - first);
    const double c =
        i % 5 == 0 ? -(a * b) : (i % 5 == 1 ? around(between(-1100, 1000)) : around(size + between(-130, 130)));
    const double square = i % 2 == 0 ? std::fabs(a) : std::fabs(a * b);
    if (std::bit_cast<uint64_t>(builtin::fma_by_integers(a, b, c)) != std::bit_cast<uint64_t>(std::fma(a, b, c)) ||
        builtin::sqrt_by_integers(square) != std::sqrt(square)) {
      std::printf("wrong at %a %a %a\n", a, b, c);
      return 1;
    }
  }
}
