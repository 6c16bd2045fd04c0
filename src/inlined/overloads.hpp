// HALFULP_INLINED(name, signature) defines the overloads of halfulp::inlined::name, without and with a mode. They are
// templates, so that a file compiles only those that it calls, and static, as all the code behind them is.
#pragma once

namespace halfulp::inlined {
namespace detail = ::halfulp_inlined::halfulp::detail;
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
// clang-format off
#define HALFULP_INLINED(name, signature)                                                                       \
  namespace halfulp::inlined {                                                                                 \
  HALFULP_INLINED_##signature(name, detail::name##_function, detail::inlined::Nearest(), HALFULP_WITHOUT_MODE) \
  HALFULP_INLINED_##signature(name, detail::name##_function, mode, HALFULP_AND_MODE)                           \
  }
// clang-format on
#define HALFULP_WITHOUT_MODE(...) (__VA_ARGS__)
#define HALFULP_INLINED_HEAD(...)                                    \
  template <detail::inlined::IsOperand T __VA_OPT__(, ) __VA_ARGS__> \
  static HALFULP_INLINE

#define HALFULP_INLINED_unary(name, F, mode, WITH) \
  HALFULP_INLINED_HEAD() T name WITH(T x) { return detail::inlined::result_of<F, T>(mode, x); }
#define HALFULP_INLINED_binary(name, F, mode, WITH) \
  HALFULP_INLINED_HEAD() T name WITH(T a, T b) { return detail::inlined::result_of<F, T>(mode, a, b); }
#define HALFULP_INLINED_power HALFULP_INLINED_binary
#define HALFULP_INLINED_with_integer(name, F, mode, WITH)                        \
  HALFULP_INLINED_HEAD(std::integral K) T name WITH(T x, K k) {                  \
    return detail::inlined::result_of<F, T>(mode, x, static_cast<long long>(k)); \
  }
#define HALFULP_INLINED_of_order(name, F, mode, WITH)                          \
  HALFULP_INLINED_HEAD(std::integral K) T name WITH(K order, T x) {            \
    return detail::inlined::result_of<F, T>(mode, static_cast<int>(order), x); \
  }
#define HALFULP_INLINED_pair(name, F, mode, WITH)                                                                 \
  HALFULP_INLINED_HEAD() name##_result<T> name WITH(T x) {                                                        \
    if (T first = {}, second = {}; detail::inlined::joins<F>(mode, x, first, second)) return {first, second};     \
    return {detail::inlined::result_of<F::First, T>(mode, x), detail::inlined::result_of<F::Second, T>(mode, x)}; \
  }
#define HALFULP_INLINED_with_sign(name, F, mode, WITH)      \
  HALFULP_INLINED_HEAD() T name WITH(T x, int* sign) {      \
    detail::inlined::write_signs<F>(x, sign);               \
    return detail::inlined::result_of<F::Part, T>(mode, x); \
  }
// NOLINTEND(bugprone-macro-parentheses)
