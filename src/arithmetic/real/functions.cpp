#include "arithmetic/real/functions.hpp"

namespace halfulp::detail::precise {

#define HALFULP_COMPILE_REALS(N) HALFULP_FUNCTIONS_OF_REALS(, N)
HALFULP_EACH_WIDTH(HALFULP_COMPILE_REALS)
HALFULP_EACH_WIDE_WIDTH(HALFULP_COMPILE_REALS)
#undef HALFULP_COMPILE_REALS

}  // namespace halfulp::detail::precise
