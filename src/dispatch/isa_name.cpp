#include <halfulp/halfulp.h>

#include "dispatch/isa.hpp"

const char* halfulp_isa() { return halfulp::detail::kIsaNames[halfulp::detail::active_isa()]; }
