// A unit is one function in one format. The build makes a source file of each from unit.cpp.in, and another for its
// _rounded forms, so that a static link takes only what it calls. This header is all that the units have in common.
#pragma once

#include "dispatch/entry.hpp"
#include "evaluate/binary64/directed.hpp"
#include "evaluate/binary64/entries.hpp"
#include "evaluate/narrow/directed.hpp"
#include "evaluate/narrow/entries.hpp"
#include "evaluate/rounded.hpp"
#include "formats/binary32.hpp"
#include "formats/binary64.hpp"
#include "formats/posit32.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_DEFINE_PLAIN_UNIT(name, signature, format)                        \
  namespace halfulp::detail::inline HALFULP_TARGET::name##_##format {             \
    using Code = Entries<format##_format, name##_function>;                       \
    inline constexpr bool kRunsToNearest = !format##_format::kFollowsEnvironment; \
  }                                                                               \
  HALFULP_FORMS_##signature(HALFULP_DEFINE_CALL, HALFULP_DEFINE_ARRAY, name##_##format, HALFULP_ELEMENT_##format)

#define HALFULP_DEFINE_ROUNDED_UNIT(name, signature, format)                                                  \
  HALFULP_FORMS_##signature(                                                                                  \
      HALFULP_DECLARE_PLAIN, HALFULP_NO_FORM, name##_##format,                                                \
      HALFULP_ELEMENT_##format) namespace halfulp::detail::inline HALFULP_TARGET::name##_##format##_rounded { \
    using Code = RoundedEntries<name##_##format::call, format##_format, name##_function>;                     \
    inline constexpr bool kRunsToNearest = true;                                                              \
  }                                                                                                           \
  HALFULP_FORMS_##signature(HALFULP_DEFINE_ROUNDED_CALL, HALFULP_DEFINE_ROUNDED_ARRAY, name##_##format,       \
                            HALFULP_ELEMENT_##format)

#define HALFULP_DECLARE_PLAIN(unit, Result, parameters, arguments) \
  HALFULP_DECLARE_COPY(HALFULP_TARGET, unit, Result call parameters)
#define HALFULP_DEFINE_ROUNDED_CALL(unit, Result, parameters, arguments) \
  HALFULP_DEFINE_CALL(unit##_rounded, Result, HALFULP_AND_MODE parameters, (HALFULP_UNWRAP arguments, mode))

// It calls no public name, since a program could put its own in the place of that.
#if defined(HALFULP_HAS_PUBLIC_NAMES)
#define HALFULP_DEFINE_ROUNDED_ARRAY(unit, form, parameters, arguments)                                               \
  namespace halfulp::detail {                                                                                         \
  HALFULP_DECLARE_BACKENDS(unit, form, parameters, arguments)                                                         \
  }                                                                                                                   \
  void halfulp_##unit##_##form##_rounded HALFULP_AND_MODE parameters {                                                \
    using namespace halfulp::detail;                                                                                  \
    baseline::unit##_rounded::Code::array(unit##_##form##_backends[active_isa()],                                     \
                                          HALFULP_BEST_SCALAR(unit##_rounded::call), mode, HALFULP_UNWRAP arguments); \
  }
#else
#define HALFULP_DEFINE_ROUNDED_ARRAY(...)
#endif
// NOLINTEND(bugprone-macro-parentheses)
