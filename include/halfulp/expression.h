/* Any expression, rounded once. This is what round_once.hpp and the Python package run on, and what a binding for
 * another language needs. C99 and C++.
 *
 * An expression is a list of instructions, whose last gives the result. It is prepared once, in storage of the
 * caller's, and may then be evaluated by any number of threads. */
#ifndef HALFULP_EXPRESSION_H
#define HALFULP_EXPRESSION_H

#include <halfulp/halfulp.h>

#ifdef __cplusplus
extern "C" {
#endif

/* halfulp_op_add, halfulp_op_exp and so on. A comparison is 1 or 0. where(c, a, b) is a unless c is 0, and then b. */
typedef enum {
#define HALFULP_OPERATION(name, operands) halfulp_op_##name,
#include "operations.inc"
  halfulp_op_count
} halfulp_operation;

typedef struct {
  uint16_t operation;
  /* The positions of earlier instructions. For halfulp_op_argument, the first is the argument's number. */
  uint16_t operands[3];
  double literal; /* for halfulp_op_literal */
} halfulp_instruction;

#define HALFULP_MOST_ARGUMENTS 8
#define HALFULP_MOST_INSTRUCTIONS 256
/* The size of the storage for so many instructions, which is aligned as a double is. It may be copied, but it is for
 * this process only. */
#define HALFULP_EXPRESSION_BYTES(instructions) (128 * ((size_t)(instructions) + 2))

/* Returns NULL, or else what is wrong. Unless `bytes` is too small for even one instruction, the storage then holds an
 * expression that is never decided. */
HALFULP_API const char* halfulp_expression_prepare(void* expression, size_t bytes,
                                                   const halfulp_instruction* instructions, size_t count);

/* ball_bits is 0 for a result of the fast path, and otherwise the width of the last balls that were tried. */
typedef struct {
  float value;
  int decided;
  int ball_bits;
} halfulp_checked_f32;
typedef struct {
  double value;
  int decided;
  int ball_bits;
} halfulp_checked_f64;

/* x has the arguments. */
HALFULP_API halfulp_checked_f32 halfulp_expression_f32(const void* expression, const float* x, halfulp_mode mode);
HALFULP_API halfulp_checked_f64 halfulp_expression_f64(const void* expression, const double* x, halfulp_mode mode);

/* x has an array for each argument, and y may be one of them. They add the number of results that are not decided to
 * *undecided. */
HALFULP_API void halfulp_expression_f32_array(const void* expression, const float* const* x, float* y, size_t n,
                                              halfulp_mode mode, size_t* undecided);
HALFULP_API void halfulp_expression_f64_array(const void* expression, const double* const* x, double* y, size_t n,
                                              halfulp_mode mode, size_t* undecided);

#ifdef __cplusplus
}
#endif

#endif
