#include "arithmetic/precise/ball_code.hpp"

namespace halfulp::detail::precise {

HALFULP_EACH_WIDTH(HALFULP_COMPILE_BALL)

}  // namespace halfulp::detail::precise
