// A routine R is one function in one format, with the kernel and the parameter set of one use on this target.
#pragma once

#include <type_traits>

#include "evaluate/entries.hpp"
#include "functions/float_lanes.hpp"
#include "functions/narrow.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// kAnyMode is scalar code whose result is to be rounded in another mode than it runs in.
enum class Use { kCalls, kArrays, kAnyMode };

template <class FormatType, class F, Use U>
struct Routine {
  using Generated = GeneratedFor<FormatType, F>;
  using ForCalls = Routine<FormatType, F, Use::kCalls>;
  using Format = FormatType;
  using Definition = F;
  using Path = NarrowPath<F>;
  static_assert(IsNarrowPath<Path>, "see functions/narrow.hpp for what a path must have");
  using Element = typename Format::Element;
  using Kernels = typename Path::Kernels;
  using ForAnyMode = Routine<FormatType, F, Use::kAnyMode>;
  static constexpr Use kUse = U;
  static constexpr bool kIsPortable = !kFuses || U == Use::kAnyMode;
  static constexpr bool kIsScalar = kIsPortable || U == Use::kCalls;
  using Kernel =
      std::conditional_t<kIsScalar, typename Kernels::ForScalar,
                         std::conditional_t<kIsAvx512, typename Kernels::ForAvx512, typename Kernels::ForVector>>;

  static constexpr int kArguments = Path::kTraits.arguments;
  static constexpr auto& kData = Generated::kData;
  static_assert(kData.portable_fit->guard != 0,
                "a generated file is outdated: run 'halfulp upgrade DIR' on its folder");
  static constexpr auto& kFit = *(kIsPortable ? kData.portable_fit
                                  : kIsScalar ? kData.scalar_fit
                                  : kIsAvx512 ? kData.avx512_fit
                                              : kData.vector_fit);
  static constexpr Spans kSpans = kIsScalar ? kData.call_spans : kData.array_spans;
  static constexpr Named<Kernel> kNamedFit = {&kFit};
  // Past the guard, a result is no tie, no zero and no infinity. FastRange keeps most from the edge of underflow too.
  static constexpr bool kOrdinaryResults =
      kFit.guard != 0 && !(Format::kFollowsEnvironment && Path::kTraits.underflows_anywhere);

  static_assert(Generated::kRecipes[kIsScalar ? 0 : (kIsAvx512 ? 2 : 1)] == hash_of(Kernel::kRecipe),
                "a generated file is outdated: run 'halfulp upgrade DIR' on its folder");
};

template <class Format, class F>
concept HasNarrowPath = requires {
  GeneratedFor<Format, F>::kData;
};

// A target of two lanes has no instruction to read its tables with.
template <class R>
concept HasQuickStage = kLanes >= 4 && requires {
  R::Generated::kQuick;
};

template <class R>
HALFULP_INLINE QuickResult quick_result(Words x) {
  static_assert(R::Generated::kQuick.recipe == quick_hash<typename R::Path::Quick>(),
                "a generated file is outdated: run 'halfulp upgrade DIR' on its folder");
  return attempt_quickly<typename R::Path::Quick>(x, R::Generated::kQuick);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
