#include "check/built.hpp"

#include <tuple>
#include <utility>

#include "dispatch/entry.hpp"
#include "evaluate/loops.hpp"
// CMake writes this, with the generated files that exist, and built_units.inc, with a HALFULP_BUILT for each unit.
#include "built_data.hpp"

namespace halfulp::detail {

#define HALFULP_BUILT(name, signature, format, kind) \
  HALFULP_FORMS_##signature(HALFULP_NO_FORM, HALFULP_DECLARE_BACKENDS, name##_##format, HALFULP_ELEMENT_##format)
#include "built_units.inc"

}  // namespace halfulp::detail

namespace halfulp::check {
namespace {

// Hands out the columns of an ArrayFunction, as whatever each parameter of an array form is.
template <class T>
struct Columns {
  const T* x;
  T* y;
  size_t n;
  std::vector<int> integers = {};  // if they are not as wide as elements

  template <class Parameter>
  Parameter next() {
    if constexpr (std::is_same_v<Parameter, size_t>) {
      return n;
    } else if constexpr (std::is_same_v<Parameter, T>) {
      return n == 0 ? T{} : detail::load<T>(x);
    } else if constexpr (std::is_same_v<Parameter, const T*>) {
      return std::exchange(x, x + n);
    } else if constexpr (sizeof(std::remove_pointer_t<Parameter>) == sizeof(T)) {
      return reinterpret_cast<Parameter>(std::exchange(y, y + n));
    } else {
      integers.resize(n);
      return integers.data();
    }
  }
};

template <class T, class... Parameters>
void add_form(Shipped& function, Forms forms, void (*const* backends)(const T*, Parameters...),
              std::type_identity_t<void (*)(const T*, Parameters..., halfulp_mode)> rounded_calls = nullptr,
              decltype(rounded_calls) rounded_array = nullptr) {
  Backends& listed = (std::is_same_v<Parameters, T> || ...) ? function.repeating_backends : function.backends;
  const auto rounded = forms == kRoundedCalls ? rounded_calls : rounded_array;
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    const bool exists = forms == kPlain || (isa == detail::kScalar && rounded != nullptr);
    if (!exists || !detail::cpu_runs(static_cast<detail::Isa>(isa))) continue;
    listed[isa] = [=, plain = backends[isa]](const void* x, void* y, size_t n) {
      Columns<T> columns = {static_cast<const T*>(x), static_cast<T*>(y), n};
      const std::tuple<const T*, Parameters...> arguments{columns.template next<const T*>(),
                                                          columns.template next<Parameters>()...};
      // A target without modes has only the _rounded forms for the directed ones.
      if (forms == kPlain && (kHasModes || rounded == nullptr || current_mode() == kNearest)) {
        std::apply(plain, arguments);
      } else {
        const auto mode = static_cast<halfulp_mode>(current_mode());
        const ScopedMode scope(callers_mode);
        std::apply([&](auto... each) { rounded(each..., mode); }, arguments);
      }
      for (size_t i = 0; i < columns.integers.size(); ++i) store_element(columns.y, sizeof(T), i, columns.integers[i]);
    };
  }
}

template <auto Call, class T, class... Others>
void call_on_each(halfulp_mode mode, const T* x, Others... others) {
  detail::Loops<T>::loop([mode](auto... arguments) { return Call(arguments..., mode); }, x, others...);
}

const Shipped* find_in(const std::vector<Shipped>& functions, std::string_view name, std::string_view format) {
  for (const Shipped& function : functions) {
    if (function.name == name && function.format == format) return &function;
  }
  return nullptr;
}

template <class Generated>
const detail::FunctionData* data_of() {
  if constexpr (requires { Generated::kData; }) return &Generated::kData;
  return nullptr;
}

// A joint function takes the records of its parts.
void add_function(std::vector<Shipped>& list, const char* name, const char* format, const Checks& checks = {},
                  const detail::FunctionData* data = nullptr) {
  Shipped function = {*find_listed(name, format)};
  for (const std::string& part : function.parts)
    function.checks.push_back(part == name ? checks : find_in(list, part, format)->checks[0]);
  function.data = function.is_joint() ? find_in(list, function.parts[0], format)->data : data;
  list.push_back(function);
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_RECORDS_FAST(unit) , generated::unit::kChecks, data_of<detail::generated::unit::Function>()
#define HALFULP_RECORDS_SLOW(unit)
#define HALFULP_RECORDS_JOINT(unit)
#define HALFULP_ADD_PLAIN(unit, form, parameters, arguments) \
  add_form(list.back(), forms, detail::unit##_##form##_backends);
#define HALFULP_ADD_WITH_ROUNDED(unit, form, parameters, arguments)                                               \
  add_form(                                                                                                       \
      list.back(), forms, detail::unit##_##form##_backends,                                                       \
      [] HALFULP_AND_MODE parameters { call_on_each<halfulp_##unit##_rounded>(mode, HALFULP_UNWRAP arguments); }, \
      halfulp_##unit##_##form##_rounded);
#define HALFULP_FIRST_OF(first, ...) first
#define HALFULP_CHOOSE(...) HALFULP_FIRST_OF(__VA_ARGS__)
// NOLINTEND(bugprone-macro-parentheses)

std::vector<Shipped> list_of([[maybe_unused]] Forms forms) {
  std::vector<Shipped> list;
#define HALFULP_BUILT(name, signature, format, kind)                                                                  \
  add_function(list, #name, #format HALFULP_RECORDS_##kind(name##_##format));                                         \
  HALFULP_FORMS_##signature(HALFULP_NO_FORM,                                                                          \
                            HALFULP_CHOOSE(HALFULP_IF_IEEE_##format(HALFULP_ADD_WITH_ROUNDED, ) HALFULP_ADD_PLAIN, ), \
                            name##_##format, HALFULP_ELEMENT_##format)
#include "built_units.inc"
  std::erase_if(list, [](const Shipped& function) { return !function.backends[detail::kScalar]; });
  return list;
}

}  // namespace

const std::vector<Shipped>& shipped_functions(Forms forms) {
  static const std::array kLists = {list_of(kPlain), list_of(kRoundedCalls), list_of(kRoundedArrays)};
  return kLists[forms];
}

const Shipped* find_shipped(std::string_view name, std::string_view format) {
  return find_in(shipped_functions(), name, format);
}

}  // namespace halfulp::check
