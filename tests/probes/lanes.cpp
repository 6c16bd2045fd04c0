// Compiled once for each instruction set, for library/lanes_test.cpp.
#if defined(__wasm__)
#define HALFULP_UNFUSED
#endif
#include "simd/lanes.hpp"

#include <limits>

#include "check/pairs.hpp"
#include "tests/flags.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
namespace {

// In integers, since some C libraries' fma is not exact. For normal numbers.
double exact_product_error(double x, double y) {
  const auto digits = [](double z) { return (as_bits(z) & kFractionBits) + (kFractionBits + 1); };
  const auto unit = [](double z) { return as_real(as_bits(z) & ~kFractionBits) * 0x1p-52; };
  const auto scale = static_cast<uint64_t>(unit(x * y) / (unit(x) * unit(y)));
  return static_cast<double>(static_cast<int64_t>(digits(x) * digits(y) - digits(x * y) * scale)) * unit(x) * unit(y);
}

template <class V>
const char* first_wrong_word_on(uint64_t seed) {
  using T = ElementOf<V>;
  constexpr size_t kCount = LaneTraits<V>::kCount;
  V a = {};
  V b = {};
  for (size_t i = 0; i < kCount; ++i) {
    a[i] = static_cast<T>(static_cast<int64_t>(check::scrambled(seed + 2 * i))) * T{0x1p-60};
    b[i] = (seed + i) % 3 == 0 ? a[i]
                               : static_cast<T>(static_cast<int64_t>(check::scrambled(seed + 2 * i + 1))) * T{0x1p-60};
  }
  const V power = magnitude(a) / significand_of(a);
  bool any_less = false;
  for (size_t i = 0; i < kCount; ++i) {
    const T x = a[i];
    const T y = b[i];
    const T size = x < 0 ? -x : x;
    any_less = any_less || x < y;
    if constexpr (kFuses) {
      if (mul_add(a, b, -(a * b))[i] != builtin::fma(x, y, -(x * y))) return "mul_add";
    }
    if constexpr (kCount == kLanes) {
      if (product_error(a, b, a * b)[i] != exact_product_error(x, y)) return "product_error";
    }
    if (magnitude(a)[i] != size) return "magnitude";
    if (square_root(magnitude(a))[i] != builtin::sqrt(size)) return "square_root";
    if (with_sign_of(a, b)[i] != (y < 0 ? -size : size)) return "with_sign_of";
    if (negate_if_odd(a, as_bits(b))[i] != (as_bits(b)[i] % 2 == 1 ? -x : x)) return "negate_if_odd";
    if (where_less(a, b, a, 7.0)[i] != (x < y ? x : 7)) return "where_less";
    if (select(without(either(is_less(a, b), is_equal(a, b)), is_less(a, 0.0)), 1.0, b)[i] !=
        (x <= y && x >= 0 ? 1 : y))
      return "a word for masks";
    if (significand_of(a)[i] < 1 || significand_of(a)[i] >= 2) return "significand_of";
    if (exponent_of(magnitude(a))[i] != exponent_of(double{power[i]})) return "exponent_of";
  }
  return any(is_less(a, b)) == any_less && !any(is_less(a, a)) ? nullptr : "any";
}

template <class V>
bool compares_nans_quietly() {
  std::feclearexcept(FE_INVALID);
  const V nan = opaque(splat<V>(std::numeric_limits<double>::quiet_NaN()));
  const V one = opaque(splat<V>(1.0));
  const volatile bool holds = any(either(either(is_less(nan, one), is_less(-one, nan)), is_equal(nan, nan)));
  return !holds && std::fetestexcept(FE_INVALID) == 0;
}

const char* first_wrong_word_on_bits(uint64_t seed) {
  constexpr float kTable[] = {2, 3, 5, 7, 11, 13, 17, 19};
  Words words = {};
  for (size_t i = 0; i < kStep; ++i) words[i] = static_cast<uint32_t>(check::scrambled(seed + i));
  for (size_t i = 0; i < kStep; ++i) {
    if (lookup_8(kTable, words)[i] != kTable[words[i] % 8]) return "lookup_8";
    if (leading_zeros((words >> (seed % 32)) | 1U)[i] != leading_zeros(words[i] >> seed % 32 | 1U))
      return "leading_zeros";
    if ((word_bits(words) >> i & 1) != words[i] >> 31) return "word_flags";
  }
  return nullptr;
}

}  // namespace
}  // namespace halfulp::detail::inline HALFULP_TARGET

namespace halfulp::detail::inline HALFULP_TARGET_NAME {

const char* first_wrong_word() {
  for (uint64_t seed = 1; seed < 20000; seed += 100) {
    if (const char* word = first_wrong_word_on<Vector>(seed)) return word;
    if (const char* word = first_wrong_word_on<Floats>(seed)) return word;
    if (const char* word = first_wrong_word_on_bits(seed)) return word;
  }
  return compares_nans_quietly<Vector>() && compares_nans_quietly<Floats>() ? nullptr : "a comparison with a NaN";
}

}  // namespace halfulp::detail::inline HALFULP_TARGET_NAME
