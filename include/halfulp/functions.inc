/* The list of functions, each with its formats and its signature (signatures.h). It drives the declarations, the build,
 * the tool, the tests, the benchmark and the bindings.
 *
 * Define HALFULP_FUNCTION(name, signature, format), then include this file, which undefines it. Or define
 * HALFULP_F32(name) and HALFULP_P32(name), which get the unary functions of those formats. HALFULP_PARTS is optional: it names the
 * functions whose results a joint one gives. */
#ifndef HALFULP_FUNCTION
#define HALFULP_FUNCTION(name, signature, format) HALFULP_IF_UNARY_##signature(HALFULP_UNARY_##format(name))
#endif
#ifndef HALFULP_PARTS
#define HALFULP_PARTS(name, ...)
#endif
#include "signatures.h"
#define HALFULP_IEEE(name, signature) HALFULP_FUNCTION(name, signature, f32) HALFULP_FUNCTION(name, signature, f64)
#define HALFULP_POSIT(name, signature) HALFULP_FUNCTION(name, signature, p32)
#define HALFULP_BOTH(name, signature) HALFULP_IEEE(name, signature) HALFULP_POSIT(name, signature)

HALFULP_BOTH(log, unary)
HALFULP_BOTH(log2, unary)
HALFULP_BOTH(log10, unary)
HALFULP_BOTH(exp, unary)
HALFULP_BOTH(exp2, unary)
HALFULP_BOTH(exp10, unary)
HALFULP_BOTH(sinh, unary)
HALFULP_BOTH(cosh, unary)
HALFULP_BOTH(sinpi, unary)
HALFULP_BOTH(cospi, unary)
HALFULP_BOTH(sin, unary)
HALFULP_BOTH(cos, unary)
HALFULP_BOTH(tan, unary)
HALFULP_BOTH(tanh, unary)
HALFULP_BOTH(atan, unary)
HALFULP_BOTH(expm1, unary)
HALFULP_BOTH(log1p, unary)
HALFULP_BOTH(tanpi, unary)
HALFULP_BOTH(asin, unary)
HALFULP_BOTH(acos, unary)
HALFULP_BOTH(asinpi, unary)
HALFULP_BOTH(acospi, unary)
HALFULP_BOTH(atanpi, unary)
HALFULP_BOTH(asinh, unary)
HALFULP_BOTH(acosh, unary)
HALFULP_BOTH(atanh, unary)
HALFULP_BOTH(exp2m1, unary)
HALFULP_BOTH(exp10m1, unary)
HALFULP_BOTH(log2p1, unary)
HALFULP_BOTH(log10p1, unary)
HALFULP_BOTH(rsqrt, unary)
HALFULP_IEEE(cbrt, unary)
HALFULP_IEEE(erf, unary)
HALFULP_IEEE(erfc, unary)
HALFULP_POSIT(sqrt, unary)
HALFULP_BOTH(sincos, pair)
HALFULP_PARTS(sincos, sin, cos)
HALFULP_BOTH(pow, power)
HALFULP_BOTH(atan2, binary)
HALFULP_BOTH(atan2pi, binary)
HALFULP_BOTH(hypot, binary)
HALFULP_IEEE(tgamma, unary)
HALFULP_IEEE(lgamma, unary)
HALFULP_IEEE(lgamma_r, with_sign)
HALFULP_PARTS(lgamma_r, lgamma)

#undef HALFULP_BOTH
#undef HALFULP_IEEE
#undef HALFULP_POSIT
#undef HALFULP_FUNCTION
#undef HALFULP_PARTS
#undef HALFULP_F32
#undef HALFULP_P32
