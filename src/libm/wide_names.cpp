// Every function under its C names for long double and _Float128.
#include "libm/by_signature.hpp"
#include "libm/signgam.hpp"
#include "libm/wide_types.hpp"

namespace halfulp::libm {
namespace {

// The type that C has, beside T, for a parameter or a result of the library's.
template <class T, class P>
using InC = std::conditional_t < std::is_integral_v<std::remove_pointer_t<P>>,
      P, std::conditional_t < requires(P z) {
  z.im;
}
, Ours<T>, T >> ;

template <class To, class From>
HALFULP_INLINE To converted(From x) {
  if constexpr (std::is_same_v<To, From>) {
    return x;
  } else if constexpr (requires { x.im; }) {
    return {converted<decltype(To::re)>(x.re), converted<decltype(To::re)>(x.im)};
  } else if constexpr (std::is_same_v<To, halfulp_binary128>) {
    return in_native_order(detail::same_bits<To>(x));
  } else if constexpr (std::is_same_v<From, halfulp_binary128>) {
    return detail::same_bits<To>(in_native_order(x));
  } else {
    return detail::same_bits<To>(x);
  }
}

template <class T, auto Function>
struct OnType;
template <class T, class Result, class... Parameters, Result (*Function)(Parameters...)>
struct OnType<T, Function> {
  static InC<T, Result> call(InC<T, Parameters>... x) {
    return converted<InC<T, Result>>(Function(converted<Parameters>(x)...));
  }
};

}  // namespace
}  // namespace halfulp::libm

using namespace halfulp::libm;  // NOLINT(google-build-using-namespace)

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types.
#define HALFULP_ON_TYPE(name, format, T) (OnType<T, halfulp_##name##_##format>::call)

#define HALFULP_SINGLE_NAMES(name, signature, format, T, suffix, symbol, stem) \
  HALFULP_NAME_##signature(name, symbol, HALFULP_ON_TYPE(name, format, T), T)  \
      HALFULP_WIDTH_NAMES_##suffix(symbol, stem, )
#define HALFULP_PAIR_NAMES(name, signature, format, T, suffix, symbol, stem)         \
  HALFULP_STANDARD_FUNCTION(void, symbol, (T x, T * first, T * second)) {            \
    if (size_of(x) == kInfinity<T>) errno = EDOM;                                    \
    HALFULP_ELEMENT_##format y[2];                                                   \
    halfulp_##name##_##format(converted<HALFULP_ELEMENT_##format>(x), &y[0], &y[1]); \
    *first = converted<T>(y[0]);                                                     \
    *second = converted<T>(y[1]);                                                    \
  }                                                                                  \
  HALFULP_WIDTH_NAMES_##suffix(symbol, stem, )
// As in standard_names.cpp, it defines its part's names as well.
#define HALFULP_SIGNED_NAMES(name, signature, format, T, suffix, symbol, part)                                   \
  HALFULP_DEFINE(T, symbol##_r, (T x, int* sign),                                                                \
                 with_errno({}, HALFULP_ON_TYPE(part, format, T), HALFULP_ON_TYPE(name, format, T)(x, sign), x)) \
  HALFULP_DEFINE(T, symbol, (T x), standard_##symbol##_r(x, HALFULP_SIGNGAM))                                    \
  HALFULP_WIDTH_NAMES_##suffix(symbol##_r, part, _r) HALFULP_WIDTH_NAMES_##suffix(symbol, part, )

#define HALFULP_IN_TYPE(format, T, suffix, KIND, name, stem, signature) \
  HALFULP_##KIND##_NAMES(name, signature, format, T, suffix, stem##suffix, stem)
#define HALFULP_WIDE(...) HALFULP_EACH_WIDE_TYPE(HALFULP_IN_TYPE, __VA_ARGS__)
// NOLINTEND(bugprone-macro-parentheses)

#include "libm_wide_names.inc"
