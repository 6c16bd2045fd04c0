// The loops for formulas, which are as those of batch.hpp: for the oracle's balls, and for generated programs.
#pragma once

#include "batch/batch.hpp"

namespace halfulp::gen {

// The most inputs that a column holds.
inline constexpr size_t kColumnLength = 256;

// Each lane is within its radius of its value. A radius of 0 makes the value exact, with its sign of zero. A NaN value
// says that there surely is none, and a radius that is not finite says nothing.
struct alignas(64) BallColumn {
  double value[kColumnLength];
  double radius[kColumnLength];
};

// One step of a program. Its operands are the results of earlier steps, each of 64 bits, read as the step needs.
struct Step {
  enum Kind : uint8_t {
    kInput,
    kConstant,  // `bits`
    kAdd,
    kSubtract,
    kMultiply,
    kDivide,
    kMultiplyAdd,
    kSquareRoot,
    kLarger,      // the second operand, unless the first is larger
    kPolynomial,  // Horner's scheme on `count` numbers from number `bits` on, lowest power first
    kAnd,
    kOr,
    kXor,
    kAddBits,
    kShiftLeft,  // by `bits`
    kShiftRight,
    kLess,  // all ones or all zeros
    kEqual,
    kSelect,
    kEntry,  // number `bits` + the operand, which is below `count`
  };
  Kind kind = kInput;
  int operands[3] = {-1, -1, -1};
  uint64_t bits = 0;
  int count = 0;
};

struct ProgramView {
  const Step* steps;  // the last gives the result
  size_t count;
  const double* numbers;
  bool fuses;
};
inline constexpr size_t kProgramLanes = 64;

struct FormulaLoops {
  // These leave their result in the first column.
  void (*add)(BallColumn& a, const BallColumn& b, size_t count);
  void (*multiply)(BallColumn& a, const BallColumn& b, size_t count);
  void (*divide)(BallColumn& a, const BallColumn& b, size_t count);
  // The line of a SteadyAngle, less whole turns.
  void (*half_turns)(BallColumn& turns, const double* x, size_t count, const double* slope, double offset);
  // sin(pi turns). With `on_grid`, an angle that is within 2^-47 of a multiple of 1/6 is that multiple.
  void (*sine)(BallColumn& turns, size_t count, bool on_grid);
  // Gives NaNs the bits of a domain error and no radius, and adds slack |value| to every radius but 0.
  void (*finish)(const BallColumn& a, size_t count, double slack, double* y, double* radius);
  // `room` has kProgramLanes doubles for each step. Step 0 is the input. Every NaN becomes a domain error.
  void (*run)(const ProgramView& program, const double* x, size_t count, double* room, double* y);
};
const FormulaLoops& formula_loops();

}  // namespace halfulp::gen
