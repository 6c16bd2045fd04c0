// Real formulas in x: users' own, and those that define the kernels' tables.
#pragma once

#include <gmpxx.h>

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace halfulp::gen {

struct Primitive;
struct Node;
using Formula = std::shared_ptr<const Node>;

enum class Operation {
  kNumber,
  kX,
  kPi,
  kE,
  kNegate,
  kAdd,
  kSubtract,
  kMultiply,
  kDivide,
  kPower,
  kCall,
  kRound,      // in tables only
  kBernoulli,  // in tables only
  kSoftplus,   // log(1 + exp(left)), from `stabilised` only
};

struct Node {
  Operation operation = Operation::kX;
  Formula left = nullptr;
  Formula right = nullptr;
  const Primitive* function = nullptr;
  mpq_class number = 0;
};

Formula number(const mpq_class& value);
Formula make(Operation operation, Formula left = nullptr, Formula right = nullptr);
Formula call(std::string_view function, Formula argument);

inline constexpr size_t kLongestFormula = 1000;
inline constexpr int kDeepestNesting = 50;
inline constexpr int kLargestExponent = 10000;  // of a written number

// Throws InputError, with the column. A table's formula has `names`, and may also use round() and bernoulli().
using Names = std::map<std::string, Formula, std::less<>>;
Formula parse_formula(std::string_view text, const Names* names = nullptr);

// A formula that parses, on one line and in ASCII.
std::string plain_spelling(std::string_view text);

// The same function, zeros' signs included, with cancelling forms such as log(1 + u) and 1 - erf(u) replaced by ones
// that do not cancel.
Formula stabilised(const Formula& formula);

}  // namespace halfulp::gen
