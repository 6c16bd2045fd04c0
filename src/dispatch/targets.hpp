// Reaches the copy of an object that was compiled for the active back end, which HALFULP_ISA can choose.
#pragma once

#include "dispatch/isa.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a declaration and a name.
#define HALFULP_DECLARE_IN_TARGET(target, declaration) \
  namespace halfulp::detail::inline target {           \
  extern const declaration;                            \
  }
#define HALFULP_DECLARE_IN_EVERY_TARGET(declaration) HALFULP_EACH_TARGET(HALFULP_DECLARE_IN_TARGET, declaration)

#define HALFULP_OF_ACTIVE_TARGET(name)                                                  \
  (*[] {                                                                                \
    using namespace halfulp::detail;                                                    \
    const decltype(&baseline::name) copies[] = {HALFULP_BY_ISA(&baseline::name, name)}; \
    return copies[active_isa()];                                                        \
  }())
// NOLINTEND(bugprone-macro-parentheses)
