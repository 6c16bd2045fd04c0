// Times the wide formats beside the C library, and the arrays of 16 bits beside libmvec with conversions around it. It
// prints tables, and needs x86-64 with AVX2 and glibc.
#include <dlfcn.h>
#include <fmt/format.h>
#include <halfulp/halfulp.h>
#include <immintrin.h>

#include <cmath>
#include <random>

#include "formats/carried.hpp"
#include "medians.hpp"
#include "ratio_table.hpp"
#include "simd/halves.hpp"

namespace halfulp::bench {
namespace {

// Everyday arguments, spread evenly, with every digit of a binary128 in use.
std::vector<__float128> arguments_of(const std::string& name, size_t count) {
  static std::mt19937_64 random(1);
  const auto is_among = [&](std::initializer_list<const char*> names) { return std::ranges::count(names, name) != 0; };
  std::pair<double, double> range = {-10, 10};
  if (is_among({"asin", "acos", "atanh"})) range = {-1, 1};
  if (is_among({"tanh", "erf", "erfc"})) range = {-4, 4};
  if (is_among({"pow", "tgamma", "lgamma"})) range = {0.1, 10};
  if (is_among({"log", "log2", "log10", "log1p", "acosh", "rsqrt"})) range = {1, 100};
  std::uniform_real_distribution draw(range.first, range.second);
  std::vector<__float128> x(count);
  for (__float128& one : x) one = draw(random), one *= 1 - static_cast<__float128>(random() >> 4) * 0x1p-113;
  return x;
}

template <class Element, class... More>
void add_wide(RatioTable& table, const std::string& name, const std::string& format,
              Element (*ours)(Element, More...)) {
  constexpr size_t kCount = 1024;
  using T = std::conditional_t<std::is_class_v<Element>, __float128, Element>;
  static void* const kLibm = dlopen("libm.so.6", RTLD_NOW);
  void* const symbol = dlsym(kLibm, (name + (format == "f80" ? "l" : format)).c_str());
  if (symbol == nullptr) return;
  const std::vector<__float128> drawn = arguments_of(name, kCount + 1);
  const std::vector<T> x(drawn.begin(), drawn.end());
  const auto each = [&]<class P, class... Others>(P (*function)(P, Others...)) {
    return [&, function] {
      for (size_t i = 0; i < kCount; ++i) function(detail::load<P>(&x[i]), detail::load<Others>(&x[i + 1])...);
    };
  };
  table.add(name, format,
            race({each(ours), each(reinterpret_cast<T (*)(T, std::conditional_t<true, T, More>...)>(symbol))}, kCount));
}

// By the hardware's conversions for binary16, and otherwise by the library's own.
template <class Format>
void through_floats(__m256 (*function)(__m256), const uint16_t* x, uint16_t* y, size_t n) {
  using detail::Words;
  for (size_t i = 0; i < n; i += 16) {
    if constexpr (std::is_same_v<Format, detail::f16_format>) {
      for (const size_t k : {i, i + 8}) detail::store_halves(y + k, function(detail::load_halves(x + k)));
    } else {
      const auto on_upper = [&](Words upper) {
        return Format::from_floats(detail::Floats(function(Format::to_floats(upper))));
      };
      const auto pairs = detail::load<Words>(x + i);
      detail::store(y + i, on_upper(pairs << 16) >> 16 | (on_upper(pairs & 0xffff0000) & 0xffff0000));
    }
  }
}

template <class Format, class Element>
void add_array(RatioTable& table, const std::string& name, const std::string& format,
               void (*ours)(const Element*, Element*, size_t)) {
  constexpr size_t kCount = 16384;
  static void* const kLibmvec = dlopen("libmvec.so.1", RTLD_NOW);
  auto* peer = reinterpret_cast<__m256 (*)(__m256)>(dlsym(kLibmvec, ("_ZGVdN8v_" + name + "f").c_str()));
  if (name == "rsqrt") peer = [](__m256 x) { return 1.0F / _mm256_sqrt_ps(x); };
  if (peer == nullptr) return;
  std::vector<uint16_t> x;
  for (const __float128 one : arguments_of(name, kCount))
    x.push_back(Format::from_number(detail::Number::of(static_cast<double>(one)), HALFULP_NEAREST).bits);
  std::vector<uint16_t> y(kCount);
  const auto by_us = [&] {
    ours(reinterpret_cast<const Element*>(x.data()), reinterpret_cast<Element*>(y.data()), kCount);
  };
  const std::initializer_list<const char*> direct = {"exp", "exp2", "log", "log2", "tanh",
                                                     "erf", "sin",  "cos", "rsqrt"};
  table.add(name, format + (std::ranges::count(direct, name) != 0 ? ", direct" : ""),
            race({by_us, [&] { through_floats<Format>(peer, x.data(), y.data(), kCount); }}, kCount));
}

}  // namespace
}  // namespace halfulp::bench

int main() {                       // NOLINT(bugprone-exception-escape)
  using namespace halfulp::bench;  // NOLINT(google-build-using-namespace)
  fmt::print("| {} | ns | over the peer |\n| --- | --- | --- |\n", halfulp_isa());
  RatioTable table;
#define HALFULP_TIME_f80(name, signature, format) \
  HALFULP_IF_PLAIN_##signature(add_wide(table, #name, #format, halfulp_##name##_##format);)
#define HALFULP_TIME_f128 HALFULP_TIME_f80
#define HALFULP_TIME_f16(name, signature, format) \
  HALFULP_IF_UNARY_##signature(                   \
      add_array<halfulp::detail::format##_format>(table, #name, #format, halfulp_##name##_##format##_array);)
#define HALFULP_TIME_bf16 HALFULP_TIME_f16
#define HALFULP_TIME_p16 HALFULP_TIME_f16
#define HALFULP_IF_PLAIN_unary(...) __VA_ARGS__
#define HALFULP_IF_PLAIN_binary(...) __VA_ARGS__
#define HALFULP_IF_PLAIN_power(...) __VA_ARGS__
#define HALFULP_IF_PLAIN_pair(...)
#define HALFULP_IF_PLAIN_with_sign(...)
#define HALFULP_IF_PLAIN_with_integer(...)
#define HALFULP_IF_PLAIN_of_order(...)
#define HALFULP_IF_PLAIN_complex_unary(...)
#define HALFULP_IF_PLAIN_complex_binary(...)
#define HALFULP_IF_PLAIN_complex_to_real(...)
#define HALFULP_FUNCTION(...)
#define HALFULP_FURTHER(name, signature, format) HALFULP_TIME_##format(name, signature, format)
#include <halfulp/functions.inc>
  table.print_means();
}
