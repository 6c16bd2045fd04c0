// Makes built_units.inc expand HALFULP_LIBM(name) for each binary32 function, and HALFULP_LIBM_SINCOS.
#pragma once

#define HALFULP_BUILT(name, format) HALFULP_ONLY_##format(HALFULP_LIBM(name))
#define HALFULP_BUILT_SINCOS(format) HALFULP_ONLY_##format(HALFULP_LIBM_SINCOS)
#define HALFULP_ONLY_f32(...) __VA_ARGS__
#define HALFULP_ONLY_p32(...)
