// Real formulas: users' own, and those that define the kernels' tables. Most have the one variable x.
#pragma once

#include <gmpxx.h>

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace halfulp::gen {

struct Primitive;
struct Node;
using Formula = std::shared_ptr<const Node>;

// A comparison is a call of a step function on a difference, and is 1 or 0.
enum class Operation {
  kNumber,
  kX,  // with several variables, the node's number says which
  kPi,
  kE,
  kNegate,
  kAdd,
  kSubtract,
  kMultiply,
  kDivide,
  kPower,
  kCall,
  kMin,        // of any number of children
  kMax,        // likewise
  kIf,         // the second child if the first is not 0, and else the third; the other is not evaluated
  kBernoulli,  // in tables only
};

struct Node {
  Operation operation = Operation::kX;
  std::vector<Formula> children = {};
  const Primitive* function = nullptr;
  mpq_class number = 0;
  bool has_x = false;
  // The nodes that an evaluation may visit. A shared one counts each time.
  double size = 1;

  const Formula& operator[](size_t child) const { return children[child]; }
};

Formula number(const mpq_class& value);
Formula variable(size_t index);
Formula make(Operation operation, std::vector<Formula> children = {});
Formula call(std::string_view function, Formula argument);
// The same node, with each child changed.
Formula with_children(const Formula& formula, const std::function<Formula(const Formula&)>& change);
Formula substituted(const Formula& formula, const Formula& for_x);

Formula operator-(const Formula& a);
Formula operator+(const Formula& a, const Formula& b);
Formula operator-(const Formula& a, const Formula& b);
Formula operator*(const Formula& a, const Formula& b);
Formula operator/(const Formula& a, const Formula& b);
Formula is_below(const Formula& a, const Formula& b);
Formula is_at_most(const Formula& a, const Formula& b);
Formula choice(const Formula& condition, const Formula& yes, const Formula& no);

// Written alike.
bool same(const Formula& a, const Formula& b);
bool is_call(const Formula& formula, std::string_view name);
bool has_node(const Formula& formula, const std::function<bool(const Node&)>& wanted);

inline constexpr size_t kLongestFormula = 1000;
inline constexpr int kDeepestNesting = 50;
inline constexpr int kLargestExponent = 10000;    // of a written number
inline constexpr double kLargestFormula = 20000;  // in Node::size

// Throws InputError, with the column. A table's formula has `names`, and may also use round() and bernoulli().
using Names = std::map<std::string, Formula, std::less<>>;
Formula parse_formula(std::string_view text, const Names* names = nullptr);

// A user's formula that may have several variables, in the order of its heading, or else of their first use. It has at
// least one.
struct Expression {
  Formula formula;
  std::vector<std::string> variables;
};
Expression parse_expression(std::string_view text);

// A formula that parses, on one line and in ASCII.
std::string plain_spelling(std::string_view text);

}  // namespace halfulp::gen
