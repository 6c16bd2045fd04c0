#include "proof/theorems.hpp"

#include <fmt/format.h>

#include "formula/formula.hpp"
#include "reference/primitives.hpp"
#include "support/errors.hpp"

namespace halfulp::gen::proof {
namespace {

// A function as a formula of x, or of a and b. `none` is for arguments where that says nothing.
struct Equality {
  std::string_view function;
  const char* formula;
  const char* theorem = nullptr;  // none for a definition
};

constexpr const char* kRecurrence = "gamma(1 + x) = x gamma x";
constexpr const char* kReflection = "gamma x gamma(1 - x) = pi / sin(pi x)";

// The algebra itself knows exp, log, sqrt, sin and cos. Any other function without a definition stays as a call.
constexpr Equality kEqualities[] = {
    {"exp2", "exp(x*log(2))"},
    {"exp10", "exp(x*log(10))"},
    {"expm1", "exp(x)-1"},
    {"exp2m1", "exp2(x)-1"},
    {"exp10m1", "exp10(x)-1"},
    {"log2", "log(x)/log(2)"},
    {"log10", "log(x)/log(10)"},
    {"log1p", "log(1+x)"},
    {"log2p1", "log2(1+x)"},
    {"log10p1", "log10(1+x)"},
    {"sinh", "(exp(x)-exp(-x))/2"},
    {"cosh", "(exp(x)+exp(-x))/2"},
    {"tanh", "sinh(x)/cosh(x)"},
    {"asinh", "if(x<0, -asinh(-x), log(x+sqrt(x*x+1)))"},
    {"acosh", "log(x+sqrt(x*x-1))"},
    {"atanh", "if(x<0, -atanh(-x), log((1+x)/(1-x))/2)"},
    {"tan", "sin(x)/cos(x)"},
    {"sinpi", "sin(pi*x)"},
    {"cospi", "cos(pi*x)"},
    {"tanpi", "tan(pi*x)"},
    {"acos", "pi/2-asin(x)"},
    {"asinpi", "asin(x)/pi"},
    {"acospi", "acos(x)/pi"},
    {"atanpi", "atan(x)/pi"},
    {"atan2", "atan(a/b)+if(b<0, pi*a/abs(a), 0)"},
    {"atan2pi", "(atan(a/b)+if(b<0, pi*a/abs(a), 0))/pi"},
    {"rsqrt", "1/sqrt(x)"},
    {"cbrt", "if(x<0, -cbrt(-x), exp(log(x)/3))"},
    {"hypot", "sqrt(a*a+b*b)"},
    // The cosine only goes away for a whole b.
    {"pow", "exp(b*log(abs(a)))*if(a<0, cospi(b), 1)"},
    {"erfc", "1-erf(x)"},
    {"tgamma", "if(x<0, none, exp(lgamma(x)))"},

    {"atan", "pi/2*x/abs(x)-atan(1/x)", "atan x + atan(1/x) = pi/2 for x > 0"},
    {"asin", "x/abs(x)*(pi/2-2*asin(sqrt((1-abs(x))/2)))", "asin x + 2 asin sqrt((1 - x)/2) = pi/2"},
    {"lgamma", "lgamma(1+x)-log(abs(x))", kRecurrence},
    {"tgamma", "if(x<0, pi/(sinpi(x)*exp(lgamma(1-x))), none)", kReflection},
    // Of these, one can only match a stage if that takes the same logarithm, whose argument is then positive.
    {"lgamma", "lgamma(x-1)+log(x-1)", kRecurrence},
    {"lgamma", "if(x<0, -lgamma(1-x)-log(sinpi(x)/pi), none)", kReflection},
    {"lgamma", "if(x<0, -lgamma(1-x)-log(-sinpi(x)/pi), none)", kReflection},
};
constexpr std::string_view kOddCalls[] = {"asin", "atan", "erf"};
constexpr std::pair<std::string_view, const char*> kDerivatives[] = {
    {"exp", "exp(x)"},  {"log", "1/x"},        {"sqrt", "1/(2*sqrt(x))"}, {"sin", "cos(x)"},
    {"cos", "-sin(x)"}, {"atan", "1/(1+x*x)"}, {"asin", "1/sqrt(1-x*x)"}, {"erf", "2*exp(-x*x)/sqrt(pi)"}};

// Told apart by their addresses.
const Names& special_names() {
  static const Names kNames = {{"a", make(Operation::kX)}, {"b", make(Operation::kX)}, {"none", make(Operation::kX)}};
  return kNames;
}

// Finds the forms of a formula. A theorem is not used within its own right-hand side.
struct Rewriter {
  std::vector<Expression> arguments;
  std::optional<Theorems> in_use;  // without it, definitions alone are used

  [[nodiscard]] Algebra& algebra() const { return *arguments[0].algebra; }

  [[nodiscard]] std::vector<Form> of(const Formula& formula) const {
    if (formula == special_names().at("none")) return {};
    const Node& node = *formula;
    std::vector<Form> forms;
    if (node.operation == Operation::kNumber) return {{algebra().number(node.number)}};
    if (node.operation == Operation::kPi) return {{algebra().pi()}};
    if (node.operation == Operation::kX)
      return {{formula == special_names().at("b") ? arguments.back() : arguments.front()}};
    if (node.children.empty()) return {};
    for (const Form& first : of(node[0])) {
      for (Form& form : with_first(node, first.value)) {
        form.theorems.insert(first.theorems.begin(), first.theorems.end());
        forms.push_back(form);
      }
    }
    return forms;
  }

  [[nodiscard]] std::vector<Form> with_first(const Node& node, const Expression& a) const {
    if (node.operation == Operation::kNegate) return {{-a}};
    if (node.operation == Operation::kCall) return Rewriter{{a}, in_use}.call(node.function->name);
    if (node.operation == Operation::kIf) return of(node[a.above.is_zero() ? 2 : 1]);
    std::vector<Form> forms;
    for (const auto& [b, theorems] : of(node[1])) {
      const std::optional<mpq_class> n = b.as_rational();
      if (node.operation == Operation::kAdd) forms.push_back({a + b, theorems});
      if (node.operation == Operation::kSubtract) forms.push_back({a - b, theorems});
      if (node.operation == Operation::kMultiply) forms.push_back({a * b, theorems});
      if (node.operation == Operation::kDivide && n != 0) forms.push_back({a / b, theorems});
      if (node.operation == Operation::kPower && n && n->get_den() == 1)
        forms.push_back({power(a, n->get_num().get_si()), theorems});
    }
    return forms;
  }

  [[nodiscard]] std::vector<Form> call(const std::string& function) const {
    const Expression& x = arguments[0];
    if (function == "exp") return {{algebra().exp(x)}};
    if (function == "log") return x.above.is_zero() ? std::vector<Form>() : std::vector<Form>{{algebra().log(x)}};
    if (function == "sqrt") return {{algebra().sqrt(x)}};
    if (function == "sin") return {{algebra().sin(x)}};
    if (function == "cos") return {{algebra().cos(x)}};
    if (function == "abs" || function == "<0") {
      const std::optional<int> sign = algebra().sign_of(x);
      if (!sign) return {};
      return {{function == "abs" ? x * algebra().number(*sign) : algebra().number(*sign < 0 ? 1 : 0)}};
    }
    std::vector<Form> forms;
    const auto defines = [&](const Equality& one) { return one.function == function && one.theorem == nullptr; };
    if (arguments.size() == 1 && std::ranges::none_of(kEqualities, defines))
      forms.push_back({algebra().call(function, x, std::ranges::count(kOddCalls, function) != 0)});
    for (const Equality& equality : kEqualities) {
      if (equality.function != function) continue;
      Rewriter inner = *this;
      if (equality.theorem != nullptr && (!inner.in_use || !inner.in_use->insert(equality.theorem).second)) continue;
      for (Form& form : inner.of(parse_formula(equality.formula, &special_names()))) {
        if (equality.theorem != nullptr) form.theorems.insert(equality.theorem);
        forms.push_back(form);
      }
    }
    return forms;
  }
};

Formula derivative_of(const Formula& formula) {
  const Node& f = *formula;
  if (!f.has_x || f.operation == Operation::kX) return number(f.has_x ? 1 : 0);
  if (f.operation == Operation::kNegate) return -derivative_of(f[0]);
  if (f.operation == Operation::kAdd) return derivative_of(f[0]) + derivative_of(f[1]);
  if (f.operation == Operation::kSubtract) return derivative_of(f[0]) - derivative_of(f[1]);
  if (f.operation == Operation::kMultiply) return derivative_of(f[0]) * f[1] + f[0] * derivative_of(f[1]);
  if (f.operation == Operation::kDivide) return (derivative_of(f[0]) - formula * derivative_of(f[1])) / f[1];
  for (const auto& [function, derivative] : kDerivatives) {
    if (is_call(formula, function)) return substituted(parse_formula(derivative), f[0]) * derivative_of(f[0]);
  }
  for (const Equality& equality : kEqualities) {
    if (is_call(formula, equality.function) && equality.theorem == nullptr)
      return derivative_of(substituted(parse_formula(equality.formula, &special_names()), f[0]));
  }
  throw LimitError("the formula of a series has no known derivative");
}

Expression by_definitions(const Formula& formula, const Expression& x, const char* text) {
  const std::vector<Form> forms = Rewriter{{x}, std::nullopt}.of(formula);
  if (forms.empty()) throw LimitError(fmt::format("{} cannot be written in symbols", text));
  return forms[0].value;
}

}  // namespace

std::vector<Form> forms_of(const std::string& function, const std::vector<Expression>& arguments) {
  return Rewriter{arguments, Theorems()}.call(function);
}

Expression value_of(const char* formula, const Expression& x) {
  return by_definitions(parse_formula(formula), x, formula);
}

std::vector<Expression> taylor_coefficients(const char* formula, int count, Algebra& algebra) {
  std::vector<Expression> coefficients;
  Formula term = parse_formula(formula);
  for (int n = 0; n < count; ++n) {
    if (n > 0) term = derivative_of(term) / number(n);
    coefficients.push_back(by_definitions(term, algebra.number(0), formula));
  }
  return coefficients;
}

}  // namespace halfulp::gen::proof
