// From an array form's name to the code that the checks run for it. For built.cpp and built_doubles.cpp.
#pragma once

#include <halfulp/halfulp.h>

#include <functional>

#include "check/forms.hpp"
#include "dispatch/isa.hpp"
#include "evaluate/loops.hpp"

namespace halfulp::check {

template <class... Parameters>
struct Routes {
  using Plain = void (*)(Parameters...);
  using Rounded = void (*)(Parameters..., halfulp_mode);

  const Plain* backends;
  Rounded by_calls = nullptr;
  Rounded whole = nullptr;

  // Empty if there is none.
  [[nodiscard]] std::function<void(Parameters...)> route(Forms forms, detail::Isa isa) const {
    if (!detail::cpu_runs(isa) || (forms != kPlain && (isa != detail::kScalar || whole == nullptr))) return nullptr;
    if (forms == kPlain && (kHasModes || whole == nullptr)) return backends[isa];
    return [*this, forms, isa](Parameters... arguments) {
      const Mode mode = current_mode();
      if (forms == kPlain && mode == kNearest) return backends[isa](arguments...);
      const ScopedMode scope(callers_mode);
      (forms == kRoundedCalls ? by_calls : whole)(arguments..., static_cast<halfulp_mode>(mode));
    };
  }
};
template <class... Parameters>
Routes<Parameters...> routes_of(void (*const* backends)(Parameters...),
                                typename Routes<Parameters...>::Rounded by_calls = nullptr,
                                typename Routes<Parameters...>::Rounded whole = nullptr) {
  return {backends, by_calls, whole};
}

template <auto Call, class T, class... Others>
void call_on_each(halfulp_mode mode, const T* x, Others... others) {
  detail::Loops<T>::loop([mode](auto... arguments) { return Call(arguments..., mode); }, x, others...);
}

}  // namespace halfulp::check

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_NO_CALL(...)
#define HALFULP_ALL_OF(...) __VA_ARGS__
#define HALFULP_DECLARE_BACKENDS(unit, form, parameters, arguments) \
  extern void(*const unit##_##form##_backends[kIsaCount]) parameters;

// These expect add_form(function, forms, routes), `list` and `forms`.
#define HALFULP_ADD_p32(unit, form, parameters, arguments) \
  add_form(list.back(), forms, routes_of(detail::unit##_##form##_backends));
#define HALFULP_ADD_f32(unit, form, parameters, arguments)                                                            \
  add_form(                                                                                                           \
      list.back(), forms,                                                                                             \
      routes_of(                                                                                                      \
          detail::unit##_##form##_backends,                                                                           \
          [] HALFULP_AND_MODE parameters { call_on_each<halfulp_##unit##_rounded>(mode, HALFULP_ALL_OF arguments); }, \
          halfulp_##unit##_##form##_rounded));
#define HALFULP_ADD_f64 HALFULP_ADD_f32
#define HALFULP_ADD_FORMS(name, signature, format) \
  HALFULP_FORMS_##signature(HALFULP_NO_CALL, HALFULP_ADD_##format, name##_##format, HALFULP_ELEMENT_##format)
// NOLINTEND(bugprone-macro-parentheses)
