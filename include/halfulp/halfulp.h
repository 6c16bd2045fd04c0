/* halfulp: correctly rounded math functions, for C99 and C++. The formats are
 *
 *   f32   float              f80   long double, where HALFULP_HAS_F80    f16    halfulp_binary16
 *   f64   double             f128  halfulp_binary128                     bf16   halfulp_bfloat16
 *   p32   halfulp_posit32                                                p16    halfulp_posit16
 *
 * Each NAME in functions.inc has the forms that its signature has in signatures.h. With T = float, and alike for the
 * others:
 *
 *   T    halfulp_exp_f32(T x);                  void halfulp_exp_f32_array(const T *x, T *y, size_t n);
 *   T    halfulp_pow_f32(T a, T b);             void halfulp_pow_f32_array(const T *a, const T *b, T *y, size_t n);
 *                                               void halfulp_pow_f32_array_scalar(const T *a, T b, T *y, size_t n);
 *   void halfulp_sincos_f32(T x, T *s, T *c);   void halfulp_sincos_f32_array(const T *x, T *s, T *c, size_t n);
 *   T    halfulp_lgamma_r_f32(T x, int *sign);  void halfulp_lgamma_r_f32_array(const T *x, T *y, int *sign, size_t n);
 *   T    halfulp_pown_f32(T x, long long k);    void halfulp_pown_f32_array(const T *x, const long long *k,
 *                                                                           T *y, size_t n);
 *   T    halfulp_jn_f32(int k, T x);            void halfulp_jn_f32_array(const int *k, const T *x, T *y, size_t n);
 *
 * The complex functions, such as halfulp_cexp_f32, halfulp_cpow_f32 and halfulp_cabs_f32, take a halfulp_complex_f32 in
 * the place of T. Posits and the 16-bit formats have none.
 *
 * Except for posits, each of these also exists with _rounded after its name and a halfulp_mode as its last argument:
 *
 *   T    halfulp_exp_f32_rounded(T x, halfulp_mode mode);
 *   void halfulp_exp_f32_array_rounded(const T *x, T *y, size_t n, halfulp_mode mode);
 *
 * Arrays may have any length and alignment. An output is either an input itself or does not overlap it. */
#ifndef HALFULP_HALFULP_H
#define HALFULP_HALFULP_H

#include <stddef.h>
#include <stdint.h>

#include "signatures.h"

/* On Windows, HALFULP_DLL is for a program that uses the DLL, and HALFULP_BUILDING_DLL for making one without CMake. */
#if defined(_WIN32) && defined(HALFULP_BUILDING_DLL)
#define HALFULP_API __declspec(dllexport)
#elif defined(_WIN32) && defined(HALFULP_DLL)
#define HALFULP_API __declspec(dllimport)
#elif defined(__GNUC__) && !defined(_WIN32) && !defined(HALFULP_ISO)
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
/* One of 16 bits, which also has es = 2. */
typedef struct {
  uint16_t bits;
} halfulp_posit16;

/* IEEE binary16, and bfloat16, which is the upper half of a float. */
typedef struct {
  uint16_t bits;
} halfulp_binary16;
typedef struct {
  uint16_t bits;
} halfulp_bfloat16;

/* IEEE binary128. The sign and the exponent are in `high`, whatever the order of bytes is. */
typedef struct {
  uint64_t low, high;
} halfulp_binary128;

/* They are laid out as the complex numbers of C and C++ are. */
typedef struct {
  float re, im;
} halfulp_complex_f32;
typedef struct {
  double re, im;
} halfulp_complex_f64;
typedef struct {
  halfulp_binary128 re, im;
} halfulp_complex_f128;
#if defined(HALFULP_HAS_F80)
typedef long double halfulp_extended;
typedef struct {
  long double re, im;
} halfulp_complex_f80;
#endif

/* A _rounded call gives what the plain one would in this mode, whatever the caller's is. Any other value gives NaN. */
typedef enum
#if defined(__cplusplus) && __cplusplus >= 201103L
    : unsigned
#endif
{ HALFULP_NEAREST,
  HALFULP_UP,
  HALFULP_DOWN,
  HALFULP_ZERO } halfulp_mode;

#define HALFULP_DECLARE_CALL(unit, Result, parameters, arguments) HALFULP_API Result halfulp_##unit parameters;
#define HALFULP_DECLARE_ARRAY(unit, form, parameters, arguments) HALFULP_API void halfulp_##unit##_##form parameters;
#define HALFULP_DECLARE_ROUNDED_CALL(unit, Result, parameters, arguments) \
  HALFULP_API Result halfulp_##unit##_rounded HALFULP_AND_MODE parameters;
#define HALFULP_DECLARE_ROUNDED_ARRAY(unit, form, parameters, arguments) \
  HALFULP_API void halfulp_##unit##_##form##_rounded HALFULP_AND_MODE parameters;
#define HALFULP_FUNCTION(name, signature, format)                                                                     \
  HALFULP_FORMS_##signature(HALFULP_DECLARE_CALL, HALFULP_DECLARE_ARRAY, name##_##format, HALFULP_ELEMENT_##format)   \
      HALFULP_IF_IEEE_##format(HALFULP_FORMS_##signature(HALFULP_DECLARE_ROUNDED_CALL, HALFULP_DECLARE_ROUNDED_ARRAY, \
                                                         name##_##format, HALFULP_ELEMENT_##format))
#define HALFULP_FURTHER HALFULP_FUNCTION
#include "functions.inc"
#undef HALFULP_DECLARE_CALL
#undef HALFULP_DECLARE_ARRAY
#undef HALFULP_DECLARE_ROUNDED_CALL
#undef HALFULP_DECLARE_ROUNDED_ARRAY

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

/* The back end of the array functions: "scalar", "avx2", "avx512", "neon" or "simd128". The environment variable
 * HALFULP_ISA, read at the first call, asks for one. */
HALFULP_API const char* halfulp_isa(void);

#ifdef __cplusplus
}
#endif

#endif
