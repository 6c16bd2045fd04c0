// Ten functions in turn, on arguments that do not come again while a cache or a branch predictor could remember them.
#pragma once

#include "peers.hpp"

namespace halfulp::bench {

// Prints a measurement for each library that has all ten in the format, under the function name "mixed".
void time_mixed(const Peers& peers, const std::string& format);

}  // namespace halfulp::bench
