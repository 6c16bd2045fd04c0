#include "check/built.hpp"

#include <tuple>
#include <utility>

#include "check/further_fingerprints.hpp"
#include "check/marshalling.hpp"
#include "dispatch/entry.hpp"
#include "evaluate/loops.hpp"
// CMake writes this, with the generated files that exist, and every_unit.inc, with a HALFULP_BUILT for each unit.
#include "built_data.hpp"

namespace halfulp::detail {

#define HALFULP_BUILT(name, signature, format, kind) \
  HALFULP_FORMS_##signature(HALFULP_NO_FORM, HALFULP_DECLARE_BACKENDS, name##_##format, HALFULP_ELEMENT_##format)
#include "every_unit.inc"

}  // namespace halfulp::detail

#if defined(HALFULP_X86) && !defined(__FMA__)
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_DECLARE_UNFUSED(unit, Result, parameters, arguments)           \
  HALFULP_DECLARE_COPY(baseline::inline unfused, unit, Result call parameters) \
  HALFULP_DECLARE_COPY(baseline::inline unfused, unit##_rounded, Result call HALFULP_AND_MODE parameters)
// NOLINTEND(bugprone-macro-parentheses)
#define HALFULP_BUILT(name, signature, format, kind) \
  HALFULP_FORMS_##signature(HALFULP_DECLARE_UNFUSED, HALFULP_NO_FORM, name##_##format, HALFULP_ELEMENT_##format)
#include "every_unit.inc"
#define HALFULP_UNFUSED_CALL(unit) detail::unfused::unit::call
#else
#define HALFULP_UNFUSED_CALL(unit) nullptr
#endif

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
ArrayFunction on_columns(void (* /*array form*/)(const T*, Parameters...), auto form) {
  return [form](const void* x, void* y, size_t n) {
    Columns<T> columns = {static_cast<const T*>(x), static_cast<T*>(y), n};
    std::apply(form, std::tuple<const T*, Parameters...>{columns.template next<const T*>(),
                                                         columns.template next<Parameters>()...});
    for (size_t i = 0; i < columns.integers.size(); ++i) store_element(columns.y, sizeof(T), i, columns.integers[i]);
  };
}

// T is what the first parameter points to, which may be an order.
template <class T>
using LoopsFor = detail::Loops<std::conditional_t<std::is_integral_v<T>, double, T>>;

// An array form by scalar calls, which are also given a mode if the form is.
template <class T>
auto by_calls(auto* call) {
  return [call](auto... arguments) { LoopsFor<T>::loop(call, arguments...); };
}
template <class T>
auto by_rounded_calls(auto* call) {
  return [call](halfulp_mode mode, auto... arguments) {
    LoopsFor<T>::loop([=](auto... each) { return call(each..., mode); }, arguments...);
  };
}
auto given_current_mode(auto form) {
  return [form](auto... arguments) {
    const auto mode = static_cast<halfulp_mode>(current_mode());
    const ScopedMode scope(callers_mode);
    form(mode, arguments...);
  };
}

// Each of the last four is nullptr where the format or the target lacks it.
template <bool IsMarshalled, class T, class... Parameters, class Unfused, class Rounded = std::nullptr_t,
          class RoundedArray = Rounded, class UnfusedRounded = Rounded>
void add_form(Shipped& function, Forms forms, void (*const* backends)(const T*, Parameters...), Unfused unfused,
              Rounded rounded = {}, RoundedArray rounded_array = {}, UnfusedRounded unfused_rounded = {}) {
  Backends& listed = (std::is_same_v<Parameters, T> || ...) ? function.repeating_backends : function.backends;
  const auto adapted = [&](auto form) {
    if constexpr (IsMarshalled) {
      return marshalled(backends[0], form, function.bytes);
    } else {
      return on_columns(backends[0], form);
    }
  };
  const auto add = [&](Forms these, auto form) {
    if (these == forms) listed[detail::kScalar] = adapted(form);
  };
  for (int isa = 0; isa < detail::kIsaCount && forms == kPlain; ++isa) {
    if (detail::cpu_runs(static_cast<detail::Isa>(isa))) listed[isa] = adapted(backends[isa]);
  }
  if constexpr (std::is_pointer_v<Unfused>) add(kUnfusedCalls, by_calls<T>(unfused));
  if constexpr (std::is_pointer_v<UnfusedRounded>)
    add(kUnfusedRoundedCalls, given_current_mode(by_rounded_calls<T>(unfused_rounded)));
  if constexpr (std::is_pointer_v<Rounded>) {
    const auto array = given_current_mode([=](halfulp_mode mode, auto... each) { rounded_array(each..., mode); });
    add(kRoundedCalls, given_current_mode(by_rounded_calls<T>(rounded)));
    add(kRoundedArrays, array);
    // A target without modes has only the _rounded forms for the directed ones.
    for (int isa = 0; isa < detail::kIsaCount && forms == kPlain && !kHasModes; ++isa) {
      if (!listed[isa]) continue;
      listed[isa] = adapted([array, plain = backends[isa]](auto... each) {
        current_mode() == kNearest ? plain(each...) : array(each...);
      });
    }
  }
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

Checks further_checks(std::string_view unit) {
  const auto* found = std::ranges::find(generated::kFurther, unit, &UnitFingerprints::unit);
  return found == std::end(generated::kFurther) ? Checks{} : Checks{.fingerprints = found->of_mode};
}

constexpr bool is_marshalled(std::string_view kind) {
  return kind == "COMPOSED" || kind == "UNRECORDED" || kind == "FURTHER";
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_RECORDS_FURTHER(unit) , further_checks(#unit)
#define HALFULP_RECORDS_FAST(unit) , generated::unit::kChecks, data_of<detail::generated::unit::Function>()
#define HALFULP_RECORDS_COMPOSED(unit) , generated::unit::kChecks
#define HALFULP_RECORDS_UNRECORDED(unit)
#define HALFULP_RECORDS_SLOW(unit)
#define HALFULP_RECORDS_JOINT(unit)
#define HALFULP_ADD_PLAIN(unit, form, parameters, arguments) \
  add_form<kIsMarshalled>(list.back(), forms, detail::unit##_##form##_backends, HALFULP_UNFUSED_CALL(unit));
#define HALFULP_ADD_WITH_ROUNDED(unit, form, parameters, arguments)                                         \
  add_form<kIsMarshalled>(list.back(), forms, detail::unit##_##form##_backends, HALFULP_UNFUSED_CALL(unit), \
                          halfulp_##unit##_rounded, halfulp_##unit##_##form##_rounded,                      \
                          HALFULP_UNFUSED_CALL(unit##_rounded));
#define HALFULP_FIRST_OF(first, ...) first
#define HALFULP_CHOOSE(...) HALFULP_FIRST_OF(__VA_ARGS__)
// NOLINTEND(bugprone-macro-parentheses)

std::vector<Shipped> list_of([[maybe_unused]] Forms forms) {
  std::vector<Shipped> list;
#define HALFULP_BUILT(name, signature, format, kind)                                                               \
  {                                                                                                                \
    constexpr bool kIsMarshalled = is_marshalled(#kind);                                                           \
    add_function(list, #name, #format HALFULP_RECORDS_##kind(name##_##format));                                    \
    HALFULP_FORMS_##signature(                                                                                     \
        HALFULP_NO_FORM, HALFULP_CHOOSE(HALFULP_IF_IEEE_##format(HALFULP_ADD_WITH_ROUNDED, ) HALFULP_ADD_PLAIN, ), \
        name##_##format, HALFULP_ELEMENT_##format)                                                                 \
  }
#include "every_unit.inc"
  for (Shipped& function : list) function.has_flags = !takes_mode(forms);
  std::erase_if(list, [](const Shipped& function) { return !function.backends[detail::kScalar]; });
  return list;
}

}  // namespace

const std::vector<Shipped>& shipped_functions(Forms forms) {
  static const std::array kLists = {list_of(kPlain), list_of(kRoundedCalls), list_of(kRoundedArrays),
                                    list_of(kUnfusedCalls), list_of(kUnfusedRoundedCalls)};
  return kLists[forms];
}

const Shipped* find_shipped(std::string_view name, std::string_view format, Forms forms) {
  return find_in(shipped_functions(forms), name, format);
}

}  // namespace halfulp::check
