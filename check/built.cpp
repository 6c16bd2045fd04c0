#include "check/built.hpp"

#include <tuple>
#include <utility>

#include "check/routes.hpp"
// CMake writes these two: the generated files that exist, and a HALFULP_BUILT or HALFULP_BUILT_JOINT for each unit.
#include "built_data.hpp"

namespace halfulp::detail {

#define HALFULP_BUILT(name, signature, format) \
  HALFULP_FORMS_##signature(HALFULP_NO_CALL, HALFULP_DECLARE_BACKENDS, name##_##format, HALFULP_ELEMENT_##format)
#include "built_units.inc"

}  // namespace halfulp::detail

namespace halfulp::check {
namespace {

// Hands out the columns of a BitsFunction, as whatever each parameter of an array form is.
struct Columns {
  const uint32_t* x;
  uint32_t* y;
  size_t n;

  template <class Parameter>
  Parameter next() {
    if constexpr (std::is_same_v<Parameter, size_t>) {
      return n;
    } else if constexpr (!std::is_pointer_v<Parameter>) {
      return n == 0 ? Parameter{} : detail::same_bits<Parameter>(*x);
    } else if constexpr (std::is_const_v<std::remove_pointer_t<Parameter>>) {
      return reinterpret_cast<Parameter>(std::exchange(x, x + n));
    } else {
      return reinterpret_cast<Parameter>(std::exchange(y, y + n));
    }
  }
};

template <class... Parameters>
void add_form(Shipped& function, Forms forms, const Routes<Parameters...>& routes) {
  constexpr bool kRepeats = (int{!std::is_pointer_v<Parameters>} + ...) > 1;
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    const auto run = routes.route(forms, static_cast<detail::Isa>(isa));
    if (!run) continue;
    (kRepeats ? function.repeating_backends : function.backends)[isa] = [run](const uint32_t* x, uint32_t* y,
                                                                              size_t n) {
      Columns columns = {x, y, n};
      std::apply(run, std::tuple<Parameters...>{columns.next<Parameters>()...});
    };
  }
}

const Shipped* find_in(const std::vector<Shipped>& functions, std::string_view name, std::string_view format) {
  for (const Shipped& function : functions) {
    if (function.name == name && function.format == format) return &function;
  }
  return nullptr;
}

void add_plain(std::vector<Shipped>& list, const char* name, const char* format, const Checks& checks,
               const detail::FunctionData& data) {
  list.push_back({*find_listed(name, format), {}, {}, {checks}, &data});
}

[[maybe_unused]] void add_joint(std::vector<Shipped>& list, const char* name, const char* format) {
  Shipped function = {*find_listed(name, format), {}, {}, {}};
  for (const std::string& part : function.parts) function.checks.push_back(find_in(list, part, format)->checks[0]);
  function.data = find_in(list, function.parts[0], format)->data;
  list.push_back(function);
}

}  // namespace

const std::vector<Shipped>& shipped_functions(Forms forms) {
  const auto list_of = []([[maybe_unused]] Forms forms) {
    std::vector<Shipped> list;
#define HALFULP_BUILT(name, signature, format)                         \
  add_plain(list, #name, #format, generated::name##_##format::kChecks, \
            detail::generated::name##_##format::Function::kData);      \
  HALFULP_ADD_FORMS(name, signature, format)
#define HALFULP_BUILT_JOINT(name, signature, format) \
  add_joint(list, #name, #format);                   \
  HALFULP_ADD_FORMS(name, signature, format)
#include "built_units.inc"
    std::erase_if(list, [](const Shipped& function) { return !function.backends[detail::kScalar]; });
    return list;
  };
  static const std::array kLists = {list_of(kPlain), list_of(kRoundedCalls), list_of(kRoundedArrays)};
  return kLists[forms];
}

const Shipped* find_shipped(std::string_view name, std::string_view format) {
  return find_in(shipped_functions(), name, format);
}

}  // namespace halfulp::check
