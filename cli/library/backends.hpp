// The compiled copies of a function that verify can run, and that the ledger has entries for.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "check/forms.hpp"
#include "dispatch/isa.hpp"

namespace halfulp::cli {

struct Backend {
  const char* name;
  detail::Isa isa = detail::kScalar;
  check::Forms forms = check::kPlain;
};

inline constexpr std::array<Backend, detail::kIsaCount + 3> kBackends = {{
    {detail::kIsaNames[detail::kScalar], detail::kScalar},
    {detail::kIsaNames[detail::kAvx2], detail::kAvx2},
    {detail::kIsaNames[detail::kAvx512], detail::kAvx512},
    {detail::kIsaNames[detail::kNeon], detail::kNeon},
    {"unfused", detail::kScalar, check::kUnfusedCalls},
    {"rounded", detail::kScalar, check::kRoundedCalls},
    {"unfused-rounded", detail::kScalar, check::kUnfusedRoundedCalls},
}};

inline const Backend* find_backend(std::string_view name) {
  const auto* found = std::ranges::find(kBackends, name, &Backend::name);
  return found == kBackends.end() ? nullptr : found;
}

}  // namespace halfulp::cli
