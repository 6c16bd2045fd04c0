#include <algorithm>

#include "check/doubles.hpp"
#include "check/routes.hpp"
// CMake writes these two: the generated files that exist, and a HALFULP_BUILT or HALFULP_BUILT_JOINT for each unit.
#include "built_data_f64.hpp"

namespace halfulp::detail {
#define HALFULP_BUILT(name, signature, format) \
  HALFULP_FORMS_##signature(HALFULP_NO_CALL, HALFULP_DECLARE_BACKENDS, name##_f64, double)
#include "built_units_f64.inc"
}  // namespace halfulp::detail

namespace halfulp::check::binary64 {
namespace {

// Each array form, on columns.
template <class... Parameters>
using Form = const std::function<void(Parameters..., size_t)>&;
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

template <class... Parameters>
void add_form(Shipped& function, Forms forms, const Routes<Parameters...>& routes) {
  constexpr bool kRepeats = (std::is_same_v<Parameters, double> || ...);
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    const auto form = routes.route(forms, static_cast<detail::Isa>(isa));
    if (!form) continue;
    (kRepeats ? function.repeating_backends : function.backends)[isa] = [form](const double* x, double* y, size_t n) {
      run(form, x, y, n);
    };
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

const std::vector<Shipped>& shipped_functions(Forms forms) {
  const auto list_of = []([[maybe_unused]] Forms forms) {
    std::vector<Shipped> list;
#define HALFULP_BUILT(name, signature, format)                 \
  add_function(list, #name, {generated::name##_f64::kChecks}); \
  HALFULP_ADD_FORMS(name, signature, format)
#define HALFULP_BUILT_JOINT(name, signature, format) \
  add_function(list, #name, {});                     \
  HALFULP_ADD_FORMS(name, signature, format)
#include "built_units_f64.inc"
    std::erase_if(list, [](const Shipped& function) { return !function.backends[detail::kScalar]; });
    return list;
  };
  static const std::array kLists = {list_of(kPlain), list_of(kRoundedCalls), list_of(kRoundedArrays)};
  return kLists[forms];
}

const Shipped* find_shipped(std::string_view name) {
  const auto found = std::ranges::find(shipped_functions(), name, &Shipped::name);
  return found == shipped_functions().end() ? nullptr : &*found;
}

}  // namespace halfulp::check::binary64
