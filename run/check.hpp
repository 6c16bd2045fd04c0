// --check: does the command give the same as on an older CPU?
#pragma once

#include "options.hpp"
#include "process.hpp"

namespace halfulp::run {

// The user sees the first run only, and keeps its files. It gives how halfulp-run is to end.
Ending check(const Options& options, const std::filesystem::path& program, const Level& level);

}  // namespace halfulp::run
