// eval --explain: how the library's scalar code comes to its result.
#pragma once

#include "eval.hpp"

namespace halfulp::cli {

Json explain(const Selected& function, gen::Mode mode, const gen::Input& input);

}  // namespace halfulp::cli
