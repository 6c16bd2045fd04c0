#include <halfulp/halfulp.h>

#include <algorithm>

#include "check/doubles.hpp"
// CMake writes these two: the generated files that exist, and a HALFULP_BUILT or HALFULP_BUILT_JOINT for each unit.
#include "built_data_f64.hpp"

#define HALFULP_NO_CALL(...)

namespace halfulp::detail {
// NOLINTBEGIN(bugprone-macro-parentheses): a parameter list.
#define HALFULP_DECLARE(unit, form, parameters, arguments) \
  extern void(*const unit##_##form##_backends[kIsaCount]) parameters;
// NOLINTEND(bugprone-macro-parentheses)
#define HALFULP_BUILT(name, signature, format) \
  HALFULP_FORMS_##signature(HALFULP_NO_CALL, HALFULP_DECLARE, name##_f64, double)
#include "built_units_f64.inc"
}  // namespace halfulp::detail

namespace halfulp::check::binary64 {
namespace {

// Each array form, on columns.
template <class... Parameters>
using Form = void (*)(Parameters..., size_t);
[[maybe_unused]] void run(Form<const double*, double*> form, const double* x, double* y, size_t n) { form(x, y, n); }
[[maybe_unused]] void run(Form<const double*, const double*, double*> form, const double* x, double* y, size_t n) {
  form(x, x + n, y, n);
}
[[maybe_unused]] void run(Form<const double*, double, double*> form, const double* x, double* y, size_t n) {
  form(x, n == 0 ? 0 : x[n], y, n);
}
[[maybe_unused]] void run(Form<const double*, double*, double*> form, const double* x, double* y, size_t n) {
  form(x, y, y + n, n);
}
[[maybe_unused]] void run(Form<const double*, double*, int*> form, const double* x, double* y, size_t n) {
  std::vector<int> signs(n);
  form(x, y, signs.data(), n);
  std::ranges::copy(signs, y + n);
}

template <class Copy>
void add_form(Shipped& function, const Copy (&copies)[detail::kIsaCount]) {
  constexpr bool kRepeats = std::is_same_v<Copy, Form<const double*, double, double*>>;
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    if (!detail::cpu_runs(static_cast<detail::Isa>(isa))) continue;
    (kRepeats ? function.repeating_backends : function.backends)[isa] =
        [form = copies[isa]](const double* x, double* y, size_t n) { run(form, x, y, n); };
  }
}

[[maybe_unused]] void add_function(std::vector<Shipped>& list, const char* name, std::vector<Checks> checks) {
  const Listed& listed = *find_listed(name, "f64");
  for (size_t k = checks.size(); k < listed.parts.size(); ++k) {
    checks.push_back(std::ranges::find(list, listed.parts[k], &Shipped::name)->checks[0]);
  }
  list.push_back({listed, {}, {}, checks});
}

}  // namespace

const std::vector<Shipped>& shipped_functions() {
  static const std::vector<Shipped> kFunctions = [] {
    std::vector<Shipped> list;
#define HALFULP_ADD(unit, form, parameters, arguments) add_form(list.back(), detail::unit##_##form##_backends);
#define HALFULP_BUILT(name, signature, format)                 \
  add_function(list, #name, {generated::name##_f64::kChecks}); \
  HALFULP_FORMS_##signature(HALFULP_NO_CALL, HALFULP_ADD, name##_f64, )
#define HALFULP_BUILT_JOINT(name, signature, format) \
  add_function(list, #name, {});                     \
  HALFULP_FORMS_##signature(HALFULP_NO_CALL, HALFULP_ADD, name##_f64, )
#include "built_units_f64.inc"
    return list;
  }();
  return kFunctions;
}

const Shipped* find_shipped(std::string_view name) {
  const auto found = std::ranges::find(shipped_functions(), name, &Shipped::name);
  return found == shipped_functions().end() ? nullptr : &*found;
}

}  // namespace halfulp::check::binary64
