// The functions of this build of the library.
#pragma once

#include "check/forms.hpp"
#include "check/shipped.hpp"

namespace halfulp::check {

const std::vector<Shipped>& shipped_functions(Forms forms = kPlain);
const Shipped* find_shipped(std::string_view name, std::string_view format, Forms forms = kPlain);

}  // namespace halfulp::check
