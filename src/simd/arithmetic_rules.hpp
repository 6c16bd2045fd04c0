// Refuses the compiler settings under which an operation is not the one that is written.
#pragma once

#if defined(__FAST_MATH__)
#error "halfulp cannot be compiled with -ffast-math or -Ofast: add -fno-fast-math for this file"
#elif defined(_M_FP_FAST)
#error "halfulp cannot be compiled with /fp:fast: use /fp:strict for this file"
#elif defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__ > 0
#error "halfulp cannot be compiled with -ffinite-math-only: add -fno-finite-math-only for this file"
#elif defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || defined(__NO_SIGNED_ZEROS__)
#error "halfulp cannot be compiled with -funsafe-math-optimizations or a part of it: add -fno-unsafe-math-optimizations"
#endif

#if (defined(__i386__) || defined(__x86_64__)) && !defined(__SSE2_MATH__) && !defined(_MSC_VER)
#error "halfulp cannot be compiled with x87 arithmetic: add -msse2 -mfpmath=sse"
#elif defined(_M_IX86_FP) && _M_IX86_FP < 2 && defined(_MSC_VER)
#error "halfulp cannot be compiled with x87 arithmetic: add /arch:SSE2"
#elif defined(__FLT_EVAL_METHOD__) && (__FLT_EVAL_METHOD__ == 2 || __FLT_EVAL_METHOD__ < 0) && !defined(__FAST_MATH__)
#error "halfulp cannot be compiled with x87 arithmetic or other excess precision: use -mfpmath=sse"
#endif

static_assert(sizeof 1.0 == 8, "halfulp cannot be compiled with -fsingle-precision-constant");
