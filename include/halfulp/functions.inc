/* The list of functions, each with its formats and its signature (signatures.h). It drives the declarations, the build,
 * the tool, the tests, the benchmark and the bindings.
 *
 * Define HALFULP_FUNCTION(name, signature, format), then include this file, which undefines it. Or define
 * HALFULP_F32(name) and HALFULP_P32(name), which get the unary functions of those formats. Two more are optional. HALFULP_PARTS
 * names the functions whose results a joint one gives, and HALFULP_COMPOSED those whose fast paths a composed one uses.
 *
 * HALFULP_FUNCTION gets f32, f64 and p32. The optional HALFULP_FURTHER(name, signature, format) gets the other formats. */
#ifndef HALFULP_FUNCTION
#define HALFULP_FUNCTION(name, signature, format) HALFULP_IF_UNARY_##signature(HALFULP_UNARY_##format(name))
#endif
#ifndef HALFULP_PARTS
#define HALFULP_PARTS(name, ...)
#endif
#ifndef HALFULP_COMPOSED
#define HALFULP_COMPOSED(name, ...)
#endif
#ifndef HALFULP_FURTHER
#define HALFULP_FURTHER(name, signature, format)
#endif
#include "signatures.h"
#define HALFULP_IEEE(name, signature) HALFULP_FUNCTION(name, signature, f32) HALFULP_FUNCTION(name, signature, f64) \
  HALFULP_IF_F80(HALFULP_FURTHER(name, signature, f80)) HALFULP_FURTHER(name, signature, f128) \
  HALFULP_IF_REAL_##signature(HALFULP_FURTHER(name, signature, f16) HALFULP_FURTHER(name, signature, bf16))
#define HALFULP_POSIT(name, signature) HALFULP_FUNCTION(name, signature, p32) HALFULP_FURTHER(name, signature, p16)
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

HALFULP_BOTH(pown, with_integer) HALFULP_COMPOSED(pown, pow)
HALFULP_BOTH(powr, power) HALFULP_COMPOSED(powr, pow)
HALFULP_BOTH(rootn, with_integer) HALFULP_COMPOSED(rootn, exp, log)
HALFULP_BOTH(compoundn, with_integer) HALFULP_COMPOSED(compoundn, exp, log1p)
HALFULP_IEEE(j0, unary) HALFULP_COMPOSED(j0, sin, cos)
HALFULP_IEEE(j1, unary) HALFULP_COMPOSED(j1, sin, cos)
HALFULP_IEEE(jn, of_order) HALFULP_COMPOSED(jn, sin, cos, j0, j1)
HALFULP_IEEE(y0, unary) HALFULP_COMPOSED(y0, log, sin, cos)
HALFULP_IEEE(y1, unary) HALFULP_COMPOSED(y1, log, sin, cos)
HALFULP_IEEE(yn, of_order) HALFULP_COMPOSED(yn, log, sin, cos, y0, y1)
HALFULP_IEEE(erfinv, unary) HALFULP_COMPOSED(erfinv, exp, log, erf, erfc)
HALFULP_IEEE(erfcinv, unary) HALFULP_COMPOSED(erfcinv, exp, log, erf, erfc)
HALFULP_IEEE(cexp, complex_unary) HALFULP_COMPOSED(cexp, exp, sin, cos)
HALFULP_IEEE(cexpm1, complex_unary) HALFULP_COMPOSED(cexpm1, exp, expm1, sin, cos)
HALFULP_IEEE(csin, complex_unary) HALFULP_COMPOSED(csin, expm1, sin, cos)
HALFULP_IEEE(ccos, complex_unary) HALFULP_COMPOSED(ccos, expm1, sin, cos)
HALFULP_IEEE(ctan, complex_unary) HALFULP_COMPOSED(ctan, expm1, sin, cos)
HALFULP_IEEE(csinh, complex_unary) HALFULP_COMPOSED(csinh, expm1, sin, cos)
HALFULP_IEEE(ccosh, complex_unary) HALFULP_COMPOSED(ccosh, expm1, sin, cos)
HALFULP_IEEE(ctanh, complex_unary) HALFULP_COMPOSED(ctanh, expm1, sin, cos)
HALFULP_IEEE(clog, complex_unary) HALFULP_COMPOSED(clog, log, log1p, atan2)
HALFULP_IEEE(clog10, complex_unary) HALFULP_COMPOSED(clog10, log, log1p, atan2)
HALFULP_IEEE(clog1p, complex_unary) HALFULP_COMPOSED(clog1p, log, log1p, atan2)
HALFULP_IEEE(casin, complex_unary) HALFULP_COMPOSED(casin, log1p, atan2)
HALFULP_IEEE(cacos, complex_unary) HALFULP_COMPOSED(cacos, log1p, atan2)
HALFULP_IEEE(catan, complex_unary) HALFULP_COMPOSED(catan, log1p, atan2)
HALFULP_IEEE(casinh, complex_unary) HALFULP_COMPOSED(casinh, log1p, atan2)
HALFULP_IEEE(cacosh, complex_unary) HALFULP_COMPOSED(cacosh, log1p, atan2)
HALFULP_IEEE(catanh, complex_unary) HALFULP_COMPOSED(catanh, log1p, atan2)
HALFULP_IEEE(csqrt, complex_unary) HALFULP_COMPOSED(csqrt, )
HALFULP_IEEE(cpow, complex_binary) HALFULP_COMPOSED(cpow, exp, log, log1p, sin, cos, atan2)
HALFULP_IEEE(cabs, complex_to_real) HALFULP_COMPOSED(cabs, hypot)
HALFULP_IEEE(carg, complex_to_real) HALFULP_COMPOSED(carg, atan2)

#undef HALFULP_BOTH
#undef HALFULP_IEEE
#undef HALFULP_POSIT
#undef HALFULP_FUNCTION
#undef HALFULP_FURTHER
#undef HALFULP_PARTS
#undef HALFULP_COMPOSED
#undef HALFULP_F32
#undef HALFULP_P32
