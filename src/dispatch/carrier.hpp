// Gives a function in a 16-bit format the code of its unit in the carrier's format.
#pragma once

#include "dispatch/unit.hpp"
#include "evaluate/further/carried.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_USE_CARRIER(name, signature, format, carrier)                                             \
  HALFULP_FORMS_##signature(HALFULP_DECLARE_PLAIN, HALFULP_DECLARE_PLAIN_ARRAY, name##_##carrier,         \
                            HALFULP_ELEMENT_##carrier) namespace halfulp::detail::inline HALFULP_TARGET { \
    template <>                                                                                           \
    struct CarrierOf<format##_format, name##_function> {                                                  \
      static constexpr auto kCall = name##_##carrier::call;                                               \
      static constexpr auto kArray = name##_##carrier::array;                                             \
      static constexpr int kDirectFit = direct_fit_of(#name "_" #format);                                 \
    };                                                                                                    \
  }

#define HALFULP_DECLARE_PLAIN_ARRAY(unit, form, parameters, arguments) \
  HALFULP_DECLARE_COPY(HALFULP_TARGET, unit, void form parameters)
// NOLINTEND(bugprone-macro-parentheses)
