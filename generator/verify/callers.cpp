#include "verify/callers.hpp"

#include <algorithm>
#include <bit>
#include <cfloat>
#include <tuple>
#include <utility>

#include "oracle/segments.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

template <class T, size_t>
using Repeated = T;

template <class Bits>
Bits argument_of(const Input& input, size_t k) {
  return static_cast<Bits>(sizeof(Bits) > sizeof input[k] ? Pattern{input[check::kHighWords + k]} << 64 | input[k]
                                                          : input[k]);
}

// Calls use() with the indices below `count`, as a type.
template <size_t Count = 1>
void with_indices(size_t count, auto use) {
  if constexpr (Count < std::tuple_size_v<Input>) {
    if (count > Count) return with_indices<Count + 1>(count, use);
  }
  use(std::make_index_sequence<Count>());
}

// `Filling` is set in each argument, and cleared in the result.
template <class T, class Bits = T, Bits Filling = 0>
void call_alike(void* address, size_t arguments, const Input* x, Results* y, size_t /*one*/) {
  with_indices(
      arguments, [&]<size_t... K>(std::index_sequence<K...> /*indices*/) {
        const auto function = reinterpret_cast<T (*)(Repeated<T, K>...)>(address);
        const T result = function(std::bit_cast<T>(static_cast<Bits>(argument_of<Bits>(*x, K) | Filling))...);
        *y = {static_cast<Bits>(std::bit_cast<Bits>(result) & ~Filling)};
      });
}

// A 16-bit float travels in the low bits of the register that a float would. RISC-V wants the others set.
constexpr Caller kCallFloat16 = call_alike<float, uint32_t, 0xffff0000>;

// For parameters that are not all alike. Each takes as many patterns as it has parts.
template <class Bits, class Result, class... Parameters>
void call_mixed(void* address, size_t /*arguments*/, const Input* x, Results* y, size_t /*one*/) {
  size_t next = 0;
  const auto argument = [&]<class P>() {
    if constexpr (std::is_integral_v<P>) {
      return static_cast<P>((*x)[next++]);
    } else {
      std::array<Bits, sizeof(P) / sizeof(Bits)> parts = {};
      for (Bits& part : parts) part = argument_of<Bits>(*x, next++);
      return std::bit_cast<P>(parts);
    }
  };
  const std::tuple<Parameters...> arguments = {argument.template operator()<Parameters>()...};
  const auto result = std::apply(reinterpret_cast<Result (*)(Parameters...)>(address), arguments);
  constexpr std::size_t part_count = sizeof result == sizeof(Bits) ? 1 : 2;
  *y = {};
  std::ranges::copy(std::bit_cast<std::array<Bits, part_count>>(result), y->begin());
}

template <class Bits>
void call_on_arrays(void* address, size_t arguments, const Input* x, Results* y, size_t n) {
  alignas(64) Bits columns[std::tuple_size_v<Input>][kBlockSize];
  alignas(64) Bits results[kBlockSize] = {};
  for (size_t k = 0; k < arguments; ++k) {
    for (size_t i = 0; i < n; ++i) columns[k][i] = argument_of<Bits>(x[i], k);
  }
  with_indices(
      arguments, [&]<size_t... K>(std::index_sequence<K...> /*indices*/) {
        reinterpret_cast<void (*)(Repeated<const Bits*, K>..., Bits*, size_t)>(address)(columns[K]..., results, n);
      });
  for (size_t i = 0; i < n; ++i) y[i] = {results[i]};
}

template <class T, class Bits = T, class Complex = T>
Caller caller_with(const check::Signature& signature, Passing passing) {
  if (passing == Passing::kArrays) return call_on_arrays<Bits>;
  if (signature.is_integer(0)) return call_mixed<Bits, T, int, T>;
  if (signature.is_integer(1)) return call_mixed<Bits, T, T, long long>;
  if (!signature.is_complex) return call_alike<T, Bits>;
  if (signature.results == 1) return call_mixed<Bits, T, Complex>;
  return signature.arguments == 2 ? call_mixed<Bits, Complex, Complex> : call_mixed<Bits, Complex, Complex, Complex>;
}

}  // namespace

Caller caller_for(const Format& format, const check::Signature& signature, Passing passing) {
  if (passing == Passing::kArrays && !signature.is_plain())
    throw InputError("--array goes with real arguments, and not with complex ones or integers");
  if (passing == Passing::kFloat16) {
    if (format.width != 16 || format.is_posit()) throw InputError("--float16 goes with --format f16 or bf16");
    return kCallFloat16;
  }
#if LDBL_MANT_DIG > DBL_MANT_DIG
  if (format.is_wide() && format.fraction_bits() + 1 == LDBL_MANT_DIG)
    return caller_with<long double, Pattern, __complex__ long double>(signature, passing);
#endif
#if defined(__x86_64__) && defined(__linux__)
  // In this ABI, a complex number of this size goes as a struct does.
  if (format.name == "f128") return caller_with<__float128, Pattern, std::array<__float128, 2>>(signature, passing);
#endif
  if (format.is_wide()) throw InputError("C has no type for " + format.name + " here");
  if (format.name == "f64") return caller_with<double, uint64_t, __complex__ double>(signature, passing);
  if (format.name == "f32") return caller_with<float, uint32_t, __complex__ float>(signature, passing);
  if (format.width == 32) return caller_with<uint32_t>(signature, passing);
  return (format.width == 16 ? caller_with<uint16_t> : caller_with<uint8_t>)(signature, passing);
}

}  // namespace halfulp::gen
