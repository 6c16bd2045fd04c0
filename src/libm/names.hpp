// How the drop-in gives its functions their names.
#pragma once

#include <halfulp/halfulp.h>

#include "simd/compiler.hpp"

// In the static drop-in a name is hidden, so that it binds within whatever links it. The linker is told to look for
// the anchor of each file, and so takes that file before it has met a call.
#if defined(HALFULP_ANCHOR)
#define HALFULP_STANDARD_NAME extern "C" HALFULP_HIDDEN
extern "C" HALFULP_HIDDEN const char HALFULP_ANCHOR = 0;  // NOLINT(misc-definitions-in-headers)
#else
#define HALFULP_STANDARD_NAME extern "C" HALFULP_API
#endif

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
// Only the linker sees a standard name. So whatever a platform's <math.h> declares under it does not matter.
#define HALFULP_STANDARD_FUNCTION(Result, symbol, parameters)                          \
  HALFULP_STANDARD_NAME Result standard_##symbol parameters HALFULP_LINKED_AS(symbol); \
  Result standard_##symbol parameters

#if defined(__linux__)
#define HALFULP_ALIAS(name, format, symbol, other) \
  HALFULP_STANDARD_NAME decltype(standard_##symbol) standard_##other HALFULP_LINKED_AS(other) HALFULP_ALIAS_OF(symbol);
#else
// The aliases are glibc's.
#define HALFULP_ALIAS(name, format, symbol, other)
#endif

// The names of ISO/IEC TS 18661-3, for the C name `symbol`, which is `stem`, a letter for the type, and `ending`.
#define HALFULP_WIDTH_NAMES_f32(symbol, stem, ending) HALFULP_ALIAS(, , symbol, stem##f32##ending)
#define HALFULP_WIDTH_NAMES_f64(symbol, stem, ending) \
  HALFULP_ALIAS(, , symbol, stem##f64##ending) HALFULP_ALIAS(, , symbol, stem##f32x##ending)
// NOLINTEND(bugprone-macro-parentheses)
