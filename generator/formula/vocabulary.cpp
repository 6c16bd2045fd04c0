#include "formula/vocabulary.hpp"

#include <fmt/format.h>

#include <set>

#include "reference/primitives.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

const std::map<std::string, std::string> kAliases = {
    {"ln", "log"},       {"fabs", "abs"},       {"absolute", "abs"}, {"sgn", "sign"},     {"signum", "sign"},
    {"gamma", "tgamma"}, {"gammaln", "lgamma"}, {"power", "pow"},    {"fmin", "min"},     {"minimum", "min"},
    {"fmax", "max"},     {"maximum", "max"},    {"clip", "clamp"},   {"where", "if"},     {"expit", "sigmoid"},
    {"logp1", "log1p"},  {"arsinh", "asinh"},   {"arcosh", "acosh"}, {"artanh", "atanh"}, {"ceiling", "ceil"}};

// Functions that are short for a formula in their arguments a, b and c.
struct Shorthand {
  size_t arguments;
  const char* formula;
};
const std::map<std::string, Shorthand> kShorthands = {
    {"pow", {2, "a^b"}},
    {"pown", {2, "b == floor(b) ? a^b : 0/0"}},
    {"powr", {2, "a > 0 or (a == 0 and b > 0) ? abs(a)^b : 0/0"}},
    {"rootn", {2, "b != floor(b) ? 0/0 : b/2 != floor(b/2) ? copysign(abs(a)^(1/b), a) : a < 0 ? 0/0 : abs(a)^(1/b)"}},
    {"compoundn", {2, "a >= -1 and b == floor(b) ? (1 + a)^b : 0/0"}},
    {"hypot", {2, "sqrt(a^2 + b^2)"}},
    {"atan2",
     {2, "copysign(1, a) * (b > 0 ? atan(abs(a)/b) : a != 0 ? pi/2 - atan(b/abs(a)) : copysign(1, b) < 0 ? pi : 0)"}},
    {"atan2pi", {2, "atan2(a, b)/pi"}},
    {"fma", {3, "a*b + c"}},
    {"clamp", {3, "min(max(a, b), c)"}},
    {"square", {1, "a^2"}},
    {"sec", {1, "1/cos(a)"}},
    {"csc", {1, "1/sin(a)"}},
    {"cot", {1, "cos(a)/sin(a)"}},
    {"sech", {1, "1/cosh(a)"}},
    {"csch", {1, "1/sinh(a)"}},
    {"coth", {1, "1/tanh(a)"}},
    {"sigmoid", {1, "1/(1 + exp(-a))"}},
    {"logit", {1, "log(a/(1 - a))"}},
    {"softplus", {1, "log(1 + exp(a))"}},
    {"relu", {1, "max(a, 0)"}},
    {"radians", {1, "a*pi/180"}},
    {"degrees", {1, "a*180/pi"}}};

constexpr size_t kAnyNumber = kLongestFormula;
const FunctionName kSpecialForms[] = {{"if", 3, 3},  {"min", 2, kAnyNumber}, {"max", 2, kAnyNumber},
                                      {"log", 1, 2}, {"copysign", 2, 2},     {"jn", 2, 2},
                                      {"yn", 2, 2}};

// After M_, as in C, or after a module.
const std::map<std::string, const char*> kConstants = {{"pi", "pi"},
                                                       {"e", "e"},
                                                       {"tau", "2*pi"},
                                                       {"pi_2", "pi/2"},
                                                       {"pi_4", "pi/4"},
                                                       {"1_pi", "1/pi"},
                                                       {"2_pi", "2/pi"},
                                                       {"2_sqrtpi", "2/sqrt(pi)"},
                                                       {"sqrt2", "sqrt(2)"},
                                                       {"sqrt3", "sqrt(3)"},
                                                       {"sqrt1_2", "1/sqrt(2)"},
                                                       {"ln2", "log(2)"},
                                                       {"ln10", "log(10)"},
                                                       {"inv_pi", "1/pi"},
                                                       {"log2e", "1/log(2)"},
                                                       {"log10e", "1/log(10)"},
                                                       {"inv_sqrtpi", "1/sqrt(pi)"}};

std::optional<FunctionName> find_exactly(std::string word) {
  if (kAliases.contains(word)) word = kAliases.at(word);
  if (word.starts_with("arc")) word.erase(1, 2);
  for (const FunctionName& form : kSpecialForms) {
    if (form.name == word) return form;
  }
  if (const auto found = kShorthands.find(word); found != kShorthands.end())
    return FunctionName{word, found->second.arguments, found->second.arguments};
  return find_primitive(word) != nullptr ? std::optional(FunctionName{word}) : std::nullopt;
}

// By C(k + 1) = 2 k C(k) / x - C(k - 1), it is a polynomial in 1/x times C(0), and another times C(1).
Formula bessel_of_order(char kind, const Node& order, const Formula& x) {
  constexpr int kHighest = 20;
  if (order.operation != Operation::kNumber || order.number.get_den() != 1 || order.number < 0 ||
      order.number > kHighest)
    throw InputError(fmt::format("in a formula, the order of {}n is a whole number from 0 to {}", kind, kHighest));
  const long n = order.number.get_num().get_si();
  if (n < 2) return call(fmt::format("{}{}", kind, n), x);
  Formula sum;
  for (const int start : {0, 1}) {
    std::vector<mpz_class> before(n);
    std::vector<mpz_class> latest(n);
    (start == 0 ? before : latest)[0] = 1;
    for (long k = 1; k < n; ++k, std::swap(before, latest)) {
      for (long i = 0; i < n; ++i) before[i] = (i > 0 ? mpz_class(2 * k * latest[i - 1]) : 0) - before[i];
    }
    Formula factor = number(latest.back());
    for (long i = n - 2; i >= 0; --i) factor = factor / x + number(latest[i]);
    const Formula term = factor * call(fmt::format("{}{}", kind, start), x);
    sum = sum ? sum + term : term;
  }
  return kind == 'j' ? make(Operation::kIf, {x, sum, n % 2 == 0 ? number(0) : x}) : sum;
}

}  // namespace

Formula FunctionName::of(const std::vector<Formula>& arguments) const {
  if (name == "if") return make(Operation::kIf, arguments);
  if (name == "min" || name == "max") return make(name == "min" ? Operation::kMin : Operation::kMax, arguments);
  if (name == "jn" || name == "yn") return bessel_of_order(name[0], *arguments[0], arguments[1]);
  if (name == "copysign") return call("abs", arguments[0]) * call("+-1", arguments[1]);
  if (name == "log" && arguments.size() == 2) return call(name, arguments[0]) / call(name, arguments[1]);
  if (!kShorthands.contains(name)) return call(name, arguments[0]);
  Names names;
  for (size_t i = 0; i < arguments.size(); ++i) names[std::string(1, "abc"[i])] = arguments[i];
  return parse_formula(kShorthands.at(name).formula, &names);
}

std::optional<FunctionName> find_function_name(const std::string& word, bool is_called) {
  const bool suits_variable = word.size() >= 2 && word.size() <= 3 && (word[0] == 'j' || word[0] == 'y');
  if (suits_variable && !is_called) return std::nullopt;
  if (auto found = find_exactly(word)) return found;
  // C's expf and expl, and CUDA's __expf.
  if (word.size() < (suits_variable ? 3 : 4) || (!word.ends_with('f') && !word.ends_with('l'))) return std::nullopt;
  const size_t start = word.starts_with("__") ? 2 : 0;
  return find_exactly(word.substr(start, word.size() - 1 - start));
}

Formula find_constant(const std::string& word, bool after_module) {
  if (word == "pi" || word == "e") return make(word == "e" ? Operation::kE : Operation::kPi);
  if (!after_module && !word.starts_with("m_")) return nullptr;
  std::string name = word.substr(word.starts_with("m_") ? 2 : 0);
  if (name.ends_with('f') || name.ends_with('l')) name.pop_back();
  return kConstants.contains(name) ? parse_formula(kConstants.at(name)) : nullptr;
}

bool is_module(const std::string& word) {
  static const std::set<std::string> kModules = {"np",  "numpy", "math", "mathf",  "torch",   "std", "numbers",
                                                 "jnp", "jax",   "tf",   "scipy",  "special", "sp",  "functional",
                                                 "nn",  "f",     "mp",   "mpmath", "sympy",   "cp",  "cupy"};
  return kModules.contains(word);
}

const char* objection_to(const std::string& word) {
  static const std::map<std::string, const char*> kObjections = {
      {"round", "is ambiguous at halves; write floor(x + 0.5), or sign(x)*floor(abs(x) + 0.5)"},
      {"sinc", "is ambiguous; write sin(x)/x or sin(pi*x)/(pi*x), with --limits"},
      {"lg", "is ambiguous; write log2(x) or log10(x)"},
      {"inf", "is not a real number"},
      {"infinity", "is not a real number"},
      {"nan", "is not a real number; 0/0 gives NaN"}};
  return kObjections.contains(word) ? kObjections.at(word) : nullptr;
}

std::vector<std::string> known_names() {
  std::set<std::string> names = {"pi"};
  for (const FunctionName& form : kSpecialForms) names.insert(form.name);
  for (const auto& [name, shorthand] : kShorthands) names.insert(name);
  for (const Primitive& primitive : all_primitives()) names.insert(primitive.name);
  return {names.begin(), names.end()};
}

}  // namespace halfulp::gen
