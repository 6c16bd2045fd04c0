// Times a binary64 function.
#pragma once

#include "check/doubles.hpp"
#include "peers.hpp"

namespace halfulp::bench {

// `cases_folder` may hold f64-NAME.txt, with a hard case to a line. If not, those on record are timed.
void time_doubles(const Peers& peers, const check::binary64::Shipped& function, const std::string& cases_folder);

}  // namespace halfulp::bench
