// A routine R is one function in one format, with the kernel and the parameter set of one use on this target.
#pragma once

#include <type_traits>

#include "kernels/interface.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

enum class Use { kCalls, kArrays };

// `Generated` comes from generated/.
template <class FormatType, Function FunctionType, class Generated, Use U>
struct Routine {
  using Format = FormatType;
  using Function = FunctionType;
  using Element = typename Format::Element;
  using Kernels = typename Function::Kernels;
  using Kernel =
      std::conditional_t<U == Use::kCalls, typename Kernels::ForScalar,
                         std::conditional_t<kIsAvx512, typename Kernels::ForAvx512, typename Kernels::ForVector>>;

  static constexpr int kArguments = Function::kTraits.arguments;
  static constexpr const FunctionData& kData = Generated::kData;
  static constexpr const Fit& kFit =
      *(U == Use::kCalls ? kData.scalar_fit : (kIsAvx512 ? kData.avx512_fit : kData.vector_fit));
  static constexpr Spans kSpans = U == Use::kCalls ? kData.call_spans : kData.array_spans;
  static constexpr Named<Kernel> kNamedFit = {&kFit};
  // Past the guard, a result is no tie, no zero and no infinity.
  static constexpr bool kOrdinaryResults = kFit.guard != 0;

  static_assert(Generated::kRecipes[U == Use::kCalls ? 0 : (kIsAvx512 ? 2 : 1)] == hash_of(Kernel::kRecipe),
                "a generated file is outdated: run 'halfulp upgrade DIR' on its folder");
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
