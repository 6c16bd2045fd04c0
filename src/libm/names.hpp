// Further names for a function of the drop-in.
#pragma once

#include <halfulp/halfulp.h>

#include "simd/compiler.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#define HALFULP_ALIAS(name, format, symbol, other) \
  extern "C" HALFULP_API decltype(symbol) other HALFULP_ALIAS_OF(symbol);

// The names of ISO/IEC TS 18661-3, for the C name `symbol`, which is `stem`, a letter for the type, and `ending`.
#define HALFULP_WIDTH_NAMES_f32(symbol, stem, ending) HALFULP_ALIAS(, , symbol, stem##f32##ending)
#define HALFULP_WIDTH_NAMES_f64(symbol, stem, ending) \
  HALFULP_ALIAS(, , symbol, stem##f64##ending) HALFULP_ALIAS(, , symbol, stem##f32x##ending)
// NOLINTEND(bugprone-macro-parentheses)
