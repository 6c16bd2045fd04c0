/* halfulp: correctly rounded elementary functions for IEEE binary32 (f32) and posit32 (p32). C99 and C++.
 *
 * Each NAME in functions.inc has
 *
 *   float           halfulp_NAME_f32(float x);
 *   void            halfulp_NAME_f32_array(const float *x, float *y, size_t n);
 *   halfulp_posit32 halfulp_NAME_p32(halfulp_posit32 x);
 *   void            halfulp_NAME_p32_array(const halfulp_posit32 *x, halfulp_posit32 *y, size_t n);
 *
 * Arrays may have any length and alignment. An output is either the input itself or does not overlap it. */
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

#define HALFULP_F32(name)                          \
  HALFULP_API float halfulp_##name##_f32(float x); \
  HALFULP_API void halfulp_##name##_f32_array(const float* x, float* y, size_t n);
#define HALFULP_P32(name)                                              \
  HALFULP_API halfulp_posit32 halfulp_##name##_p32(halfulp_posit32 x); \
  HALFULP_API void halfulp_##name##_p32_array(const halfulp_posit32* x, halfulp_posit32* y, size_t n);
#include "functions.inc"

/* The same bits as sin and cos. */
HALFULP_API void halfulp_sincos_f32(float x, float* sine, float* cosine);
HALFULP_API void halfulp_sincos_f32_array(const float* x, float* sine, float* cosine, size_t n);
HALFULP_API void halfulp_sincos_p32(halfulp_posit32 x, halfulp_posit32* sine, halfulp_posit32* cosine);
HALFULP_API void halfulp_sincos_p32_array(const halfulp_posit32* x, halfulp_posit32* sine, halfulp_posit32* cosine,
                                          size_t n);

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
