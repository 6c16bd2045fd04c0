// A prepared expression. Read this first. An expression is evaluated in two ways:
//
// 1. Its steps run on double-doubles with a radius, in lanes (steps.hpp). That settles nearly every input.
// 2. Its instructions run on ever wider balls (precise.cpp), for the inputs that stay open.
//
// Neither needs a bound for the expression as a whole, since each operation adds its own error to the radius. Plain
// data only: every instruction set shares these types.
#pragma once

#include <halfulp/expression.h>

#include "evaluate/composed/values.hpp"

namespace halfulp::detail::expression {

inline constexpr int kOperandCounts[] = {
#define HALFULP_OPERATION(name, operands) operands,
#include <halfulp/operations.inc>
};

// An argument is 0, or between 2^-kWindow and 2^kWindow, or else left to the balls. So products of two arguments and
// sums of those neither underflow nor overflow, and can be exact.
inline constexpr int kWindow = 400;

// The functions that steps have. The others are made of these.
// clang-format off
#define HALFULP_EACH_STEP_FUNCTION(X) \
  X(exp) X(expm1) X(log) X(log1p) X(sin) X(cos) X(tan) X(sinh) X(cosh) X(tanh) X(asin) X(acos) X(atan) X(asinh) X(acosh) \
  X(atanh) X(cbrt) X(erf) X(erfc) X(tgamma) X(lgamma)
// clang-format on

// A "double" is an operand that is known to have no low part and no radius.
enum class Kernel : uint8_t {
  kSumOfDoubles,
  kTightSum,  // of operands in the window; its radius does not grow where the sum is exact
  kSumWithDouble,
  kSum,
  kProductOfDoubles,
  kProductWithDouble,
  kProduct,
  kScaled,  // by the hi of b, which is a power of two, and widened by the radius of b
  kQuotient,
  kSquareRoot,
  kMagnitude,
  kWithSignOf,
  kNearestWhole,  // to the midpoint
  kIsPositive,
  kWhere,
  kMin,
  kMax,
#define HALFULP_KERNEL(name) name,
  HALFULP_EACH_STEP_FUNCTION(HALFULP_KERNEL)
#undef HALFULP_KERNEL
};

// Its operands and its result are slots.
struct Step {
  Kernel kernel;
  // A sum negates b. A function's argument is a double.
  bool variant;
  uint8_t result, a, b, c;
};
inline constexpr int kMostSlots = 160;

struct Instruction {
  uint8_t operation;
  // Where the balls keep its value.
  uint8_t slot;
  uint16_t operands[3];
  double literal;
};

// The arguments come first among the slots, and then the constants. After this header in memory come the instructions,
// the constants and the steps.
struct alignas(double) Program {
  // With none, the expression was refused.
  uint16_t instruction_count;
  uint16_t ball_slots;
  uint16_t arguments;
  uint16_t constant_count;
  uint16_t step_count;
  // With none, the steps had no room, and every input goes to the balls.
  uint16_t slots;
  uint16_t result_slot;
  // Its arguments are spread over several stages, of which vectors try only one.
  bool is_scalar_only;

  [[nodiscard]] HALFULP_INLINE const Instruction* instructions() const {
    return reinterpret_cast<const Instruction*>(this + 1);
  }
  [[nodiscard]] HALFULP_INLINE const Enclosure<double>* constants() const {
    return reinterpret_cast<const Enclosure<double>*>(instructions() + instruction_count);
  }
  [[nodiscard]] HALFULP_INLINE const Step* steps() const {
    return reinterpret_cast<const Step*>(constants() + constant_count);
  }
};

struct Rounded {
  uint64_t bits;
  bool decided;
  int ball_bits;
};
// x has the bits of each argument.
Rounded round_precisely(const Program& program, IeeeShape shape, const uint64_t* x, halfulp_mode mode);

// Adds the steps to a program that has its instructions, if they fit in so many bytes. The mode is to nearest.
void add_steps(Program* program, size_t bytes);
// One step, for constants.
Enclosure<double> folded(Step step, const Enclosure<double>& a, const Enclosure<double>& b, const Enclosure<double>& c);

}  // namespace halfulp::detail::expression
