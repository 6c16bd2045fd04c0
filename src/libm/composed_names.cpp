// The composed functions under their C names.
#include "libm/by_signature.hpp"

using namespace halfulp::libm;  // NOLINT(google-build-using-namespace)

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#define HALFULP_NAMES_f32(name, signature) \
  HALFULP_NAME_##signature(name, name##f, halfulp_##name##_f32, float) HALFULP_WIDTH_NAMES_f32(name##f, name, )
#define HALFULP_NAMES_f64(name, signature) \
  HALFULP_NAME_##signature(name, name, halfulp_##name##_f64, double) HALFULP_WIDTH_NAMES_f64(name, name, )
#define HALFULP_NAMES(name, format, signature) HALFULP_NAMES_##format(name, signature)
// NOLINTEND(bugprone-macro-parentheses)

#include "libm_composed_names.inc"
