// Compiled once per target.
#include "batch/kernel_code.hpp"
#include "functions.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

extern const gen::FunctionCode kPaperCodes[];
const gen::FunctionCode kPaperCodes[] = {function_code<paper::log>("log"),
                                         function_code<paper::log2>("log2"),
                                         function_code<paper::log10>("log10"),
                                         function_code<paper::exp>("exp"),
                                         function_code<paper::exp2>("exp2"),
                                         function_code<paper::exp10>("exp10"),
                                         function_code<paper::sinh>("sinh"),
                                         function_code<paper::cosh>("cosh"),
                                         function_code<paper::sinpi>("sinpi"),
                                         function_code<paper::cospi>("cospi"),
                                         {}};

}  // namespace halfulp::detail::inline HALFULP_TARGET
