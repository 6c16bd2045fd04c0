#include "direct/code.hpp"

#include <halfulp/halfulp.h>

#include "all_direct.hpp"  // CMake lists the families in it
#include "formats/carried.hpp"

namespace halfulp::gen::direct {
namespace {

template <class Format, class F>
void add_code(std::vector<Code>& all, [[maybe_unused]] const char* function, [[maybe_unused]] const char* format) {
  using Kernel = detail::DirectKernel<F>;
  if constexpr (requires { Kernel::kRecipe; }) {
    using detail::Words;
    all.push_back({function, format, &Kernel::kRecipe, Kernel::kLeast, Kernel::kMost,
                   [](uint32_t pattern, const detail::DirectFit& fit) {
                     const detail::DirectReduction lanes =
                         Kernel::reduce(Format::to_floats(Words{} + (pattern << 16)), {fit});
                     return Reduced{lanes.r[0], lanes.factor[0], double{lanes.steps[0]} * lanes.step[0]};
                   },
                   [](float y) { return Format::from_floats(detail::broadcast(y))[0] >> 16; },
                   [](uint32_t pattern, const detail::DirectFit& fit) {
                     return detail::evaluate_directly<Format, F>(Words{} + (pattern << 16), fit)[0] >> 16;
                   }});
  }
}

}  // namespace

std::vector<Code> all_code() {
  std::vector<Code> all;
#define HALFULP_ADD_f80(...)
#define HALFULP_ADD_f128(...)
#define HALFULP_ADD_f16(name, format) add_code<detail::format##_format, detail::name##_function>(all, #name, #format);
#define HALFULP_ADD_bf16 HALFULP_ADD_f16
#define HALFULP_ADD_p16 HALFULP_ADD_f16
#define HALFULP_FUNCTION(...)
#define HALFULP_FURTHER(name, signature, format) HALFULP_ADD_##format(name, format)
#include <halfulp/functions.inc>
  return all;
}

}  // namespace halfulp::gen::direct
