// Compiled once per target.
#include "batch/kernel_code.hpp"
#include "functions.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

extern const gen::FunctionCode kPaperCodes[];
const gen::FunctionCode kPaperCodes[] = {function_code<paper::log_f32>("log_f32"),
                                         function_code<paper::log2_f32>("log2_f32"),
                                         function_code<paper::log10_f32>("log10_f32"),
                                         function_code<paper::exp_f32>("exp_f32"),
                                         function_code<paper::exp2_f32>("exp2_f32"),
                                         function_code<paper::exp10_f32>("exp10_f32"),
                                         function_code<paper::sinh_f32>("sinh_f32"),
                                         function_code<paper::cosh_f32>("cosh_f32"),
                                         function_code<paper::sinpi_f32>("sinpi_f32"),
                                         function_code<paper::cospi_f32>("cospi_f32"),
                                         function_code<paper::log_p32>("log_p32"),
                                         function_code<paper::log2_p32>("log2_p32"),
                                         function_code<paper::log10_p32>("log10_p32"),
                                         function_code<paper::exp_p32>("exp_p32"),
                                         function_code<paper::exp2_p32>("exp2_p32"),
                                         function_code<paper::exp10_p32>("exp10_p32"),
                                         function_code<paper::sinh_p32>("sinh_p32"),
                                         function_code<paper::cosh_p32>("cosh_p32"),
                                         {}};

}  // namespace halfulp::detail::inline HALFULP_TARGET
