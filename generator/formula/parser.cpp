// sum     = product {("+" | "-") product}
// product = signed {("*" | "/") signed}
// signed  = ("+" | "-") signed | atom [("^" | "**") signed]
// atom    = number | name | name bracket | bracket
#include <fmt/format.h>

#include "formula/formula.hpp"
#include "formula/primitives.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

bool is_digit(char c, int base) { return (c >= '0' && c <= '9') || (base == 16 && c >= 'a' && c <= 'f'); }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || c == '_'; }

// One character of the text, in lower case and with the look-alikes of pasted text replaced.
struct Symbol {
  char plain;
  std::string_view written;
};

constexpr char kPiSymbol = '\x01';
constexpr char kForeign = '\x02';

std::vector<Symbol> symbols_of(std::string_view text) {
  static const std::map<std::string_view, char> kLookAlikes = {{"\u2212", '-'},      {"\u00d7", '*'}, {"\u00b7", '*'},
                                                               {"\u00f7", '/'},      {"\u00a0", ' '}, {"\ufeff", ' '},
                                                               {"\u03c0", kPiSymbol}};
  std::vector<Symbol> symbols;
  while (!text.empty()) {
    const auto first = static_cast<unsigned char>(text[0]);
    size_t length = 1;
    while (first >= 0xc0 && length < text.size() && (static_cast<unsigned char>(text[length]) & 0xc0) == 0x80) ++length;
    const std::string_view written = text.substr(0, length);
    char plain = first > ' ' && first < 0x7f ? ascii_lower(text[0]) : kForeign;
    if (is_ascii_space(text[0])) plain = ' ';
    if (kLookAlikes.contains(written)) plain = kLookAlikes.at(written);
    symbols.push_back({plain, written});
    text.remove_prefix(length);
  }
  return symbols;
}

class Parser {
 public:
  Parser(std::string_view text, const Names* names) : symbols_(symbols_of(text)), names_(names) {}

  Formula whole() {
    if (next() == '\0') fail(0, "the formula is empty");
    Formula formula = sum();
    if (next() != '\0') fail_after_value();
    return formula;
  }

 private:
  [[noreturn]] static void fail(size_t position, const std::string& cause) {
    throw InputError(fmt::format("formula, column {}: {}", position + 1, cause));
  }

  [[noreturn]] void fail_after_value() const {
    const char c = at(0);
    const std::string found = in_quotes(symbols_[position_].written);
    if (c == ',') fail(position_, "unexpected ','; functions take one argument, and the decimal point is '.'");
    if (c == ')' || c == ']') fail(position_, fmt::format("{} matches no opening bracket", found));
    if (is_letter(c) || is_digit(c, 10) || c == '(' || c == '[' || c == kPiSymbol) {
      fail(position_, fmt::format("missing operator before {}; write * to multiply", found));
    }
    fail(position_, "unexpected " + found);
  }

  [[nodiscard]] char at(size_t ahead) const {
    return position_ + ahead < symbols_.size() ? symbols_[position_ + ahead].plain : '\0';
  }
  char next() {
    while (at(0) == ' ') ++position_;
    return at(0);
  }
  bool take(char c) {
    if (next() != c) return false;
    ++position_;
    return true;
  }
  bool take_power() {
    if (next() != '*' || at(1) != '*') return take('^');
    position_ += 2;
    return true;
  }

  Formula sum() {
    Formula left = product();
    while (next() == '+' || next() == '-') {
      const Operation operation = symbols_[position_++].plain == '+' ? Operation::kAdd : Operation::kSubtract;
      left = make(operation, left, product());
    }
    return left;
  }

  Formula product() {
    Formula left = signed_power();
    while (next() == '*' || next() == '/') {
      const Operation operation = symbols_[position_++].plain == '*' ? Operation::kMultiply : Operation::kDivide;
      left = make(operation, left, signed_power());
    }
    return left;
  }

  Formula signed_power() {
    if (depth_++ > kDeepestNesting) fail(position_, fmt::format("nested more than {} deep", kDeepestNesting));
    Formula result;
    if (take('-')) {
      result = make(Operation::kNegate, signed_power());
    } else if (take('+')) {
      result = signed_power();
    } else {
      result = atom();
      if (take_power()) result = make(Operation::kPower, result, signed_power());
    }
    --depth_;
    return result;
  }

  Formula atom() {
    const char c = next();
    if (c == '(' || c == '[') return bracket();
    if (is_digit(c, 10) || (c == '.' && is_digit(at(1), 10))) return literal();
    if (is_letter(c)) return name();
    if (take(kPiSymbol)) return make(Operation::kPi);
    if (c == '\0') fail(position_, "the formula ends where a value is expected");
    fail(position_, fmt::format("expected a value, not {}", in_quotes(symbols_[position_].written)));
  }

  Formula bracket() {
    const size_t opening = position_++;
    const char closing = symbols_[opening].plain == '(' ? ')' : ']';
    Formula inside = sum();
    if (take(closing)) return inside;
    if (next() != '\0') fail_after_value();
    fail(opening, fmt::format("this bracket is never closed; '{}' is missing", closing));
  }

  Formula name() {
    const size_t start = position_;
    std::string word;
    for (; is_letter(at(0)) || is_digit(at(0), 10); ++position_) word += at(0);
    if (names_ != nullptr && names_->contains(word)) return names_->at(word);
    if (word == "x") return make(Operation::kX);
    if (word == "pi") return make(Operation::kPi);
    if (word == "e") return make(Operation::kE);
    if (word == "ln") word = "log";
    if (word == "fabs") word = "abs";
    if (word.starts_with("arc") && find_primitive("a" + word.substr(3)) != nullptr) word.erase(1, 2);
    const bool for_tables = names_ != nullptr && (word == "round" || word == "bernoulli");
    if (!for_tables && find_primitive(word) == nullptr) {
      std::vector<std::string> known = {"x", "pi", "e", "ln"};
      for (const Primitive& primitive : all_primitives()) known.emplace_back(primitive.name);
      fail(start, unknown_name("name", word, known));
    }
    if (next() != '(' && next() != '[') fail(position_, fmt::format("expected '(' after '{}'", word));
    if (!for_tables) return call(word, bracket());
    return make(word == "round" ? Operation::kRound : Operation::kBernoulli, bracket());
  }

  // An 'e' with no digits after it is not an exponent.
  int exponent(char letter) {
    const size_t sign = at(1) == '+' || at(1) == '-' ? 1 : 0;
    if (at(0) != letter || !is_digit(at(1 + sign), 10)) return 0;
    const size_t start = position_;
    const bool negative = at(1) == '-';
    int size = 0;
    for (position_ += 1 + sign; is_digit(at(0), 10); ++position_) {
      size = 10 * size + (at(0) - '0');
      if (size > kLargestExponent) fail(start, fmt::format("the exponent is beyond {}", kLargestExponent));
    }
    return negative ? -size : size;
  }

  Formula literal() {
    const bool hex = at(0) == '0' && at(1) == 'x' && (is_digit(at(2), 16) || (at(2) == '.' && is_digit(at(3), 16)));
    const int base = hex ? 16 : 10;
    if (hex) position_ += 2;
    std::string digits;
    int places = 0;
    for (; is_digit(at(0), base); ++position_) digits += at(0);
    if (at(0) == '.') {
      for (++position_; is_digit(at(0), base); ++position_, ++places) digits += at(0);
    }
    const int power = exponent(hex ? 'p' : 'e') - places * (hex ? 4 : 1);
    mpz_class scale;
    mpz_ui_pow_ui(scale.get_mpz_t(), hex ? 2 : 10, std::abs(power));
    const mpq_class whole(mpz_class(digits, base));
    return number(power < 0 ? mpq_class(whole / scale) : mpq_class(whole * scale));
  }

  std::vector<Symbol> symbols_;
  const Names* names_;
  size_t position_ = 0;
  int depth_ = 0;
};

}  // namespace

Formula number(const mpq_class& value) {
  return std::make_shared<Node>(Node{.operation = Operation::kNumber, .number = value});
}

Formula make(Operation operation, Formula left, Formula right) {
  return std::make_shared<Node>(Node{.operation = operation, .left = std::move(left), .right = std::move(right)});
}

Formula call(std::string_view function, Formula argument) {
  return std::make_shared<Node>(
      Node{.operation = Operation::kCall, .left = std::move(argument), .function = find_primitive(function)});
}

std::string plain_spelling(std::string_view text) {
  std::string plain;
  for (const Symbol& symbol : symbols_of(text)) {
    const bool kept = symbol.written.size() == 1 && symbol.plain != ' ';
    plain += kept ? std::string(symbol.written) : (symbol.plain == kPiSymbol ? "pi" : std::string(1, symbol.plain));
  }
  return plain;
}

Formula parse_formula(std::string_view text, const Names* names) {
  if (text.size() > kLongestFormula) {
    throw InputError(fmt::format("formula, column {}: longer than the limit of {} characters", kLongestFormula + 1,
                                 kLongestFormula));
  }
  return Parser(text, names).whole();
}

}  // namespace halfulp::gen
