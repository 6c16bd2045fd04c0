// A stage as the list of its operations. The tracing lane records it from the code that ships, and every proof about
// the stage reads this list. A stage has no branches, so the list holds for all arguments.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <typeinfo>
#include <vector>

#include "arithmetic/datum.hpp"

namespace halfulp::gen::binary64 {

using detail::binary64::Datum;

// Each is named for the function of src/arithmetic/binary64 or src/simd that it stands for. A condition is 0 or 1, a
// row is its number, and a scaling is its exponent.
enum class Op {
  kArgument,
  kNumber,
  kFurtherResult,  // of the last operation before it that has several
  // Arithmetic
  kNegate,
  kAdd,
  kMultiply,
  kDivide,
  kFused,
  kSquareRoot,
  kMagnitude,
  kSmaller,
  kLarger,
  kChoose,
  // Conditions
  kIsNegative,
  kIsBelow,
  kIsDwarfed,
  kIsDifferent,
  kIsOutside,
  kIsOdd,
  kCannotScaleTogether,
  kOr,
  kAnd,
  kXor,
  kNot,
  // Hints
  kTakenAsExact,
  kAsVariable,
  kNeglecting,
  kNegligible,
  kStirlingRemainder,
  kArcTangentAddition,
  kExactRemainder,
  kFitted,
  // Sums and products with two results
  kFastTwoFma,
  kTwoSum,
  kSplitProduct,
  // Data and reductions
  kRead,
  kGridPoint,
  kRemainderAfter,
  kRemainderOfSum,
  kRowInPeriod,
  kScaling,
  kScaled,
  kWholeAndRow,
  kByReciprocal,
  kPiece,
  kScaledTogether,
  kByPowersOfEight,
  kSplitExponent,
  kScalingFor,
};

// The position of an operation in its stage. The first is the number 0, which also fills unused operands.
using Value = size_t;

struct Instruction {
  Op op = Op::kNumber;
  std::array<Value, 4> in = {};
  std::array<double, 3> numbers = {};
  const Datum* datum = nullptr;
  const char* formula = "";

  // Of it and of all that it depends on.
  uint64_t hash = 0;
  // Whether the stage's results depend on it, and whether they do so at run time and not just through a hint.
  bool is_needed = false;
  bool is_run = false;
};

// A value that the stage gives no result for unless low <= it < high, or the same of its size.
struct Limit {
  double low;
  double high;
  bool is_of_size;
  bool is_hidden = false;  // in a test that intervals cannot decide
};

struct TracedStage {
  std::string name;
  bool is_fused = true;
  std::vector<Instruction> operations = {{}};
  std::vector<Value> arguments = {};
  Value excluded = 0;
  std::optional<Value> zero_at = std::nullopt;

  // Those of an Estimate, for the arguments in `clamped`.
  bool estimates = false;
  std::vector<Value> clamped = {};
  Value hi = 0;
  Value lo = 0;
  Value size = 0;
  Value scaling = 0;
  Value rejected = 0;
  // Of a Proportional, where lo is hi times this, and the size is that of its error.
  std::optional<Value> change = std::nullopt;
  bool is_at_ends_of_range = false;
  // Those of a stage that rounds by itself.
  Value value = 0;
  Value rest = 0;

  // For each reduction on bit patterns that it calls, by name: a check of the real code, which throws LimitError.
  std::multimap<std::string, void (*)()> reductions = {};
  std::multimap<Value, Limit> limits = {};

  // The same operation on the same operands is recorded once.
  Value add(Instruction operation, size_t results = 1);
  // To be called once all the results are set. Throws LimitError if an argument is not kept from the reductions or
  // the values that it does not suit.
  void finish();

  const Instruction& operator[](Value at) const { return operations[at]; }
  // Of all that it computes, and its hints. Names do not count.
  [[nodiscard]] uint64_t hash() const;
  // Such as "2^-56 <= |x| < 708".
  [[nodiscard]] std::string range() const;
};

// Such as "stage 1 of lgamma (LogGammaStage<AboveOne>), without FMA".
std::string stage_name(std::string_view function, size_t position, const std::type_info& type, bool is_fused);

}  // namespace halfulp::gen::binary64
