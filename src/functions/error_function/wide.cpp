#include "functions/error_function/balls_code.hpp"

namespace halfulp::detail::precise {

HALFULP_EACH_WIDE_WIDTH(HALFULP_COMPILE_ERF)

}  // namespace halfulp::detail::precise
