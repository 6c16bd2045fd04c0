// The selected function in this build of the library.
#pragma once

#include <fmt/format.h>

#include "arguments.hpp"
#include "check/built.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {

inline gen::InputError not_built(const Selected& function) {
  return gen::InputError(
      fmt::format("{} is not in this build; run 'generate {} --format {} --out src/generated' and build again",
                  function.name, function.listed->parts.back(), function.format->name));
}

inline const check::Shipped& shipped(const Selected& function) {
  if (const check::Shipped* found = check::find_shipped(function.name, function.format->name)) return *found;
  throw not_built(function);
}

}  // namespace halfulp::cli
