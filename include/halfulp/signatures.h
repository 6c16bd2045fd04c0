/* The signatures on the list of functions. For elements of type T, HALFULP_FORMS_signature expands
 *
 *   CALL(unit, Result, parameters, arguments)     for halfulp_UNIT, where a unit is NAME_FORMAT, and
 *   ARRAY(unit, form, parameters, arguments)      for each halfulp_UNIT_FORM. */
#ifndef HALFULP_SIGNATURES_H
#define HALFULP_SIGNATURES_H

#include <float.h>

/* f80 exists where long double is the x87's format. */
#if LDBL_MANT_DIG == 64 && (defined(__x86_64__) || defined(__i386__))
#define HALFULP_HAS_F80 1
#define HALFULP_IF_F80(...) __VA_ARGS__
#else
#define HALFULP_IF_F80(...)
#endif

/* NOLINTBEGIN(bugprone-macro-parentheses): T is a type. */
/* clang-format off */
#define HALFULP_FORMS_unary(CALL, ARRAY, unit, T) \
  CALL(unit, T, (T x), (x)) \
  ARRAY(unit, array, (const T* x, T* y, size_t n), (x, y, n))

#define HALFULP_FORMS_binary(CALL, ARRAY, unit, T) \
  CALL(unit, T, (T a, T b), (a, b)) \
  ARRAY(unit, array, (const T* a, const T* b, T* y, size_t n), (a, b, y, n))

/* Binary, and with one second argument for a whole array. */
#define HALFULP_FORMS_power(CALL, ARRAY, unit, T) \
  HALFULP_FORMS_binary(CALL, ARRAY, unit, T) \
  ARRAY(unit, array_scalar, (const T* a, T b, T* y, size_t n), (a, b, y, n))

/* Two results. */
#define HALFULP_FORMS_pair(CALL, ARRAY, unit, T) \
  CALL(unit, void, (T x, T* first, T* second), (x, first, second)) \
  ARRAY(unit, array, (const T* x, T* first, T* second, size_t n), (x, first, second, n))

/* A result, and a sign that is 1 or -1. */
#define HALFULP_FORMS_with_sign(CALL, ARRAY, unit, T) \
  CALL(unit, T, (T x, int* sign), (x, sign)) \
  ARRAY(unit, array, (const T* x, T* y, int* sign, size_t n), (x, y, sign, n))

/* A number and an integer, in either order. */
#define HALFULP_FORMS_with_integer(CALL, ARRAY, unit, T) \
  CALL(unit, T, (T x, long long k), (x, k)) \
  ARRAY(unit, array, (const T* x, const long long* k, T* y, size_t n), (x, k, y, n))

#define HALFULP_FORMS_of_order(CALL, ARRAY, unit, T) \
  CALL(unit, T, (int order, T x), (order, x)) \
  ARRAY(unit, array, (const int* order, const T* x, T* y, size_t n), (order, x, y, n))

/* On complex numbers whose parts are of type T. */
#define HALFULP_FORMS_complex_unary(CALL, ARRAY, unit, T) HALFULP_FORMS_unary(CALL, ARRAY, unit, HALFULP_COMPLEX(T))
#define HALFULP_FORMS_complex_binary(CALL, ARRAY, unit, T) HALFULP_FORMS_binary(CALL, ARRAY, unit, HALFULP_COMPLEX(T))

#define HALFULP_FORMS_complex_to_real(CALL, ARRAY, unit, T) \
  CALL(unit, T, (HALFULP_COMPLEX(T) z), (z)) \
  ARRAY(unit, array, (const HALFULP_COMPLEX(T)* z, T* y, size_t n), (z, y, n))
/* clang-format on */
/* NOLINTEND(bugprone-macro-parentheses) */

#define HALFULP_ELEMENT_f32 float
#define HALFULP_ELEMENT_f64 double
#define HALFULP_ELEMENT_p32 halfulp_posit32
#define HALFULP_ELEMENT_f80 halfulp_extended
#define HALFULP_ELEMENT_f128 halfulp_binary128
#define HALFULP_ELEMENT_f16 halfulp_binary16
#define HALFULP_ELEMENT_bf16 halfulp_bfloat16
#define HALFULP_ELEMENT_p16 halfulp_posit16
#define HALFULP_COMPLEX(T) HALFULP_COMPLEX_OF(T)
#define HALFULP_COMPLEX_OF(T) HALFULP_COMPLEX_##T
#define HALFULP_COMPLEX_float halfulp_complex_f32
#define HALFULP_COMPLEX_double halfulp_complex_f64
#define HALFULP_COMPLEX_halfulp_extended halfulp_complex_f80
#define HALFULP_COMPLEX_halfulp_binary128 halfulp_complex_f128

#define HALFULP_AND_MODE(...) (__VA_ARGS__, halfulp_mode mode)
#define HALFULP_IF_IEEE_f32(...) __VA_ARGS__
#define HALFULP_IF_IEEE_f64(...) __VA_ARGS__
#define HALFULP_IF_IEEE_f80(...) __VA_ARGS__
#define HALFULP_IF_IEEE_f128(...) __VA_ARGS__
#define HALFULP_IF_IEEE_f16(...) __VA_ARGS__
#define HALFULP_IF_IEEE_bf16(...) __VA_ARGS__
#define HALFULP_IF_IEEE_p32(...)
#define HALFULP_IF_IEEE_p16(...)

#define HALFULP_IF_REAL_unary(...) __VA_ARGS__
#define HALFULP_IF_REAL_binary(...) __VA_ARGS__
#define HALFULP_IF_REAL_power(...) __VA_ARGS__
#define HALFULP_IF_REAL_pair(...) __VA_ARGS__
#define HALFULP_IF_REAL_with_sign(...) __VA_ARGS__
#define HALFULP_IF_REAL_with_integer(...) __VA_ARGS__
#define HALFULP_IF_REAL_of_order(...) __VA_ARGS__
#define HALFULP_IF_REAL_complex_unary(...)
#define HALFULP_IF_REAL_complex_binary(...)
#define HALFULP_IF_REAL_complex_to_real(...)

#define HALFULP_IF_UNARY_unary(...) __VA_ARGS__
#define HALFULP_IF_UNARY_binary(...)
#define HALFULP_IF_UNARY_power(...)
#define HALFULP_IF_UNARY_pair(...)
#define HALFULP_IF_UNARY_with_sign(...)
#define HALFULP_IF_UNARY_with_integer(...)
#define HALFULP_IF_UNARY_of_order(...)
#define HALFULP_IF_UNARY_complex_unary(...)
#define HALFULP_IF_UNARY_complex_binary(...)
#define HALFULP_IF_UNARY_complex_to_real(...)
#define HALFULP_UNARY_f32 HALFULP_F32
#define HALFULP_UNARY_f64(name)
#define HALFULP_UNARY_p32 HALFULP_P32

#endif
