// A kernel reads its parameters by the names in its recipe: fit["log2_base"_constant] and fit["powers"_table]. The
// names are resolved by the compiler, and an unknown one does not compile.
#pragma once

#include "arithmetic/narrow/recipe.hpp"
#include "simd/target.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <size_t Size>
struct Name {
  char text[Size] = {};

  // NOLINTNEXTLINE(google-explicit-constructor): it is made from a literal.
  consteval Name(const char (&literal)[Size]) {
    for (size_t i = 0; i < Size; ++i) text[i] = literal[i];
  }

  // Its position among constants or tables, or -1.
  template <class Entry, size_t Count>
  [[nodiscard]] consteval int position_in(const Entry (&entries)[Count]) const {
    for (size_t position = 0; position < Count; ++position) {
      const char* name = entries[position].name;
      size_t same = 0;
      while (name != nullptr && same < Size && name[same] == text[same]) ++same;
      if (same == Size) return static_cast<int>(position);
    }
    return -1;
  }
};

// Of a Name. nvcc would not deduce a parameter that is declared as one.
template <auto>
struct ConstantName {};
template <auto>
struct TableName {};

// Clang 14 leaves calls to these in templates if they are consteval.
template <Name N>
HALFULP_INLINE constexpr ConstantName<N> operator""_constant() {
  return {};
}
template <Name N>
HALFULP_INLINE constexpr TableName<N> operator""_table() {
  return {};
}

// A parameter set of this kernel.
template <class Kernel>
struct Named {
  const Fit* plain;

  template <auto N>
  HALFULP_INLINE double operator[](ConstantName<N> /*name*/) const {
    constexpr int kPosition = N.position_in(Kernel::kRecipe.constants);
    static_assert(kPosition >= 0, "the recipe has no constant of this name");
    return plain->constants[kPosition];
  }
  template <auto N>
  HALFULP_INLINE const double* operator[](TableName<N> /*name*/) const {
    constexpr int kPosition = N.position_in(Kernel::kRecipe.tables);
    static_assert(kPosition >= 0, "the recipe has no table of this name");
    return plain->tables[kPosition];
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
