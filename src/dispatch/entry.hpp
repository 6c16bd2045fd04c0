// Turns a unit's code into public functions. A unit is compiled once per target. In its namespace there, it has `Code`
// (see evaluate/entries.hpp) and kRunsToNearest. It then expands its forms with HALFULP_DEFINE_CALL and
// HALFULP_DEFINE_ARRAY. The baseline copy also defines the public names, which choose a copy.
#pragma once

#include <halfulp/halfulp.h>

#include "dispatch/isa.hpp"
#include "evaluate/environment.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_UNWRAP(...) __VA_ARGS__
#define HALFULP_NO_FORM(...)
// Indexed by Isa. It is also how the checks reach each back end.
#define HALFULP_DECLARE_BACKENDS(unit, form, parameters, arguments) \
  extern void(*const unit##_##form##_backends[kIsaCount]) parameters;

#define HALFULP_DEFINE_COPY(unit, Result, name, parameters, arguments, ...)                                     \
  namespace halfulp::detail::inline HALFULP_TARGET::unit {                                                      \
  HALFULP_CACHE_ALIGNED Result name parameters {                                                                \
    if (kRunsToNearest && seldom(!rounds_to_nearest())) return call_to_nearest(name, HALFULP_UNWRAP arguments); \
    return __VA_ARGS__;                                                                                         \
  }                                                                                                             \
  }
#define HALFULP_DECLARE_COPY(target, unit, declaration) \
  namespace halfulp::detail::inline target::unit {      \
  declaration;                                          \
  }

#if defined(HALFULP_HAS_SCALAR_CODE)
#define HALFULP_SCALAR_COPY HALFULP_DEFINE_COPY
#else
#define HALFULP_SCALAR_COPY(...)
#endif
#if defined(HALFULP_NARROWER_TARGET)
// Three or four elements are done sooner in vectors of half the width.
#define HALFULP_VECTOR_COPY(unit, Result, form, parameters, arguments, ...)   \
  HALFULP_DECLARE_COPY(HALFULP_NARROWER_TARGET, unit, Result form parameters) \
  HALFULP_DEFINE_COPY(unit, Result, form, parameters, arguments,              \
                      n == 3 || n == 4 ? HALFULP_NARROWER_TARGET::unit::form arguments : __VA_ARGS__)
#elif defined(HALFULP_HAS_VECTOR_CODE)
#define HALFULP_VECTOR_COPY HALFULP_DEFINE_COPY
#else
#define HALFULP_VECTOR_COPY(...)
#endif

#if !defined(HALFULP_HAS_PUBLIC_NAMES)
#define HALFULP_PUBLIC_CALL(...)
#define HALFULP_PUBLIC_ARRAY(...)
#else

#if defined(HALFULP_LOADER_CHOOSES)
// So a call costs nothing extra.
#define HALFULP_CHOOSING(unit, Result, parameters, arguments) \
  extern "C" HALFULP_EARLY auto* resolve_halfulp_##unit() {   \
    using namespace halfulp::detail;                          \
    return HALFULP_BEST_SCALAR(unit::call);                   \
  }                                                           \
  Result halfulp_##unit parameters HALFULP_RESOLVED_BY(resolve_halfulp_##unit);
#else
#define HALFULP_CHOOSING(unit, Result, parameters, arguments) \
  Result halfulp_##unit parameters {                          \
    using namespace halfulp::detail;                          \
    return HALFULP_BEST_SCALAR(unit::call) arguments;         \
  }
#endif

#define HALFULP_PUBLIC_CALL(unit, Result, parameters, arguments)          \
  HALFULP_EACH_TARGET(HALFULP_DECLARE_COPY, unit, Result call parameters) \
  HALFULP_CHOOSING(unit, Result, parameters, arguments)

#define HALFULP_PUBLIC_ARRAY(unit, form, parameters, arguments)                              \
  HALFULP_EACH_TARGET(HALFULP_DECLARE_COPY, unit, void form parameters)                      \
  HALFULP_DEFINE_COPY(unit, void, form##_by_calls, parameters, arguments,                    \
                      Code::loop(HALFULP_BEST_SCALAR(unit::call), HALFULP_UNWRAP arguments)) \
  namespace halfulp::detail {                                                                \
  HALFULP_DECLARE_BACKENDS(unit, form, parameters, arguments)                                \
  void(*const unit##_##form##_backends[kIsaCount]) parameters = {                            \
      HALFULP_BY_ISA(baseline::unit::form##_by_calls, unit::form)};                          \
  }                                                                                          \
  void halfulp_##unit##_##form parameters {                                                  \
    halfulp::detail::unit##_##form##_backends[halfulp::detail::active_isa()] arguments;      \
  }
#endif

#define HALFULP_DEFINE_CALL(unit, Result, parameters, arguments)                       \
  HALFULP_SCALAR_COPY(unit, Result, call, parameters, arguments, Code::call arguments) \
  HALFULP_PUBLIC_CALL(unit, Result, parameters, arguments)
#define HALFULP_DEFINE_ARRAY(unit, form, parameters, arguments)                       \
  HALFULP_VECTOR_COPY(unit, void, form, parameters, arguments, Code::array arguments) \
  HALFULP_PUBLIC_ARRAY(unit, form, parameters, arguments)
// NOLINTEND(bugprone-macro-parentheses)
