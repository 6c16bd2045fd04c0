// whole      = [heading] expression [";"]
// expression = either ["?" expression ":" expression | "if" either "else" expression]
// either     = both {"or" both}
// both       = negation {"and" negation}
// negation   = "not" negation | sum {relation sum}
// sum        = product {("+" | "-") product}
// product    = signed {["*" | "/"] signed}
// signed     = ("+" | "-" | "!") signed | atom [("^" | "**") signed]
// atom       = number | name | name ["^" signed] arguments | bracket | "|" sum "|"
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <halfulp/expression.h>

#include <algorithm>
#include <utility>

#include "formula/scanner.hpp"
#include "formula/vocabulary.hpp"
#include "reference/primitives.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

bool is_condition(const Formula& formula) {
  const auto is_truth = [](const Formula& branch) {
    return is_condition(branch) ||
           (branch->operation == Operation::kNumber && (branch->number == 0 || branch->number == 1));
  };
  if (formula->operation == Operation::kIf) return is_truth((*formula)[1]) && is_truth((*formula)[2]);
  return is_call(formula, "<0") || is_call(formula, "<=0");
}
Formula negation_of(const Formula& a) { return choice(a, number(0), number(1)); }
Formula truth_of(const Formula& a) { return is_condition(a) ? a : choice(a, number(1), number(0)); }

bool is_keyword(const std::string& word) {
  return word == "and" || word == "or" || word == "not" || word == "if" || word == "else";
}

class Parser : Scanner {
 public:
  Parser(std::string_view text, const Names* names, size_t most_variables = 1)
      : Scanner(text), names_(names), most_variables_(most_variables) {}

  [[nodiscard]] const std::vector<std::string>& variables() const { return variables_; }

  Formula whole() {
    if (next() == '\0') fail(0, "the formula is empty");
    const std::string result_name = heading();
    const size_t start = position;
    Formula formula = expression();
    take(";");
    if (next() != '\0') fail_after_value();
    if (formula->operation == Operation::kX && variables_[0].size() > 1 && !declared_)
      fail_on_name(start, variables_[0]);
    if (formula->operation == Operation::kIf && is_variable_in_any_case(result_name))
      fail(0, fmt::format("'{0} =' is ambiguous: write '{0} ==' to compare, or 'f({0}) =' to define", result_name));
    if (!declared_) refuse_products_in_one_word();
    if (bare_suffix_ && !formula->has_x)
      fail(*bare_suffix_, "'f' is ambiguous: write '*f' for a variable, or leave C's suffix out");
    return formula;
  }

 private:
  [[noreturn]] void fail_after_value() {
    const char c = next();
    if (c == ',') fail(position, "unexpected ','; the decimal point is '.'");
    if (c == ')' || c == ']') fail(position, fmt::format("{} matches no opening bracket", quoted_character()));
    if (has_number_next()) fail(position, fmt::format("missing operator before {}", quoted_character()));
    fail(position, "unexpected " + quoted_character());
  }

  [[noreturn]] void fail_on_name(size_t where, const std::string& name,
                                 const std::vector<std::string>& others = {}) const {
    const std::string message = unknown_name("name", name, known_names());
    if (message.ends_with('?') || others.empty()) fail(where, message);
    fail(where, fmt::format("{}; the {} '{}'", message, others.size() == 1 ? "one variable is" : "variables are",
                            fmt::join(others, "', '")));
  }

  [[nodiscard]] bool is_variable_in_any_case(const std::string& name) const {
    return std::ranges::count(variables_, name, trimmed_lower_case) != 0;
  }
  // Beside a and b, the name ab is more likely their product than a third variable.
  void refuse_products_in_one_word() const {
    for (size_t k = 0; k < variables_.size(); ++k) {
      const std::string& name = variables_[k];
      const auto is_variable = [&](char letter) { return std::ranges::count(variables_, std::string(1, letter)) != 0; };
      if (name.size() > 1 && std::ranges::all_of(name, is_ascii_letter) && std::ranges::any_of(name, is_variable) &&
          name.size() <= 3 && (name.size() == 2 || std::ranges::all_of(name, is_variable))) {
        fail(variable_starts_[k],
             fmt::format("'{}' is ambiguous: write {}, or name the variables in a heading such as 'f({}) ='", name,
                         fmt::join(name, "*"), fmt::join(variables_, ", ")));
      }
    }
  }

  std::string take_name() {
    const size_t length = next_word().size();
    position += length;
    return text(position - length, position);
  }
  std::vector<std::string> take_names() {
    std::vector<std::string> names;
    while (!next_word().empty()) {
      names.push_back(take_name());
      if (!take(",")) break;
    }
    return names;
  }

  // "y =", "f(a, b) =", "lambda a, b:", "t =>", "(a, b) =>" or "return". Returns the y.
  std::string heading() {
    if (names_ != nullptr || take_word("return")) return "";
    const std::string first = take_name();
    const bool bracketed = take("(");
    std::vector<std::string> listed = take_names();
    const bool is_assignment = bracketed == !listed.empty() && (bracketed ? take(")") : !first.empty()) &&
                               (take(":=") || (take("=") && at(0) != '='));
    const bool is_arrow = is_assignment && (!bracketed || first.empty()) && take(">");
    if (is_assignment && !bracketed && !is_arrow) return trimmed_lower_case(first);
    // "abs(x) = 1 ? ..." and "max(a, b) = 1 ? ..." compare.
    const bool may_compare =
        bracketed && text_has('?') &&
        (listed.size() > 1 ? find_function_name(first).has_value() : find_primitive(first) != nullptr);
    declared_ = is_assignment ? is_arrow || (!first.empty() && !may_compare)
                              : first == "lambda" && !listed.empty() && take(":");
    if (!declared_) position = 0;
    if (!declared_) return "";
    if (listed.empty()) listed = {first};
    for (const std::string& name : listed) {
      if (std::ranges::count(variables_, name) != 0) fail(0, fmt::format("the heading has '{}' twice", name));
      add_variable(0, name);
    }
    return "";
  }
  Formula add_variable(size_t start, const std::string& name) {
    if (variables_.size() == most_variables_)
      fail(start, fmt::format("'{}' is one variable too many: here a formula has at most {}", name, most_variables_));
    variables_.push_back(name);
    variable_starts_.push_back(start);
    return gen::variable(variables_.size() - 1);
  }
  [[nodiscard]] Formula find_variable(const std::string& name) const {
    const auto found = std::ranges::find(variables_, name);
    return found == variables_.end() ? nullptr : gen::variable(found - variables_.begin());
  }
  [[nodiscard]] bool text_has(char wanted) const {
    size_t ahead = 0;
    while (at(ahead) != '\0' && at(ahead) != wanted) ++ahead;
    return at(ahead) == wanted;
  }

  Formula expression() {
    Formula first = either();
    const bool in_c = take("?");
    if (!in_c && !take_word("if")) return first;
    const Formula second = in_c ? expression() : either();
    if (in_c ? !take(":") : !take_word("else"))
      fail(position, fmt::format("expected '{}', and the value for when the condition fails", in_c ? ":" : "else"));
    return in_c ? choice(first, second, expression()) : choice(second, first, expression());
  }

  Formula either() {
    Formula left = both();
    while (take_word("or") || take("||") || take("|")) left = choice(left, number(1), truth_of(both()));
    return left;
  }

  Formula both() {
    Formula left = negation();
    while (take_word("and") || take("&&") || take("&")) left = choice(left, truth_of(negation()), number(0));
    return left;
  }

  // As in mathematics, a < b < c is a < b and b < c.
  Formula negation() {
    if (take_word("not")) return negation_of(negation());
    Formula left = sum();
    Formula chain;
    for (std::string_view sign; !(sign = take_relation()).empty();) {
      const Formula right = sum();
      Formula holds = is_at_most(call("abs", left - right), number(0));
      if (sign[0] == '!') holds = negation_of(holds);
      if (sign[0] == '<') holds = (sign == "<" ? is_below : is_at_most)(left, right);
      if (sign[0] == '>') holds = (sign == ">" ? is_below : is_at_most)(right, left);
      chain = checked(chain ? choice(chain, holds, number(0)) : holds);
      left = right;
    }
    return chain ? chain : left;
  }
  std::string_view take_relation() {
    for (const std::string_view sign : {"<=", ">=", "<", ">", "===", "==", "=", "!==", "!="}) {
      if (take(sign)) return sign;
    }
    return {};
  }

  [[nodiscard]] Formula checked(Formula formula) const {
    if (formula->size > kLargestFormula) fail(position, "the formula is too large once its functions are written out");
    return formula;
  }

  Formula sum() {
    Formula left = product();
    for (bool adds = false; (adds = take("+")) || take("-");) left = adds ? left + product() : left - product();
    return left;
  }

  bool has_factor_next(const Formula& left) {
    const std::string word = next_word();
    const bool opens_bar = at(0) == '|' && at(1) != '|' && open_bars_ == 0 && !is_condition(left);
    return opens_bar || at(0) == '(' || at(0) == '[' || (!word.empty() && !is_keyword(word));
  }

  Formula product() {
    next();
    const size_t start = position;
    Formula left = signed_power();
    for (std::optional<size_t> divisor;;) {
      if (take("*")) {
        left = left * signed_power();
        divisor.reset();
      } else if (take("/")) {
        divisor = position;
        left = left / signed_power();
      } else if (has_factor_next(left)) {
        const size_t factor = position;
        left = left * signed_power();
        if (divisor) fail_as_ambiguous(start, *divisor, factor);
      } else {
        return left;
      }
    }
  }

  // An operator's right operand starts at `operand`, and a factor that has just been read starts at `factor`.
  [[noreturn]] void fail_as_ambiguous(size_t start, size_t operand, size_t factor) const {
    fail(factor, fmt::format("{} is ambiguous: write ({})*{} or {}({}*{})", in_quotes(text(start, position)),
                             text(start, factor), text(factor, position), text(start, operand), text(operand, factor),
                             text(factor, position)));
  }

  Formula signed_power() {
    if (depth_++ > kDeepestNesting) fail(position, fmt::format("nested more than {} deep", kDeepestNesting));
    Formula result;
    if (take("-")) {
      result = -signed_power();
    } else if (take("+")) {
      result = signed_power();
    } else if (take("!") || take("~")) {
      result = negation_of(signed_power());
    } else {
      const size_t start = position;
      result = atom();
      if (take("^") || take("**")) result = power(start, result);
    }
    --depth_;
    return checked(result);
  }

  // x^2(1-x) and e^-x sin(x) are products, but e^2x may mean either.
  Formula power(size_t start, const Formula& base) {
    const size_t operand = position;
    const bool bracketed = next() == '(' || next() == '[' || next() == '{';
    const Formula exponent = signed_power();
    if (!bracketed && has_factor_next(base)) {
      const bool stands_apart = !starts_word(at(0)) || find_function_name(next_word());
      const bool is_monomial = base->has_x && !exponent->has_x;
      if (!(is_monomial && (stands_apart || follows_space())) && !(stands_apart && follows_space())) {
        const size_t factor = position;
        signed_power();
        fail_as_ambiguous(start, operand, factor);
      }
    }
    return make(Operation::kPower, {base, exponent});
  }

  bool has_bracket_next() { return next() == '(' || next() == '[' || next() == '{'; }

  Formula atom() {
    if (has_bracket_next()) return bracket(1).front();
    if (has_number_next()) return literal();
    if (starts_word(next())) return name();
    if (next() == '\0') fail(position, "the formula ends where a value is expected");
    const size_t opening = position;
    if (!take("|")) fail(position, fmt::format("expected a value, not {}", quoted_character()));
    ++open_bars_;
    const Formula inside = sum();
    --open_bars_;
    if (!take("|")) fail(opening, "this bar is never closed");
    return call("abs", inside);
  }

  std::vector<Formula> bracket(size_t most) {
    const char closing = next() == '(' ? ')' : (next() == '[' ? ']' : '}');
    const size_t opening = position++;
    const int outer_bars = std::exchange(open_bars_, 0);
    std::vector<Formula> inside = {expression()};
    while (inside.size() < most && take(",")) inside.push_back(expression());
    open_bars_ = outer_bars;
    if (take({&closing, 1})) return inside;
    if (next() != '\0') fail_after_value();
    fail(opening, fmt::format("this bracket is never closed; '{}' is missing", closing));
  }

  // C's suffixes change nothing: the number is the one that is written.
  Formula literal() {
    const size_t start = position;
    Formula value = number(take_number());
    const bool is_whole = text(start, position).find_first_of(".eEpP") == std::string::npos;
    const bool has_suffix =
        (at(0) == 'f' || (at(0) == 'l' && !is_whole)) && !starts_word(at(1)) && !is_ascii_digit(at(1));
    if (has_suffix && !is_variable_in_any_case(std::string(1, at(0)))) {
      if (is_whole) bare_suffix_ = position;
      ++position;
    }
    return value;
  }

  Formula name() {
    bool after_module = false;
    std::string word;
    size_t start = 0;
    for (;; after_module = true) {
      word = next_word();
      start = position;
      position += word.size();
      if (!is_module(word) || !(take(".") || take("::"))) break;
    }
    if (names_ != nullptr && names_->contains(word)) return names_->at(word);
    if (Formula known = after_module ? nullptr : find_variable(text(start, position))) return known;
    if (Formula constant = find_constant(word, after_module)) return constant;
    if (names_ != nullptr && word == "round") return call("floor", bracket(1)[0] + number({1, 2}));
    if (names_ != nullptr && word == "bernoulli") return make(Operation::kBernoulli, bracket(1));
    if (const auto function = find_function_name(word, has_bracket_next())) return application(start, *function);
    if (const char* objection = objection_to(word)) fail(start, fmt::format("'{}' {}", word, objection));
    if (after_module || is_keyword(word) || word.starts_with("m_")) fail_on_name(start, word);
    return variable(start, word);
  }

  // sin^2(x) is sin(x)^2.
  Formula application(size_t start, const FunctionName& function) {
    const std::string word = text(start, position);
    Formula exponent;
    if (take("^") || take("**")) {
      exponent = take("-") ? nullptr : atom();
      if (!exponent || exponent->operation != Operation::kNumber)
        fail(start, fmt::format("a power of '{0}' is ambiguous: write {0}(x)^n, or name the inverse function", word));
    }
    if (!has_bracket_next()) fail(position, fmt::format("expected '(' after '{}'", word));
    const std::vector<Formula> arguments = function.name == "clamp" ? bounds() : bracket(kLongestFormula);
    if (arguments.size() < function.least_arguments || arguments.size() > function.most_arguments) {
      const bool too_few = arguments.size() < function.least_arguments;
      const size_t limit = too_few ? function.least_arguments : function.most_arguments;
      const bool is_fixed = function.least_arguments == function.most_arguments;
      fail(start, fmt::format("'{}' takes {}{} argument{}, not {}{}", word,
                              is_fixed ? "" : (too_few ? "at least " : "at most "), limit, limit == 1 ? "" : "s",
                              arguments.size(), too_few ? "" : "; the decimal point is '.'"));
    }
    const Formula value = function.of(arguments);
    return exponent ? make(Operation::kPower, {value, exponent}) : value;
  }

  // clamp's arguments, which may be named as in PyTorch. A missing bound is the value itself, or the other bound.
  std::vector<Formula> bounds() {
    const size_t opening = position;
    std::map<std::string, Formula> named;
    if (!text_has('=') || !take("(")) return bracket(kLongestFormula);
    std::vector<Formula> arguments = {expression()};
    while (take(",")) {
      const size_t start = position;
      const std::string word = next_word();
      const bool is_named = (word == "min" || word == "max") && take(word) && take("=");
      if (!is_named) position = start;
      (is_named ? named[word] : arguments.emplace_back()) = expression();
    }
    if (!take(")")) fail(opening, "this bracket is never closed; ')' is missing");
    if (named.empty() || arguments.size() > 1) return named.empty() ? arguments : std::vector<Formula>();
    const Formula low = named.contains("min") ? named["min"] : arguments[0];
    return {arguments[0], low, named.contains("max") ? named["max"] : make(Operation::kMax, {arguments[0], low})};
  }

  Formula variable(size_t start, const std::string& word) {
    // Products that are written as one word: xe^x, xsin(x), pix.
    for (const std::string first : {"x", "pi"}) {
      const std::string rest = word.starts_with(first) ? word.substr(first.size()) : "";
      if (rest.empty() || !(rest == "x" || find_constant(rest, false) || find_function_name(rest))) continue;
      position = start + first.size();
      return first == "x" ? variable(start, first) : make(Operation::kPi);
    }
    if (const std::string stem = word.substr(0, word.size() - 1); find_function_name(stem) && !has_bracket_next())
      fail(start,
           fmt::format("'{}' is ambiguous: write {}({}), or give the variable another name", word, stem, word.back()));
    const std::string written = word == "x" ? word : text(start, position);
    if (word.size() > 1 && (has_bracket_next() || at(0) == '.')) fail_on_name(start, word);
    if (Formula known = find_variable(written)) return known;
    if (Formula known = word == "x" ? find_variable("X") : nullptr) return known;
    const bool has_room = most_variables_ > 1 || variables_.empty();
    if (!declared_ && has_room && (names_ == nullptr || word == "x")) return add_variable(start, written);
    if (word == "x" && !declared_) fail_on_name(variable_starts_[0], variables_[0], {word});
    fail_on_name(start, written, variables_);
  }

  const Names* names_;
  size_t most_variables_;
  std::vector<std::string> variables_;
  std::vector<size_t> variable_starts_;
  bool declared_ = false;
  std::optional<size_t> bare_suffix_;
  int depth_ = 0;
  int open_bars_ = 0;
};

std::string_view within_limit(std::string_view text) {
  if (text.size() <= kLongestFormula) return text;
  throw InputError(
      fmt::format("formula, column {}: longer than the limit of {} characters", kLongestFormula + 1, kLongestFormula));
}

}  // namespace

Formula parse_formula(std::string_view text, const Names* names) { return Parser(within_limit(text), names).whole(); }

Expression parse_expression(std::string_view text) {
  Parser parser(within_limit(text), nullptr, HALFULP_MOST_ARGUMENTS);
  const Formula formula = parser.whole();
  return {formula, parser.variables().empty() ? std::vector<std::string>{"x"} : parser.variables()};
}

}  // namespace halfulp::gen
