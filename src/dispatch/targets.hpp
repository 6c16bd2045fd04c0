// Reaches the copy of an object that was compiled for the active back end, which HALFULP_ISA can choose.
#pragma once

#include "dispatch/isa.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a declaration and a name.
#define HALFULP_DECLARE_IN_EVERY_TARGET(declaration) \
  namespace halfulp::detail {                        \
  inline namespace baseline {                        \
  extern const declaration;                          \
  }                                                  \
  inline namespace avx2 {                            \
  extern const declaration;                          \
  }                                                  \
  inline namespace avx512 {                          \
  extern const declaration;                          \
  }                                                  \
  }

#if defined(__x86_64__)
#define HALFULP_OF_ACTIVE_TARGET(name)                                                       \
  (halfulp::detail::active_isa() == halfulp::detail::kAvx512 ? halfulp::detail::avx512::name \
   : halfulp::detail::active_isa() == halfulp::detail::kAvx2 ? halfulp::detail::avx2::name   \
                                                             : halfulp::detail::baseline::name)
#else
#define HALFULP_OF_ACTIVE_TARGET(name) halfulp::detail::baseline::name
#endif
// NOLINTEND(bugprone-macro-parentheses)
