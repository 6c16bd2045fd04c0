// The selected function in this build of the library.
#pragma once

#include <fmt/format.h>

#include "arguments.hpp"
#include "check/built.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {

inline const check::Shipped& shipped(const Selected& function, check::Forms forms = check::kPlain) {
  if (const check::Shipped* found = check::find_shipped(function.name, function.format->name, forms)) return *found;
  const auto is_in_format = [&](const check::Listed& other) { return other.format == function.format->name; };
  if (function.listed->is_further() && std::ranges::none_of(check::shipped_functions(), is_in_format))
    throw gen::InputError(
        fmt::format("{} is not in this build, since HALFULP_FURTHER_FORMATS leaves it out", function.format->name));
  throw gen::InputError(fmt::format("{} is not in this build, since HALFULP_FUNCTIONS leaves it out", function.name));
}

}  // namespace halfulp::cli
