// The C++20 interface. Each NAME in functions.inc has, for T = float or posit32,
//
//   T    halfulp::NAME(T x);
//   void halfulp::NAME(std::span<const T> x, std::span<T> y);
//
// Any other arithmetic argument does not compile, because converting it first would round twice. Spans of different
// sizes throw std::length_error, or abort where exceptions are off, before anything is written.
#pragma once

#include <halfulp/halfulp.h>

#include <cstdlib>
#include <halfulp/posit32.hpp>
#include <span>
#include <stdexcept>
#include <type_traits>

namespace halfulp {
namespace detail {

inline std::size_t common_size(std::size_t input, std::size_t output) {
  if (input == output) return input;
#if defined(__cpp_exceptions)
  throw std::length_error("halfulp: the input and output spans differ in size");
#else
  std::abort();
#endif
}

template <class T>
concept Arithmetic = std::is_arithmetic_v<T>;

// A posit32 is its halfulp_posit32 member and nothing else.
inline const halfulp_posit32* c_array(std::span<const posit32> x) {
  return reinterpret_cast<const halfulp_posit32*>(x.data());
}
inline halfulp_posit32* c_array(std::span<posit32> x) { return reinterpret_cast<halfulp_posit32*>(x.data()); }

}  // namespace detail

#define HALFULP_F32(name)                                                                    \
  template <detail::Arithmetic T>                                                            \
  void name(T) = delete;                                                                     \
  inline float name(float x) noexcept { return halfulp_##name##_f32(x); }                    \
  inline void name(std::span<const float> x, std::span<float> y) {                           \
    halfulp_##name##_f32_array(x.data(), y.data(), detail::common_size(x.size(), y.size())); \
  }
#define HALFULP_P32(name)                                                                                        \
  inline posit32 name(posit32 x) noexcept { return posit32(halfulp_##name##_p32(halfulp_posit32{x.bits()})); }   \
  inline void name(std::span<const posit32> x, std::span<posit32> y) {                                           \
    halfulp_##name##_p32_array(detail::c_array(x), detail::c_array(y), detail::common_size(x.size(), y.size())); \
  }
#include "functions.inc"

template <class T>
struct sincos_result {
  T sin;
  T cos;
};

template <detail::Arithmetic T>
void sincos(T) = delete;
inline sincos_result<float> sincos(float x) noexcept {
  sincos_result<float> result{};
  halfulp_sincos_f32(x, &result.sin, &result.cos);
  return result;
}
inline sincos_result<posit32> sincos(posit32 x) noexcept {
  sincos_result<halfulp_posit32> result{};
  halfulp_sincos_p32(halfulp_posit32{x.bits()}, &result.sin, &result.cos);
  return {posit32(result.sin), posit32(result.cos)};
}
inline void sincos(std::span<const float> x, std::span<float> sine, std::span<float> cosine) {
  const std::size_t n = detail::common_size(x.size(), detail::common_size(sine.size(), cosine.size()));
  halfulp_sincos_f32_array(x.data(), sine.data(), cosine.data(), n);
}
inline void sincos(std::span<const posit32> x, std::span<posit32> sine, std::span<posit32> cosine) {
  const std::size_t n = detail::common_size(x.size(), detail::common_size(sine.size(), cosine.size()));
  halfulp_sincos_p32_array(detail::c_array(x), detail::c_array(sine), detail::c_array(cosine), n);
}

inline void convert(std::span<const double> x, std::span<posit32> y) {
  halfulp_p32_from_double_array(x.data(), detail::c_array(y), detail::common_size(x.size(), y.size()));
}
inline void convert(std::span<const posit32> x, std::span<double> y) {
  halfulp_p32_to_double_array(detail::c_array(x), y.data(), detail::common_size(x.size(), y.size()));
}

inline const char* isa() noexcept { return halfulp_isa(); }

}  // namespace halfulp
