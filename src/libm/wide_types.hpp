// C's types beyond double. For each that the build has a format for, HALFULP_EACH_WIDE_TYPE(USE, ...) expands
// USE(format, T, suffix, ...).
#pragma once

#include "libm/complex.hpp"
#include "libm/names.hpp"
#include "wide_formats.hpp"  // CMake defines HALFULP_BUILDS_format in it

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#if defined(HALFULP_HAS_F80) && defined(HALFULP_BUILDS_f80)
#define HALFULP_LONG_DOUBLE(USE, ...) USE(f80, long double, l, __VA_ARGS__)
#define HALFULP_WIDTH_NAMES_l(symbol, stem, ending) HALFULP_ALIAS(, , symbol, stem##f64x##ending)
#elif LDBL_MANT_DIG == 113 && defined(HALFULP_BUILDS_f128)
#define HALFULP_LONG_DOUBLE(USE, ...) USE(f128, long double, l, __VA_ARGS__)
#define HALFULP_WIDTH_NAMES_l(symbol, stem, ending) \
  HALFULP_ALIAS(, , symbol, stem##f64x##ending) HALFULP_ALIAS(, , symbol, stem##f128##ending)
#elif LDBL_MANT_DIG == DBL_MANT_DIG
#define HALFULP_LONG_DOUBLE(USE, ...) USE(f64, long double, l, __VA_ARGS__)
#define HALFULP_WIDTH_NAMES_l(symbol, stem, ending)
#else
#define HALFULP_LONG_DOUBLE(USE, ...)
#endif

#if defined(HALFULP_HAS_FLOAT128) && defined(HALFULP_BUILDS_f128)
#define HALFULP_FLOAT128(USE, ...) USE(f128, __float128, f128, __VA_ARGS__)
#define HALFULP_WIDTH_NAMES_f128(symbol, stem, ending)
#else
#define HALFULP_FLOAT128(USE, ...)
#endif

#define HALFULP_EACH_WIDE_TYPE(USE, ...) HALFULP_LONG_DOUBLE(USE, __VA_ARGS__) HALFULP_FLOAT128(USE, __VA_ARGS__)

// Both names have the type's suffix between a stem and an ending.
#define HALFULP_WIDE_ALIAS(...) HALFULP_EACH_WIDE_TYPE(HALFULP_ALIAS_IN, __VA_ARGS__)
#define HALFULP_ALIAS_IN(format, T, suffix, stem, ending, other_stem, other_ending) \
  HALFULP_ALIAS(, , stem##suffix##ending, other_stem##suffix##other_ending)
// NOLINTEND(bugprone-macro-parentheses)
