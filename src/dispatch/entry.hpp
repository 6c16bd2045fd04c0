// Turns a unit's code into public functions. A unit is compiled once per target, and defines `unit::scalar` and
// `unit::array` in that target's namespace. The baseline copy also defines the public functions, which choose.
#pragma once

#include <halfulp/halfulp.h>

#include <climits>  // defines __GLIBC__

#include "dispatch/isa.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#if defined(HALFULP_TARGET_AVX2) || defined(HALFULP_TARGET_AVX512)
#define HALFULP_EXPORT_SCALAR(name, unit, Result, parameters, arguments)
#define HALFULP_EXPORT_ARRAY(name, unit, parameters, arguments)
#else

#if defined(__x86_64__)
#define HALFULP_DECLARE_OTHER_TARGETS(unit, declaration) \
  namespace halfulp::detail {                            \
  inline namespace avx2 {                                \
  namespace unit {                                       \
  declaration;                                           \
  }                                                      \
  }                                                      \
  inline namespace avx512 {                              \
  namespace unit {                                       \
  declaration;                                           \
  }                                                      \
  }                                                      \
  }
#define HALFULP_BEST_SCALAR(unit) \
  (halfulp::detail::cpu_has_avx2() ? halfulp::detail::avx2::unit::scalar : halfulp::detail::baseline::unit::scalar)
#define HALFULP_VECTOR_BACKENDS(unit) avx2::unit::array, avx512::unit::array, nullptr
#else
#define HALFULP_DECLARE_OTHER_TARGETS(unit, declaration)
#define HALFULP_BEST_SCALAR(unit) halfulp::detail::baseline::unit::scalar
#if defined(__aarch64__)
#define HALFULP_VECTOR_BACKENDS(unit) nullptr, nullptr, baseline::unit::array
#else
#define HALFULP_VECTOR_BACKENDS(unit) nullptr, nullptr, nullptr
#endif
#endif

#if defined(__x86_64__) && defined(__GLIBC__)
// The loader chooses, so a call costs nothing extra.
#define HALFULP_EXPORT_SCALAR(name, unit, Result, parameters, arguments)                             \
  HALFULP_DECLARE_OTHER_TARGETS(unit, Result scalar parameters)                                      \
  extern "C" __attribute__((no_sanitize("address", "thread", "undefined"))) auto* resolve_##name() { \
    return HALFULP_BEST_SCALAR(unit);                                                                \
  }                                                                                                  \
  Result name parameters __attribute__((ifunc("resolve_" #name)));
#else
#define HALFULP_EXPORT_SCALAR(name, unit, Result, parameters, arguments) \
  HALFULP_DECLARE_OTHER_TARGETS(unit, Result scalar parameters)          \
  Result name parameters { return HALFULP_BEST_SCALAR(unit) arguments; }
#endif

// `unit_backends`, indexed by Isa, is also how the tool reaches each back end. The scalar one is `unit::loop`.
#define HALFULP_EXPORT_ARRAY(name, unit, parameters, arguments)                                     \
  HALFULP_DECLARE_OTHER_TARGETS(unit, void array parameters)                                        \
  namespace halfulp::detail {                                                                       \
  extern void(*const unit##_backends[kIsaCount]) parameters;                                        \
  void(*const unit##_backends[kIsaCount]) parameters = {                                            \
      [] parameters { baseline::unit::loop(HALFULP_BEST_SCALAR(unit), HALFULP_UNWRAP arguments); }, \
      HALFULP_VECTOR_BACKENDS(unit)};                                                               \
  }                                                                                                 \
  void name parameters { halfulp::detail::unit##_backends[halfulp::detail::active_isa()] arguments; }
#define HALFULP_UNWRAP(...) __VA_ARGS__

#endif
// NOLINTEND(bugprone-macro-parentheses)

// AVX-512 shares the scalar code of AVX2, and on x86-64 the baseline has no vector code.
#if !defined(HALFULP_TARGET_AVX512)
#define HALFULP_HAS_SCALAR_CODE
#endif
#if defined(HALFULP_TARGET_AVX2) || defined(HALFULP_TARGET_AVX512) || defined(__aarch64__)
#define HALFULP_HAS_VECTOR_CODE
#endif
