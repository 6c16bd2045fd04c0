/* halfulp: correctly rounded elementary functions for IEEE binary64 (f64), binary32 (f32) and posit32 (p32). C99 and
 * C++.
 *
 * Each NAME in functions.inc has the forms that its signature has in signatures.h. With T = float, and alike for the
 * others:
 *
 *   T    halfulp_exp_f32(T x);                  void halfulp_exp_f32_array(const T *x, T *y, size_t n);
 *   T    halfulp_pow_f32(T a, T b);             void halfulp_pow_f32_array(const T *a, const T *b, T *y, size_t n);
 *                                               void halfulp_pow_f32_array_scalar(const T *a, T b, T *y, size_t n);
 *   void halfulp_sincos_f32(T x, T *s, T *c);   void halfulp_sincos_f32_array(const T *x, T *s, T *c, size_t n);
 *   T    halfulp_lgamma_r_f32(T x, int *sign);  void halfulp_lgamma_r_f32_array(const T *x, T *y, int *sign, size_t n);
 *
 * Arrays may have any length and alignment. An output is either an input itself or does not overlap it. */
#ifndef HALFULP_HALFULP_H
#define HALFULP_HALFULP_H

#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define HALFULP_API __attribute__((visibility("default")))
#else
#define HALFULP_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* A 32-bit posit with es = 2, as in the Posit Standard (2022). */
typedef struct {
  uint32_t bits;
} halfulp_posit32;

#define HALFULP_DECLARE_CALL(unit, Result, parameters, arguments) HALFULP_API Result halfulp_##unit parameters;
#define HALFULP_DECLARE_ARRAY(unit, form, parameters, arguments) HALFULP_API void halfulp_##unit##_##form parameters;
#define HALFULP_FUNCTION(name, signature, format) \
  HALFULP_FORMS_##signature(HALFULP_DECLARE_CALL, HALFULP_DECLARE_ARRAY, name##_##format, HALFULP_ELEMENT_##format)
#include "functions.inc"
#undef HALFULP_DECLARE_CALL
#undef HALFULP_DECLARE_ARRAY

/* Infinities and NaNs become NaR, and NaR a quiet NaN. Every posit is exactly a double. */
HALFULP_API halfulp_posit32 halfulp_p32_from_double(double x);
HALFULP_API double halfulp_p32_to_double(halfulp_posit32 x);
HALFULP_API void halfulp_p32_from_double_array(const double* x, halfulp_posit32* y, size_t n);
HALFULP_API void halfulp_p32_to_double_array(const halfulp_posit32* x, double* y, size_t n);

/* Each is rounded once. Division by zero gives NaR. */
HALFULP_API halfulp_posit32 halfulp_p32_add(halfulp_posit32 a, halfulp_posit32 b);
HALFULP_API halfulp_posit32 halfulp_p32_subtract(halfulp_posit32 a, halfulp_posit32 b);
HALFULP_API halfulp_posit32 halfulp_p32_multiply(halfulp_posit32 a, halfulp_posit32 b);
HALFULP_API halfulp_posit32 halfulp_p32_divide(halfulp_posit32 a, halfulp_posit32 b);

/* Reads a decimal or hexadecimal number, or "NaR" in any case, from the start of text[0, length), and rounds it once.
 * Returns the number of characters read: 0, with *result untouched, if there is no number. The locale plays no part. */
HALFULP_API size_t halfulp_p32_parse(const char* text, size_t length, halfulp_posit32* result);
/* Writes a short decimal that parses back to x, and a null character. Returns its length. */
#define HALFULP_P32_TEXT_SIZE 32
HALFULP_API size_t halfulp_p32_print(halfulp_posit32 x, char text[HALFULP_P32_TEXT_SIZE]);

/* The back end of the array functions: "scalar", "avx2", "avx512" or "neon". The environment variable HALFULP_ISA,
 * read at the first call, asks for one. */
HALFULP_API const char* halfulp_isa(void);

#ifdef __cplusplus
}
#endif

#endif
